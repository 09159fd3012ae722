import fc from "fast-check";
import { serialOf } from "../../../src/core/dates";
import { cells, columnOf, expectClose, list, notes, number, refusal, SEED, testEveryOption } from "../../support/call";
import { Exact } from "../../support/exact";

// prettier-ignore
const CURVE = [[1, 0.08], [3, 0.1], [10, 0.12]];
const at = (time, amount = 1, header = "time") => [
  [header, "amount"],
  [time, amount],
];
const value = (...args) => number("DISCOUNT", ...args);

test("1,000 in a year at −0.50% is 1,005.03 (the thesis's example 4, corrected)", () => {
  expect(value(1000, -0.005)).toBeCloseTo(1005.03, 2);
});

describe("the curve", () => {
  test("is log-linear in discount factors, from P(0) = 1", () => {
    expectClose(
      [0, 0.5, 2].map((time) => value(at(time), CURVE)),
      [1, 1.08 ** -0.5, Math.sqrt(1.08 ** -1 * 1.1 ** -3)],
    );
  });

  test("may come in any order, or as one rate a year with blanks after it", () => {
    expect(value(at(2), CURVE.toReversed())).toBe(value(at(2), CURVE));
    expectClose(value(at(2), [[0.08], [0.09], [null], [0]]), 1.09 ** -2);
  });

  test("ends at its last tenor, unless it is extrapolated flat", () => {
    expect(refusal("DISCOUNT", at(11), CURVE)).toMatch(/ends at 10 years.* 11\. .*SMITHWILSON/);
    expect(refusal("DISCOUNT", at(2), [[0.08], [null]])).toMatch(/ends at 1 years/);
    expectClose(value(at(11), CURVE, "extrapolate", "flat"), 1.12 ** -11);
    expectClose(value(at(11, null), CURVE), 0);
  });

  test("is shifted first, and then takes the illiquidity premium", () => {
    expectClose(value(at(3), CURVE, "illiquidity", 0.0039, "shift", 0.01), (1.11 * 1.0039) ** -3);
  });

  // prettier-ignore
  test.each([
    ["a blank flat rate", null, /^curve: it is blank/],
    ["a blank beside a tenor", [[1, 0.08], [2, null]], /row 2, column 2 \(rate\): it is blank/],
    ["a blank inside a column", [[0.08], [0], [0.09]], /row 2, column 1: it is blank/],
    ["a percentage", [[1, 8], [2, 9]], /8 looks like a percentage/],
    ["tenors in days", [[365, 0.08], [730, 0.09]], /365 is over 200 years/],
  ])("with %s is a slip, which strict FALSE turns into a note", (_, curve, message) => {
    expect(refusal("DISCOUNT", 100, curve)).toMatch(message);
    expect(notes("DISCOUNT", 100, curve, "strict", false)[0]).toMatch(message);
  });

  test("may not repeat a tenor, or reach −100%", () => {
    expect(refusal("DISCOUNT", 100, [...CURVE, [3, 0.11]])).toMatch(/row 4.*tenor 3 appears twice/);
    expect(refusal("DISCOUNT", 100, -0.6, "shift", -0.5)).toMatch(/−100% or less/);
  });
});

describe("times", () => {
  test.each([
    ["end", 0.25],
    ["middle", 0.125],
    ["start", 0],
  ])("the first quarterly amount at the %s falls at %d", (timing, time) => {
    expectClose(value(1, 0.1, "frequency", 4, "timing", timing), 1.1 ** -time);
  });

  test("months are twelfths, and days and dates count ACT/365", () => {
    expectClose(value(at(18, 1, "mes"), 0.1), 1.1 ** -1.5);
    expectClose(value(at(366, 1, "días"), 0.1), 1.1 ** (-366 / 365));
    expectClose(
      value(at("2028-12-31", 1, "fecha"), 0.1, "valuation_date", serialOf(2027, 12, 31)),
      1.1 ** (-366 / 365),
    );
  });

  test("a date needs a valuation date, and may not come before it", () => {
    expect(refusal("DISCOUNT", at("2026-06-30", 1, "date"), 0.1)).toMatch(/valuation_date/);
    expect(refusal("DISCOUNT", at("2026-06-30", 1, "date"), 0.1, "valuation_date", "2026-12-31")).toMatch(
      /2026-06-30 is before/,
    );
  });
});

// prettier-ignore
describe("inflation", () => {
  test("compounds whole years and the fraction, and its last rate goes on", () => {
    expectClose(value(at(3.5), "0%", "inflation", [[0.05], [0.04]]), 1.05 * 1.04 ** 2.5);
    expectClose(value(at(3.5), "0%", "inflation", [["año", "inflación"], [1, 0.05], [2, 0.04]]), 1.05 * 1.04 ** 2.5);
  });

  test("by calendar year runs from each 31 December, in days / 365", () => {
    const vector = [[2026, 0.5], [2027, 0.05], [2028, 0.04], [2029, 0.03]];
    const index = value(at("2029-01-31", 1, "date"), "0%", "inflation", vector, "valuation_date", "2027-11-30");
    expectClose(index, 1.05 ** (31 / 365) * 1.04 ** (366 / 365) * 1.03 ** (31 / 365));
  });

  test("must cover the valuation date, and skip no year", () => {
    expect(refusal("DISCOUNT", 1, 0.1, "inflation", [[2028, 0.04], [2029, 0.03]], "valuation_date", "2026-12-31")).toMatch(/rate of 2027/);
    expect(refusal("DISCOUNT", 1, 0.1, "inflation", [[1, 0.04], [3, 0.03]])).toMatch(/year 3 where 2 should be/);
  });

  test("never comes from a set, nor touches a nominal row", () => {
    expect(value(100, "0%", [["inflation", 0.05]])).toBe(100);
    expectClose(value([["time", "amount", "nominal"], [1, 100, "VERDADERO"], [1, 100, null]], "0%", "inflation", 0.05), 205);
  });
});

test("the run-off starts at the present value and rolls forward with interest", () => {
  expectClose(list("DISCOUNT", [[110], [121]], 0.1, "get", "runoff"), [200, 110]);
});

test("the trace's rows multiply and add up to the result", () => {
  const args = [[[100], [200], [300]], CURVE, "inflation", 0.03];
  const trace = cells("DISCOUNT", ...args, "get", "trace");
  const first = trace.findIndex((row) => row[1] === "time") + 1;
  const terms = trace.slice(first, first + 3).map(([, , amount, index, , discount]) => +amount * +index * +discount);
  expectClose(terms[0] + terms[1] + terms[2], value(...args));
});

describe("for any flows", () => {
  const amounts = fc.array(fc.integer({ min: -1e9, max: 1e9 }), { minLength: 10, maxLength: 10 });

  test("discounting is linear", () => {
    fc.assert(
      fc.property(amounts, amounts, fc.integer({ min: -9, max: 9 }), (a, b, k) => {
        const [ofA, ofB, ofBoth] = [a, b, a.map((x, i) => k * x + b[i])].map((flows) => value(columnOf(flows), CURVE));
        expect(Math.abs(ofBoth - (k * ofA + ofB))).toBeLessThan(1e-5);
      }),
      { seed: SEED },
    );
  });

  test("the result agrees with fifty-digit arithmetic to 1e-14", () => {
    const flows = fc.array(fc.tuple(fc.double({ min: 1, max: 150, noNaN: true }), fc.integer({ min: 1, max: 1e12 })), {
      minLength: 2,
      maxLength: 20,
    });
    const rate = fc.integer({ min: 1, max: 1500 }).map((points) => points / 1e4);
    fc.assert(
      fc.property(flows, rate, rate, (rows, short, long) => {
        const [atOne, atEnd] = [new Exact(short).plus(1).ln(), new Exact(long).plus(1).ln().times(150)];
        const discount = (time) =>
          atOne
            .plus(atEnd.minus(atOne).times(new Exact(time).minus(1).div(149)))
            .neg()
            .exp();
        const exact = Exact.sum(...rows.map(([time, amount]) => discount(time).times(amount)));
        expectClose(
          value(rows, [
            [1, short],
            [150, long],
          ]) / exact.toNumber(),
          1,
          1e-14,
        );
      }),
      { seed: SEED, numRuns: 40 },
    );
  });
});

testEveryOption("DISCOUNT", [[[100], [200]], CURVE], {
  inflation: 0.03,
  frequency: 2,
  timing: "start",
  valuation_date: { value: "2026-06-30", args: [at("2027-12-31", 1, "date"), CURVE, "valuation_date", "2026-12-31"] },
  illiquidity: 0.004,
  shift: 0.01,
  extrapolate: { value: "flat", args: [at(20), CURVE] },
});

test("a time left blank among later ones is noted, but not the start of a second list", () => {
  const flows = (...times) => [["time", "amount"], ...times.map((time, row) => [time, 100 + row])];
  expect(notes("DISCOUNT", flows(1, 2, null, 4), 0.05)).toEqual([expect.stringMatching(/row 4.*taken as due now/)]);
  expect(notes("DISCOUNT", flows(0, 1, 2, 0, 1, 2), 0.05)).toEqual([]);
});
