import { cells, expectClose, notes, number, refusal, testEveryOption } from "../../support/call";
import { bare, labelled, PAID, part, patternProbes, RAA, SMALL, total } from "../../support/triangles";

const factors = (...args) => part("CHAINLADDER", args, "factors");
/** One origin whose factors are these. */
const developing = (ratios) => [ratios.reduce((row, ratio) => [...row, row.at(-1) * ratio], [1000])];

describe("CHAINLADDER", () => {
  test("gives the factors and reserve that Mack (1994) prints for RAA", () => {
    const printed = [2.999, 1.624, 1.271, 1.172, 1.113, 1.042, 1.033, 1.017, 1.009];
    expect(factors(bare(RAA)).map((factor) => Number(factor.toFixed(3)))).toEqual(printed);
    expect(Math.round(total("CHAINLADDER", [bare(RAA)], "ibnr"))).toBe(52135);
  });

  test("completes the triangle", () => {
    expectClose(cells("CHAINLADDER", bare(SMALL), "get", "completed"), [100, 150, 165, 200, 300, 330, 120, 180, 198]);
  });

  test("applies exclude, then last, then the extremes", () => {
    expectClose(factors(labelled(PAID), "exclude", [[2004, 1]], "last", 2)[0], (170 + 177) / (110 + 120));
    expectClose(factors(labelled(PAID), "last", 2, "drop_high", true)[0], 177 / 120);
    expectClose(factors(labelled(PAID), "drop_high", true, "drop_low", true).slice(2), [175 / 168, 177 / 175]);
  });

  test("averages only the ratios with a positive start when simple", () => {
    expectClose(factors(labelled([[100, 150], [0, 40], [50, 100], [10]]), "average", "simple"), [1.75]);
  });

  test("sets a factor with no positive denominator to 1, with a note", () => {
    const triangle = labelled([[-10, 30], [5]]);
    expect(factors(triangle)).toEqual([1]);
    expect(notes("CHAINLADDER", triangle)[0]).toMatch(/from age 1 was set to 1/);
  });

  test("keeps the estimate where a selected factor is blank, and refuses a wrong count or ratio", () => {
    expectClose(factors(bare(SMALL), "factors", [[null, 1.2]]), [1.5, 1.2]);
    expect(refusal("CHAINLADDER", bare(SMALL), "factors", [[1.4, 1.2, 1.1]])).toMatch(/found 3 factors/);
    expect(refusal("CHAINLADDER", labelled(SMALL), "exclude", [[2003, 1]])).toMatch(/no ratio for origin 2003/);
  });

  test.each([
    ["exponential", (age) => 1 + 0.5 ** age],
    ["inverse_power", (age) => 1 + 0.8 / age ** 2],
  ])("an %s tail carries on the curve that the factors lie on", (curve, factorAt) => {
    const triangle = developing([1, 2, 3, 4].map(factorAt));
    const expected = Array.from({ length: 100 }, (_, k) => factorAt(k + 5)).reduce((a, b) => a * b);
    expectClose(number("CHAINLADDER", triangle, "tail", curve, "get", "tail"), expected);
  });

  test("notes an inverse-power tail that has no limit", () => {
    const triangle = developing([1, 2, 3].map((age) => 1 + 0.1 / Math.sqrt(age)));
    expect(notes("CHAINLADDER", triangle, "tail", "inverse_power")[0]).toMatch(/no limit/);
  });

  test("refuses a tail that cannot be fitted, or takes 1 when strict is FALSE", () => {
    const args = [developing([1.1, 1.2]), "tail", "exponential"];
    expect(refusal("CHAINLADDER", ...args)).toMatch(/do not fall with age/);
    expect(number("CHAINLADDER", ...args, "strict", false, "get", "tail")).toBe(1);
  });

  testEveryOption("CHAINLADDER", [labelled(PAID)], patternProbes());
});

describe("LINKRATIOS", () => {
  test("shows the ratios, their averages, and the factors chosen", () => {
    const rows = cells("LINKRATIOS", labelled(PAID), "last", 1, "tail", 1.02);
    expect(rows[0]).toEqual(["origin", 1, 2, 3, 4, 5, "note"]);
    const simple = (1.5 + 170 / 110 + 177 / 120 + 199 / 130) / 4;
    const ratios = [1.5, 170 / 110, 177 / 120, 199 / 130];
    const averages = [696 / 460, 696 / 460, 546 / 360, simple, (1.5 + 199 / 130) / 2];
    const firstAge = rows.slice(1, -1).map((row) => row[1]);
    expectClose(firstAge.filter(Boolean), [...ratios, ...averages, 199 / 130]);
    expectClose(rows.at(-1)!.slice(4, 6), [(177 / 175) * 1.02, 1.02]);
  });

  test("leaves empty a ratio that starts from zero, with a note", () => {
    const [, , row] = cells("LINKRATIOS", labelled([[100, 150], [0, 40], [10]]));
    expect(row).toEqual([2002, "", "", expect.stringMatching(/No ratio from age 1/)]);
  });

  testEveryOption("LINKRATIOS", [labelled(PAID)], patternProbes());
});
