import { randomBytes } from "node:crypto";
import { CFB } from "@e965/xlsx";
import { strToU8, unzipSync, zipSync } from "fflate";
import { FILE_LIMITS, openFile, openText, recognise } from "../../src/files";
import { workbookBytes } from "../support/files";

const TEXT = "Año;Inflación – meta\n1;3,5%\n";
const CURVE = [
  ["tenor", "rate"],
  [1, 0.09],
  [5, 0.1],
];
const faultOf = (bytes) =>
  openFile(bytes, "file").then(
    () => "opened",
    (error) => error.fault,
  );

/** Rewrites a field of the first entry in a zip's directory. */
function withDirectoryField(zip, offset, value) {
  const copy = Buffer.from(zip);
  copy.writeUInt32LE(value, copy.indexOf("PK\x01\x02", 0, "latin1") + offset);
  return copy;
}

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`)],
  ["UTF-16 with a mark", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
  ["UTF-16 without a mark", Buffer.from(TEXT, "utf16le")],
  ["big-endian UTF-16", Buffer.from(`\ufeff${TEXT}`, "utf16le").swap16()],
  ["Windows-1252", Buffer.from(TEXT.replace("–", "\x96"), "latin1")],
])("%s gives the same cells", async (_, bytes) => {
  const { sheets } = await openFile(bytes, "file.csv");
  expect(sheets[0].rows).toEqual([
    ["Año", "Inflación – meta"],
    ["1", "3,5%"],
  ]);
});

test("one stray byte does not garble a UTF-8 file's accents", async () => {
  const { sheets } = await openFile(Buffer.concat([Buffer.from(TEXT), Buffer.from([0xe9])]), "file.csv");
  expect(sheets[0].rows[0][0]).toBe("Año");
});

test.each(["xlsx", "xls"])("an %s is known by its content, whatever its name", async (bookType) => {
  const source = await openFile(workbookBytes({ Notas: [["Made-up data"]], Curva: CURVE }, { bookType }), "file.csv");
  expect(recognise(source)).toMatchObject({ sheet: "Curva", table: { cells: CURVE } });
});

test("a workbook's dates are the same in the 1904 system", async () => {
  const rows = [
    ["fecha", "UVR"],
    [{ t: "n", v: 45657 - 1462, z: "dd/mm/yyyy" }, 376.7763],
  ];
  const source = await openFile(workbookBytes({ Datos: rows }, { date1904: true }), "file.xlsx");
  expect(recognise(source).table.cells[1]).toEqual([45657, 376.7763]);
});

test("cells shown as percentages are not divided again under a % header", async () => {
  const rows = [
    ["Plazo", "Tasa (%)"],
    [1, { t: "n", v: 0.0925, z: "0.00%" }],
    [2, { t: "n", v: 0.095, z: "0.00%" }],
  ];
  expect(recognise(await openFile(workbookBytes({ rows }), "")).table.cells[1]).toEqual([1, 0.0925]);
});

test("an error cell is named, not skipped", async () => {
  const source = await openFile(workbookBytes({ rows: [...CURVE, [10, { t: "e", v: 0x07 }]] }), "");
  expect(recognise(source).problem.en).toContain('B4 ("#DIV/0!")');
});

test("a formula saved without its value is not a blank", async () => {
  const source = await openFile(workbookBytes({ rows: [...CURVE, [10, { t: "n", f: "B3+0.01" }]] }), "");
  expect(recognise(source).problem.en).toContain('B4 ("=B3+0.01")');
});

test("two sheets of data are a question", async () => {
  const source = await openFile(workbookBytes({ Pesos: CURVE, UVR: [CURVE[0], [1, 0.03]] }), "");
  expect(recognise(source).questions[0].key).toBe("sheet");
  expect(recognise(source, { sheet: "uvr" }).table.cells[1]).toEqual([1, 0.03]);
});

test("an encrypted workbook is refused as protected", async () => {
  const container = CFB.utils.cfb_new();
  for (const name of ["EncryptionInfo", "EncryptedPackage"]) CFB.utils.cfb_add(container, name, Buffer.alloc(64, 7));
  expect(await faultOf(CFB.write(container, { type: "buffer" }))).toBe("protected");
});

test("a workbook cut short, or with one digit changed, is refused as damaged", async () => {
  const whole = workbookBytes({ Curva: CURVE });
  expect(await faultOf(whole.subarray(0, whole.length - 200))).toBe("damaged");
  const stored = Buffer.from(zipSync(unzipSync(whole), { level: 0 }));
  expect(await faultOf(stored)).toBe("opened");
  stored.write("0.08", stored.indexOf("0.09"));
  expect(await faultOf(stored)).toBe("damaged");
});

test("sizes past the limits are refused by name", async () => {
  await expect(openFile(new Uint8Array(FILE_LIMITS.fileBytes + 1), "")).rejects.toThrow("100 MB for a file");
  const huge = withDirectoryField(
    zipSync({ "xl/workbook.xml": randomBytes(400_000) }),
    24,
    FILE_LIMITS.unzippedBytes + 1,
  );
  await expect(openFile(huge, "")).rejects.toThrow("300 MB for an unzipped workbook");
  expect(() => openText("1\n".repeat(FILE_LIMITS.rows + 1))).toThrow("1048576 rows");
  expect(() => openText("a;".repeat(FILE_LIMITS.columns + 1))).toThrow("16384 columns");
});

test("a part that unzips to more than it declares is refused", async () => {
  const zip = zipSync({ "xl/workbook.xml": new Uint8Array(5_000_000) });
  expect(await faultOf(withDirectoryField(zip, 24, 100))).toBe("damaged");
});

test("other files are refused for what they are", async () => {
  expect(await faultOf(zipSync({ "word/document.xml": strToU8("<a/>") }))).toBe("unsupported");
  expect(await faultOf(Buffer.from("%PDF-1.7\n"))).toBe("unsupported");
  expect(await faultOf(Buffer.from("<!DOCTYPE html><p>Sign in"))).toBe("unsupported");
  expect(await faultOf(Buffer.from(" \n;;\n"))).toBe("empty");
  expect(await faultOf(Buffer.from('a,b\n1,"2\n3,4\n'))).toBe("damaged");
});

test("opening reports its progress and can be cancelled", async () => {
  const bytes = workbookBytes({ A: CURVE, B: CURVE, C: CURVE });
  const controller = new AbortController();
  const shares = [];
  const onProgress = (share) => (shares.push(share) === 3 ? controller.abort() : undefined);
  await expect(openFile(bytes, "", { signal: controller.signal, onProgress })).rejects.toMatchObject({
    name: "AbortError",
  });
  expect(shares).toEqual([0, 0.25, 0.5]);
});

test("a tab inside one cell of a short file is not its delimiter", async () => {
  const { sheets } = await openFile(Buffer.from("id,face\nTES\t1,100\nB-2,200\n"), "bonds.csv");
  expect(sheets[0].rows).toEqual([
    ["id", "face"],
    ["TES\t1", "100"],
    ["B-2", "200"],
  ]);
});
