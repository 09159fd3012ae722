import fc from "fast-check";
import { cells, columnOf, expectClose, list, notes, number, refusal, SEED, testEveryOption } from "../../support/call";
import { Exact, solveExactly } from "../../support/exact";

/** The SFC paper's table 6, 2016 Q4. */
// prettier-ignore
const TMR = [[1, 0.0244], [2, 0.0284], [3, 0.0309], [5, 0.0339], [10, 0.037], [15, 0.0382], [20, 0.0387]];
const UFR = 0.0225;
const at = (tenors, part, ...args) => list("SMITHWILSON", ...args, "tenors", columnOf(tenors), "get", part);

/** Rising tenors with rates that wander by up to 0.2% a step. */
const curves = fc
  .tuple(
    fc.uniqueArray(fc.integer({ min: 1, max: 30 }), { minLength: 3, maxLength: 15 }),
    fc.integer({ min: 200, max: 600 }),
  )
  .map(([tenors, level]) =>
    tenors.toSorted((a, b) => a - b).map((tenor) => [tenor, level / 1e4 + 0.002 * Math.sin(tenor / 4)]),
  );

test("the SFC's published rates for years 25 and 30 lie within what the rounding of its table allows", () => {
  const HALF_POINT = 0.00005;
  // Extrapolation is most sensitive to errors of alternating sign.
  const moved = (sign) => TMR.map(([tenor, rate], i) => [tenor, rate + sign * (-1) ** i * HALF_POINT]);
  const [low, high] = [-1, 1].map((sign) => at([25, 30], "rate", moved(sign), "SFC_TMR_2017"));
  [0.0383, 0.0374].forEach((published, i) => {
    expect(low[i]).toBeLessThan(published + HALF_POINT);
    expect(high[i]).toBeGreaterThan(published - HALF_POINT);
  });
});

test("zero rates are given back exactly", () => {
  fc.assert(
    fc.property(curves, (curve) =>
      expectClose(
        at(
          curve.map(([tenor]) => tenor),
          "rate",
          curve,
          0.04,
        ),
        curve.map(([, rate]) => rate),
        1e-11,
      ),
    ),
    { seed: SEED },
  );
});

test("par rates less cra price each swap at 1", () => {
  fc.assert(
    fc.property(curves, fc.constantFrom(1, 2, 4), (curve, coupons) => {
      const dates = Array.from({ length: 30 * coupons }, (_, k) => (k + 1) / coupons);
      const discounts = at(dates, "discount", curve, 0.04, "coupons", coupons, "cra", 0.001);
      for (const [tenor, rate] of curve) {
        const paid = discounts.slice(0, tenor * coupons);
        expectClose(
          paid.reduce((total, discount) => total + (discount * (rate - 0.001)) / coupons, paid.at(-1)),
          1,
          1e-10,
        );
      }
    }),
    { seed: SEED, numRuns: 30 },
  );
});

/** The method in its first published form, with the Wilson function W, in fifty digits. */
function exactCurve(curve, alphaValue) {
  const [alpha, w] = [new Exact(alphaValue), new Exact(UFR).plus(1).ln()];
  const wilson = (t, u) => {
    const [least, most] = [Exact.min(t, u).times(alpha), Exact.max(t, u).times(alpha)];
    return w
      .times(Exact.add(t, u))
      .neg()
      .exp()
      .times(least.minus(most.neg().exp().times(least.exp().minus(least.neg().exp()).div(2))));
  };
  const zeta = solveExactly(
    curve.map(([t]) => curve.map(([u]) => wilson(t, u))),
    curve.map(([u, rate]) => new Exact(rate).plus(1).pow(-u).minus(w.times(-u).exp())),
  );
  return (t) => Exact.sum(w.times(t).neg().exp(), ...curve.map(([u], j) => zeta[j].times(wilson(t, u))));
}

test("discount factors agree with fifty-digit arithmetic to 1e-11", () => {
  const tenors = [0.25, 4, 20, 21, 60, 150];
  for (const alpha of [0.05, 0.078054, 0.5]) {
    const exact = exactCurve(TMR, alpha);
    const ratios = at(tenors, "discount", TMR, UFR, "alpha", alpha).map(
      (discount, i) => discount / exact(tenors[i]).toNumber(),
    );
    expectClose(
      ratios,
      tenors.map(() => 1),
      1e-11,
    );
  }
});

test("calibrated alpha is the least millionth whose forward intensity is within a basis point at convergence", () => {
  const gap = (alpha) => {
    const [exact, h] = [exactCurve(TMR, alpha), new Exact("1e-12")];
    return Math.abs(
      exact(h.neg().plus(60))
        .div(exact(h.plus(60)))
        .ln()
        .div(h.times(2))
        .toNumber() - Math.log1p(UFR),
    );
  };
  const alpha = number("SMITHWILSON", TMR, UFR, "get", "alpha");
  expect(gap(alpha)).toBeLessThanOrEqual(0.0001);
  expect(gap(alpha - 1e-6)).toBeGreaterThan(0.0001);
});

test("a curve already at the UFR stays there, with alpha at its floor", () => {
  expectClose(at([0.5, 150], "rate", 0.03, 0.03, "llp", 10), [0.03, 0.03]);
  expect(number("SMITHWILSON", 0.03, 0.03, "llp", 10, "get", "alpha")).toBe(0.05);
});

test("va raises the fitted rate of every year up to llp, quoted or not", () => {
  const years = [1, 4, 17, 20];
  expectClose(
    at(years, "rate", TMR, UFR, "va", 0.002),
    at(years, "rate", TMR, UFR).map((rate) => rate + 0.002),
    1e-11,
  );
});

test("inputs past llp are left out, with a note", () => {
  expect(cells("SMITHWILSON", TMR, UFR, "llp", 10)).toEqual(cells("SMITHWILSON", TMR.slice(0, 5), UFR));
  expect(notes("SMITHWILSON", TMR, UFR, "llp", 10)).toEqual([expect.stringMatching(/past llp \(10 years\).*: 2/)]);
});

test("forward runs from the output tenor before", () => {
  expectClose(at([5, 10], "forward", TMR, UFR), [0.0339, (1.037 ** 10 / 1.0339 ** 5) ** 0.2 - 1], 1e-11);
});

test.each(["en", "es"])("its table in %s feeds DISCOUNT without a note", (lang) => {
  const args = [
    [
      [5, 1],
      [10, 1],
    ],
    cells("SMITHWILSON", TMR, UFR, "lang", lang),
  ];
  expectClose(number("DISCOUNT", ...args), 1.0339 ** -5 + 1.037 ** -10);
  expect(notes("DISCOUNT", ...args)).toEqual([]);
});

// prettier-ignore
test.each([
  ["a discount factor that is not positive", [[[1, 0.02], [2, 0.4]], 0.02, "alpha", 0.05], /discount factor at \d+ years is not positive/],
  ["a calibration that cannot converge", [TMR, UFR, "convergence_period", "0%", "convergence_min", 1], /did not converge/],
  ["an llp before the first tenor", [TMR, UFR, "llp", 0.5], /leaves no tenor/],
  ["a flat rate with no llp", [0.03, UFR], /Add llp/],
  ["a par tenor between coupons", [[[0.5, 0.03], [1, 0.03]], UFR, "coupons", 1], /tenor 0.5 is not a whole number of periods/],
  ["output tenors out of order", [TMR, UFR, "tenors", [[2], [1]]], /rising order/],
  ["too many payment dates", [TMR, UFR, "coupons", 52], /1040 payment dates, and the limit is 800/],
  ["a va in percent", [TMR, UFR, "va", 0.19], /^va: 0.19 looks like a percentage/],
])("%s is refused", (_, args, message) => expect(refusal("SMITHWILSON", ...args)).toMatch(message));

testEveryOption("SMITHWILSON", [TMR, UFR], {
  ufr: 0.03,
  alpha: 0.2,
  llp: 10,
  convergence_period: 70,
  convergence_min: 90,
  coupons: 1,
  cra: 0.001,
  va: 0.001,
  tenors: [[1], [2]],
});
