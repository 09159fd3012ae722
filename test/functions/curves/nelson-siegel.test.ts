import fc from "fast-check";
import { cells, columnOf, expectClose, list, notes, number, refusal, SEED, testEveryOption } from "../../support/call";

const BETAS = [0.11234, -0.02871, 0.01456, 3.7];
const TENORS = columnOf([0.25, 0.5, 1, 2, 3, 5, 7, 10, 15, 20, 30]);
const curveOf = (betas) => cells("NELSONSIEGEL", [betas], "tenors", TENORS);

describe("NELSONSIEGEL", () => {
  test("at t = τ the loadings are 1 − 1/e and 1 − 2/e", () => {
    const rate = 0.11234 - 0.02871 * (1 - 1 / Math.E) + 0.01456 * (1 - 2 / Math.E);
    expectClose(number("NELSONSIEGEL", [BETAS], "tenors", 3.7, "get", "rate"), Math.expm1(rate));
    expectClose(number("NELSONSIEGEL", [BETAS], "tenors", 3.7, "compounding", "annual", "get", "rate"), rate);
  });

  test("tends to β0 + β1 at the short end", () => {
    const short = Math.expm1(0.11234 - 0.02871);
    expectClose(number("NELSONSIEGEL", [BETAS], "get", "short_rate"), short);
    expectClose(number("NELSONSIEGEL", [BETAS], "tenors", 1e-8, "get", "rate"), short, 1e-9);
  });

  test("takes betas in a column, by name, under headers and in percent", () => {
    const names = ["B0", "beta1", "β2", "tau"];
    const expected = list("NELSONSIEGEL", [BETAS], "get", "rate");
    for (const betas of [columnOf(BETAS), names.map((name, i) => [name, BETAS[i]]).reverse(), [names, BETAS]])
      expect(list("NELSONSIEGEL", betas, "get", "rate")).toEqual(expected);
    expectClose(list("NELSONSIEGEL", [[11.234, -2.871, 1.456, 3.7]], "in_percent", true, "get", "rate"), expected);
  });

  test("warns of betas rounded to two decimals", () => {
    expect(notes("NELSONSIEGEL", [BETAS])).toEqual([]);
    for (const args of [[[[0.11, -0.03, 0.01, 3.7]]], [[[11.23, -2.87, 1.46, 3.7]], "in_percent", true]])
      expect(notes("NELSONSIEGEL", ...args)).toEqual([expect.stringMatching(/rounded/)]);
  });

  test("refuses percentages that are not declared, five numbers, and a τ that is not positive", () => {
    expect(refusal("NELSONSIEGEL", [[11.2, -2.8, 1.4, 3.7]])).toMatch(/in_percent/);
    expect(refusal("NELSONSIEGEL", [[...BETAS, 2]])).toMatch(/give one set/);
    expect(refusal("NELSONSIEGEL", [BETAS.with(3, -1)])).toMatch(/above 0/);
  });

  testEveryOption("NELSONSIEGEL", [[BETAS]], { compounding: "annual", in_percent: true, tenors: 2 });
});

describe("NELSONSIEGELFIT", () => {
  const between = (min, max) => fc.integer({ min: 1000 * min, max: 1000 * max }).map((n) => n / 1000);

  test("finds the betas that made a curve", () => {
    expectClose(list("NELSONSIEGELFIT", curveOf(BETAS), "get", "betas").filter(Number.isFinite), BETAS, 1e-6);
  });

  test("fits any Svensson curve to a tenth of a basis point, and its betas give the fitted curve back", () => {
    const hump = between(-0.05, 0.05);
    const betas = fc.tuple(between(0.06, 0.12), hump, hump, hump, between(0.5, 3), between(4, 15));
    const property = fc.property(betas, (given) => {
      const args = [curveOf(given), "svensson", true];
      expect(number("NELSONSIEGELFIT", ...args, "get", "rmse")).toBeLessThan(1e-5);
      const found = cells("NELSONSIEGELFIT", ...args, "get", "betas", "lang", "es");
      const again = list("NELSONSIEGEL", found, "in_percent", false, "tenors", TENORS, "get", "rate");
      expectClose(again, list("NELSONSIEGELFIT", ...args, "get", "rate"));
    });
    fc.assert(property, { seed: SEED, numRuns: 12 });
  });

  test("notes a τ that stops at a bound, as for a straight line", () => {
    const line = [1, 2, 3, 5, 7, 10].map((tenor) => [tenor, Math.expm1(0.05 + tenor / 1000)]);
    expect(notes("NELSONSIEGELFIT", line)).toEqual([expect.stringMatching(/bound of the search/)]);
  });

  test("refuses too few rates, and a fit with no single answer", () => {
    expect(refusal("NELSONSIEGELFIT", [[0.05], [0.06], [0.065]])).toMatch(/3 rates, and the fit needs 4/);
    expect(refusal("NELSONSIEGELFIT", curveOf(BETAS), "svensson", true, "tau1", 2, "tau2", 2)).toMatch(
      /did not converge/,
    );
  });

  testEveryOption("NELSONSIEGELFIT", [curveOf([0.1, -0.03, 0.02, -0.04, 1, 8])], {
    svensson: true,
    tau1: 2,
    tau2: { value: 3, with: ["svensson", true] },
    tenors: 4,
  });
});
