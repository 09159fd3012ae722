import { cells, expectClose, list, notes, number, refusal, testEveryOption } from "../../support/call";

const capital = (...args) => number("CAPITAL", ...args, "get", "capital");

// prettier-ignore
describe("CAPITAL", () => {
  const MODULES = [["módulo", "capital"], ["Mortalidad", 300], ["Caídas", 400], ["Gastos", 100]];
  const WHOLE = [[1, 0, 0.25], [0, 1, 0.5], [0.25, 0.5, 1]];
  const EXPECTED = Math.sqrt(300 ** 2 + 400 ** 2 + 100 ** 2 + 2 * 0.25 * 300 * 100 + 2 * 0.5 * 400 * 100);

  test("independent modules add in squares, and fully correlated ones plainly", () => {
    expectClose([capital([[300], [400]], "0%"), capital([[300], [400]], 1)], [500, 700]);
  });

  test("the thesis's example 9 leaves 2,200,000 after absorption", () => {
    expect(capital(3_200_000, 1, "absorption", 1_000_000)).toBe(2_200_000);
  });

  test("a matrix may be whole, one half, or named in another order", () => {
    const half = [[1, null, null], [0, 1, null], [0.25, 0.5, 1]];
    const named = [[null, "gastos", "caidas", "mortalidad"], ["gastos", 1, null, null], ["caidas", 0.5, 1, null], ["mortalidad", 0.25, 0, 1]];
    expectClose([WHOLE, half, named].map((matrix) => capital(MODULES, matrix)), [EXPECTED, EXPECTED, EXPECTED]);
  });

  test("the modules' parts add up to the whole", () => {
    expectClose(list("CAPITAL", MODULES, WHOLE, "get", "by_module.diversified").reduce((a, b) => a + b), EXPECTED);
  });

  test("absorption takes the capital no lower than 0, with a note", () => {
    expect(capital(100, 1, "absorption", 150)).toBe(0);
    expect(notes("CAPITAL", 100, 1, "absorption", 150)).toHaveLength(1);
  });

  test.each([
    [[[1, 0.1, 0.25], [0.2, 1, 0.5], [0.25, 0.5, 1]], /row 1, column 2: found 0.1, and 0.2 across/],
    [[[1, 0, 0], [0, 0.5, 0], [0, 0, 1]], /diagonal holds 0.5/],
    [-0.9, /not positive semi-definite/],
    [[[1, 0], [0, 1]], /2 × 2 numbers, for 3 modules/],
    [[[null, "a"], ["a", 1]], /"Mortalidad" does not head/],
  ])("a matrix that cannot be right is refused (%#)", (matrix, message) => expect(refusal("CAPITAL", MODULES, matrix)).toMatch(message));

  testEveryOption("CAPITAL", [MODULES, WHOLE], { absorption: 10 });
});

describe("COCRATE", () => {
  const ARGS = [0.04, 1.02, 0.05, 0.11];
  const PREMIUMS = ["country_risk", 0.03, "currency_premium", 0.045];

  test("follows the technical paper's three formulas, and serves as COCRA's set", () => {
    const coc = 1.121 * 1.045 - 1 - 0.11;
    expectClose(list("COCRATE", ...ARGS, ...PREMIUMS, "get", "coc"), [coc]);
    expectClose(number("COCRA", [[100], [0]], "0%", cells("COCRATE", ...ARGS, ...PREMIUMS, "lang", "es")), 100 * coc);
  });

  testEveryOption("COCRATE", ARGS, { country_risk: 0.03, currency_premium: 0.04 });
});
