import fc from "fast-check";
import { freeSheetName, fullAddress, isValidName, parseAddress } from "../../src/workbook/address";

test("any area survives being written as an address and read again", () => {
  const areas = fc.record({
    sheet: fc.constantFrom("Hoja1", "Año 2026", "d'Or", "RV08", "a!b"),
    row: fc.nat(1_000_000),
    column: fc.nat(16_000),
    rows: fc.integer({ min: 1, max: 99 }),
    columns: fc.integer({ min: 1, max: 99 }),
  });
  fc.assert(
    fc.property(areas, (area) => void expect(parseAddress(fullAddress(area, "$"), "")).toEqual(area)),
    { seed: 1 },
  );
});

test("Excel's last cell is an address, and the cells past it are not", () => {
  expect(parseAddress("XFD1048576", "S")).toMatchObject({ row: 1_048_575, column: 16_383 });
  for (const text of ["XFE1", "A1048577", "A0", "A", "A1:B", "Flujos"]) expect(parseAddress(text, "S")).toBeUndefined();
});

test("a name may not look like a cell, in either style of reference", () => {
  const names = ["TES2025", "RV08", "R1C1", "c", "2025_TES", "mi curva", "TES_2025", "Inflación", "CURVA2025"];
  expect(names.filter(isValidName)).toEqual(["TES_2025", "Inflación", "CURVA2025"]);
});

test("a sheet's name keeps its number within 31 characters", () => {
  expect(freeSheetName("x".repeat(40), ["X".repeat(31)])).toBe(`${"x".repeat(27)} (2)`);
});
