import fc from "fast-check";
import { columnOf, expectClose, notes, number, refusal, SEED, testEveryOption } from "../../support/call";

const NORMAL = ["se", 100, "distribution", "normal"];
const HUNDRED = columnOf(Array.from({ length: 100 }, (_, i) => 100 - i));
const figure = (part, ...args) => number("VALUEATRISK", ...args, "get", part);

test("a normal has the tabulated 99.5% quantile of 2.575829 and 97.5% tail mean of 2.337803", () => {
  expect(figure("risk_adjustment", 1000, 0.995, ...NORMAL)).toBeCloseTo(257.5829, 4);
  expect(figure("tail_adjustment", 1000, 0.975, ...NORMAL)).toBeCloseTo(233.7803, 4);
});

test("a lognormal's median is mean / √(1 + cv²), and its tail is the mean of its quantiles", () => {
  expectClose(figure("value_at_risk", 1000, 0.5, "se", 300), 1000 / Math.sqrt(1.09));
  const levels = Array.from({ length: 2000 }, (_, i) => 0.8 + (0.2 * (i + 0.5)) / 2000);
  const integral =
    levels.reduce((total, level) => total + figure("value_at_risk", 1000, level, "se", 300), 0) / levels.length;
  expectClose(figure("tail_value_at_risk", 1000, 0.8, "se", 300), integral, 1e-4);
});

test("simulations are interpolated, and their tail takes its share of the boundary", () => {
  expectClose(figure("value_at_risk", HUNDRED, 0.75), 75.25);
  expectClose(figure("tail_value_at_risk", HUNDRED, 0.975), (100 + 99 + 0.5 * 98) / 2.5);
  expect(notes("VALUEATRISK", HUNDRED, 0.97)).toEqual([expect.stringMatching(/only 3 simulations/)]);
});

test("the confidence level of an adjustment is the one that gave it", () => {
  const outcomes = fc.constantFrom([1000, NORMAL], [1000, ["se", 400]], [HUNDRED, []]);
  fc.assert(
    fc.property(outcomes, fc.integer({ min: 550, max: 995 }), ([data, options], level) => {
      const adjustment = figure("risk_adjustment", data, level / 1000, ...options);
      expectClose(number("CONFIDENCELEVEL", data, adjustment, ...options), level / 1000, 1e-11);
    }),
    { seed: SEED },
  );
});

test.each([
  [[1000, 0.75], /Add "se"/],
  [[HUNDRED, 0.75, "se", 5], /a mean alone/],
  [[1000, 75, "se", 5], /^confidence: found 75/],
  [[-5, 0.75, "se", 5], /lognormal's is positive/],
  [[1000, 0.75, "se", null], /^se: it is blank/],
])("outcomes that say too little are refused (%#)", (args, message) =>
  expect(refusal("VALUEATRISK", ...args)).toMatch(message),
);

testEveryOption("VALUEATRISK", [1000, 0.75, "se", 100], { se: 200, distribution: "normal" });
testEveryOption("CONFIDENCELEVEL", [1000, 50, "se", 100], { se: 200, distribution: "normal" });
