import { cells, notes, number, refusal } from "../support/call";

const DATE = ["valuation_date", "2026-12-31"];

test("a header may keep its de and del, and a flag may be S or N", () => {
  // prettier-ignore
  const spanish = [
    ["Sexo", "Edad", "Mesada", "Número de mesadas", "Sexo del cónyuge", "Fecha de nacimiento del cónyuge", "Inválido"],
    ["H", 66, 100, 14, "M", "1965-03-01", "S"],
    ["M", 70, 100, 12, "", "", "N"],
  ];
  const plain = [
    ["sex", "age", "pension", "payments", "spouse_sex", "spouse_birth", "disabled"],
    ["male", 66, 100, 14, "female", "1965-03-01", true],
    ["female", 70, 100, 12, null, null, false],
  ];
  expect(cells("PENSION", spanish, 0.05, ...DATE)).toEqual(cells("PENSION", plain, 0.05, ...DATE));
});

test("an abbreviation may have points", () => {
  expect(number("CONVERTRATE", 0.12, "N.A.M.V.", "E.A.")).toBeCloseTo(1.01 ** 12 - 1, 14);
});

test("a bond's currency is not its type: a CPI bond is in COP too", () => {
  const bonds = [
    ["Moneda", "Valor nominal", "Cupón", "Vencimiento", "Tipo de título"],
    ["COP", 1000, 0.03, "2027-12-31", "IPC"],
  ];
  expect(number("BONDFLOWS", bonds, DATE[1], "inflation", 0.05, "get", "amount")).toBeCloseTo(1000 * 1.05 * 1.03, 9);
  const untyped = bonds.map((row) => row.slice(0, -1));
  expect(refusal("BONDFLOWS", untyped, DATE[1])).toMatch(/bond_type/);
});

test("a total under the flows, with no label, is not taken for cash at day 0", () => {
  // prettier-ignore
  const flows = (last) => [["Días", "Monto"], [300, 500.1], [900, 400.2], ["", last]];
  expect(refusal("DISCOUNT", flows(900.3), "0%")).toMatch(/row 4.*looks like a total/);
  expect(number("DISCOUNT", flows(900.3), "0%", "strict", false)).toBeCloseTo(1800.6, 9);
  expect(number("DISCOUNT", flows(900), "0%")).toBeCloseTo(1800.3, 9);
});

test("DISCOUNT notes BONDFLOWS's id alone, and real flows beside nominal ones", () => {
  const bonds = [
    ["Tipo", "Valor nominal", "Cupón", "Vencimiento", "Calificación"],
    ["UVR", 10, 0.03, "2028-12-31", "Nación"],
    ["Tasa fija", 1000, 0.1, "2028-12-31", "AAA"],
  ];
  const flows = cells("BONDFLOWS", bonds, DATE[1], "uvr", 400, "lang", "es");
  expect(notes("DISCOUNT", flows, 0.1, "inflation", 0.04)).toEqual([expect.stringMatching(/"id"/)]);
  expect(notes("DISCOUNT", flows, 0.1)).toContainEqual(expect.stringMatching(/marked nominal and others are not/));
});

test("a claim's columns go by their full Spanish names", () => {
  const claim = ["invalidez", 5e6, 900, 0.7, 1e7, 5e7, "H", 45];
  const valued = (headers) => cells("SUMAADICIONAL", [headers, claim], 0.07, ...DATE, "minimum_wage", 1e6);
  // prettier-ignore
  const spanish = ["Amparo", "Ingreso base de liquidación", "Semanas cotizadas", "PCL", "Saldo de la cuenta", "Valor del bono", "Sexo", "Edad"];
  expect(valued(spanish)).toEqual(valued("cause ibl weeks disability_degree savings bono sex age".split(" ")));
});
