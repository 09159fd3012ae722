import { areaAt, parseAddress } from "../../src/workbook/address";
import type { Workbook } from "../../src/workbook/workbook";

/** What the pane relies on in every host. */
export function behavesAsWorkbook(current: () => Workbook) {
  let workbook: Workbook;
  let sheet: string;
  const at = (address: string) => parseAddress(address, sheet)!;
  const read = async (address: string) => {
    await workbook.calculated();
    return workbook.read(at(address));
  };

  beforeEach(async () => {
    workbook = current();
    sheet = await workbook.addSheet("Año d'Or: 1");
  });

  test("a new sheet gets a valid name that no other has", async () => {
    expect(sheet).toBe("Año d'Or  1");
    expect(await workbook.addSheet("AÑO D'OR  1")).toBe("AÑO D'OR  1 (2)");
    await workbook.deleteSheet("AÑO D'OR  1 (2)");
    expect(await workbook.sheetNames()).toEqual(["Hoja1", sheet]);
  });

  test("text stays text, and numbers keep every digit", async () => {
    const row = ["=1+1", "+57", "-x", "0%", "2020-01", "007", "TRUE", "#N/A", "'a", 0.1 + 0.2, 0, false, null];
    await workbook.write(at("B2"), [row]);
    expect(await read("B2:N2")).toEqual([row]);
    await workbook.select(at("B2"));
    expect(await workbook.selection()).toMatchObject({ value: "=1+1" });
    expect((await workbook.selection()).formula).toBeUndefined();
  });

  test("null empties a cell, and the used area leaves out what only has a format", async () => {
    expect(await workbook.usedArea(sheet)).toBeUndefined();
    await workbook.write(at("B2"), [[1, 2], [3, 4], [5]]);
    await workbook.write(at("B4"), [[null]]);
    await workbook.format([{ area: at("A1:F9"), style: "input", numberFormat: "0.00%", columnWidth: 20 }]);
    expect(await workbook.usedArea(sheet)).toEqual(at("B2:C3"));
    await workbook.clear(at("C2:C3"));
    expect(await read("B2:C3")).toEqual([
      [1, null],
      [3, null],
    ]);
  });

  test("formulas follow a name when it moves", async () => {
    await workbook.write(at("A1"), [[1], [2], [4]]);
    await workbook.defineName("Datos_1", at("A1:A2"));
    await workbook.write(at("C1"), [[{ formula: "=SUM(Datos_1)" }, { formula: "=1/0" }]]);
    expect(await read("C1:D1")).toEqual([[3, { error: "#DIV/0!" }]]);
    await workbook.defineName("Datos_1", at("A1:A3"));
    expect(await read("C1")).toEqual([[7]]);
    expect(await workbook.names()).toEqual([{ name: "Datos_1", area: at("A1:A3") }]);
    expect(await workbook.readReference("datos_1", "Hoja1")).toEqual([[1], [2], [4]]);
    await workbook.deleteName("Datos_1");
    expect(await workbook.names()).toEqual([]);
    expect(await read("C1")).toEqual([[{ error: "#NAME?" }]]);
  });

  test("a formula finds a name that is defined later, in any letter case", async () => {
    await workbook.write(at("A1"), [[2, 3, { formula: "=10*TASA_x" }]]);
    expect(await read("C1")).toEqual([[{ error: "#NAME?" }]]);
    await workbook.defineName("Tasa_X", at("A1"));
    expect(await read("C1")).toEqual([[20]]);
    await workbook.defineName("tasa_x", at("B1"));
    expect(await read("C1")).toEqual([[30]]);
  });

  test("a cell address is refused as a name", async () => {
    await expect(workbook.defineName("TES2025", at("A1"))).rejects.toThrow("TES2025");
  });

  test("a spilled cell leads to its formula, and A1# follows the spill as it grows and shrinks", async () => {
    await workbook.write(at("A1"), [[2, { formula: "=SEQUENCE(A1)" }, { formula: "=SUM($B$1#)" }]]);
    expect(await read("C1")).toEqual([[3]]);
    await workbook.select(at("B2"));
    expect(await workbook.selection()).toEqual({
      area: at("B2"),
      cell: { sheet, row: 0, column: 1 },
      formula: "=SEQUENCE(A1)",
      value: 1,
    });
    for (const [size, sum] of [
      [4, 10],
      [1, 1],
      [3, 6],
    ]) {
      await workbook.write(at("A1"), [[size]]);
      expect(await read("C1")).toEqual([[sum]]);
    }
    expect(await workbook.readReference("B1#", sheet)).toEqual([[1], [2], [3]]);
    expect(await workbook.readReference("B:B", sheet)).toEqual([[1], [2], [3]]);
  });

  test("a reference to nothing reads as undefined", async () => {
    for (const reference of ["Nada", "Nowhere!A1", "Tabla1[tasa]"]) {
      expect(await workbook.readReference(reference, sheet)).toBeUndefined();
    }
  });

  test("a block larger than one request arrives whole", async () => {
    const rows = Array.from({ length: 21_000 }, (_, row) => [row]);
    await workbook.write(at("A1"), rows);
    expect(await workbook.read(areaAt(at("A1"), rows.length))).toEqual(rows);
  });

  test("a record is kept, replaced and removed", async () => {
    await workbook.writeRecord("register", "old");
    await workbook.writeRecord("register", '{"a":"<b> & ñ"}\r\n');
    expect(await workbook.readRecord("register")).toBe('{"a":"<b> & ñ"}\r\n');
    await workbook.writeRecord("register", undefined);
    expect(await workbook.readRecord("register")).toBeUndefined();
  });
}
