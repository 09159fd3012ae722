import fc from "fast-check";
import { cells, columnOf, list, refusal, SEED, testEveryOption } from "../../support/call";

const cents = (amounts) => amounts.reduce((total, amount) => total + Math.round(amount * 100), 0);

test("groups share the adjustment by capital, and one with none gets none", () => {
  // prettier-ignore
  expect(cells("ALLOCATE", 900, [["Vida 2024", null], ["Vida 2025", 100], ["Vida 2026", 200]]).map((row) => [row[0], row[3]])).toEqual([
    ["group", "risk_adjustment"], ["Vida 2024", 0], ["Vida 2025", 300], ["Vida 2026", 600], ["total", 900],
  ]);
});

test("a release follows the units, and each closing balance opens the next period", () => {
  // prettier-ignore
  expect(cells("RELEASE", 1000, [[100], [70], [30]]).slice(1, -1)).toEqual([[1, 100, 1000, 500, 500], [2, 70, 500, 350, 150], [3, 30, 150, 150, 0]]);
});

test("rounded parts add up to the cent", () => {
  const weights = fc.array(fc.integer({ min: 1, max: 1e6 }), { minLength: 1, maxLength: 30 });
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 1e12 }), weights, (whole, by) => {
      expect(cents(list("ALLOCATE", whole / 100, columnOf(by), "get", "risk_adjustment"))).toBe(whole);
      expect(list("RELEASE", whole / 100, columnOf(by), "get", "closing").at(-1)).toBe(0);
    }),
    { seed: SEED },
  );
});

test("weights that are negative, or all zero, are refused", () => {
  expect(refusal("ALLOCATE", 100, [[5], [-1]])).toMatch(/^group_capital, row 2, column 1: found -1/);
  expect(refusal("RELEASE", 100, [[0], [null]])).toMatch(/^units: every value is blank/);
});

testEveryOption("ALLOCATE", [100, [[1], [2]]], { decimals: 0 });
testEveryOption("RELEASE", [100, [[1], [2]]], { decimals: 0 });
