import fc from "fast-check";
import { cells, columnOf, expectClose, list, number, refusal, SEED, testEveryOption } from "../../support/call";
import { curveProbes, flowProbes } from "../../support/flow-probes";

const BOND = [[80], [80], [1080]];
const CURVE = [
  [1, 0.06],
  [3, 0.09],
];

describe("YIELD", () => {
  test("is the coupon for a bond at par, and may be zero or negative", () => {
    expectClose(
      [1000, 1240].map((price) => number("YIELD", BOND, price)),
      [0.08, 0],
    );
    expectClose(number("YIELD", [[0], [81]], 100), -0.1);
  });

  test("gives back the rate at which flows were priced", () => {
    const flows = fc.array(fc.tuple(fc.integer({ min: 1, max: 1200 }), fc.integer({ min: 1, max: 1e9 })), {
      minLength: 1,
    });
    const property = fc.property(flows, fc.double({ min: -0.2, max: 2, noNaN: true }), (rows, rate) => {
      const price = rows.reduce((total, [month, amount]) => total + amount * (1 + rate) ** (-month / 12), 0);
      expectClose(number("YIELD", [["month", "amount"], ...rows], price), rate, 1e-11);
    });
    fc.assert(property, { seed: SEED });
  });

  test("two yields are refused and named, even a basis point apart", () => {
    expect(refusal("YIELD", [[230], [-132]], 100)).toMatch(/not unique: 0.1 and 0.2 /);
    expect(refusal("YIELD", [[1.1 + 1.1001], [-1.1 * 1.1001]], 1)).toMatch(/not unique/);
  });

  test("flows that change sign three times are answered when they have one yield, and refused when three", () => {
    // (x − 1.1)(x² − x + 1), and (x − 1.1)(x − 1.2)(x − 1.3), in x = 1 + rate.
    expectClose(number("YIELD", [[2.1], [-2.1], [1.1]], 1), 0.1);
    expect(refusal("YIELD", [[3.6], [-4.31], [1.716]], 1)).toMatch(/not unique/);
  });

  test("no yield, and one at a tangent, are refused", () => {
    expect(refusal("YIELD", BOND, -5)).toMatch(/No single rate/);
    expect(refusal("YIELD", [[200], [-150]], 100)).toMatch(/No single rate/);
    expect(refusal("YIELD", [[2.5], [-1.5625]], 1)).toMatch(/not converge|not unique/);
  });

  testEveryOption(
    "YIELD",
    [BOND, 950],
    flowProbes((flows) => [flows, 950]),
  );
});

test("the equivalent rate gives the value on the curve", () => {
  expectClose(number("DISCOUNT", BOND, number("EQUIVALENTRATE", BOND, CURVE)), number("DISCOUNT", BOND, CURVE));
});

describe("DURATION", () => {
  const get = (flows, curve, item) => number("DURATION", flows, curve, "get", item);

  test("of a bond at par is the annuity due of its term", () => {
    expectClose(get(BOND, 0.08, "duration"), 1 + 1 / 1.08 + 1 / 1.08 ** 2);
  });

  test("modified duration, convexity and pvbp agree with differences of the value", () => {
    const curve = [[0.06], [0.08], [0.09]];
    const [down, level, up] = [-1e-4, 0, 1e-4].map((shift) => number("DISCOUNT", BOND, curve, "shift", shift));
    expectClose(get(BOND, curve, "modified_duration"), (down - up) / 2e-4 / level, 1e-7);
    expectClose(get(BOND, curve, "convexity"), (down - 2 * level + up) / 1e-8 / level, 1e-6);
    expectClose(get(BOND, curve, "pvbp"), level - up);
  });

  test("is refused for flows worth nothing", () => {
    expect(refusal("DURATION", [[100], [-110]], 0.1)).toMatch(/no duration/);
  });
});

describe("CURVESHOCKS", () => {
  // The thesis prints 1,005.06 and 1,004.05, from rates that it shows rounded.
  test.each([
    [4, 1000, 0.001, [1005.03, 1004.02]],
    [5, -1000, 0.001, [-1005.03, -1004.02]],
    [6, 1000, 0.01, [1005.03, 995.02]],
  ])("gives the thesis's example %d, at exactly −0.50%%", (_, net, shift, values) => {
    expect(list("CURVESHOCKS", net, -0.005, shift, "get", "present_value").map((value) => +value.toFixed(2))).toEqual(
      values,
    );
  });

  test("names its scenarios, and gives each change from the base", () => {
    const [, base, up] = cells("CURVESHOCKS", BOND, 0.08, [
      ["escenario", "desplazamiento"],
      ["up", 0.01],
    ]);
    const value = 80 / 1.09 + 80 / 1.09 ** 2 + 1080 / 1.09 ** 3;
    expect([base[0], up[0]]).toEqual(["base", "up"]);
    expectClose([base.slice(1), up.slice(1)], [1000, 0, value, value - 1000]);
  });

  test("a shock by tenor is linear between its tenors and level beyond them", () => {
    const flows = [
      [5, 100],
      [1, 100],
      [3, 100],
    ];
    const values = list(
      "CURVESHOCKS",
      flows,
      0.05,
      [
        ["tenor", "steep"],
        [2, -0.01],
        [4, 0.03],
      ],
      "get",
      "present_value",
    );
    expectClose(values[1], 100 / 1.04 + 100 / 1.06 ** 3 + 100 / 1.08 ** 5);
  });

  test("refuses tenors out of order, basis points for fractions and too many shocks", () => {
    expect(
      refusal("CURVESHOCKS", BOND, 0.05, [
        ["tenor", "x"],
        [4, 0.01],
        [2, 0.01],
      ]),
    ).toMatch(/rising order/);
    expect(refusal("CURVESHOCKS", BOND, 0.05, 100)).toMatch(/percentage/);
    expect(refusal("CURVESHOCKS", BOND, 0.05, columnOf(Array(2001).fill(0.01)))).toMatch(/limit is 2000/);
  });
});

for (const [id, ...rest] of [["EQUIVALENTRATE"], ["DURATION"], ["CURVESHOCKS", 0.01]])
  testEveryOption(id, [BOND, CURVE, ...rest], {
    ...flowProbes((flows) => [flows, CURVE, ...rest]),
    ...curveProbes((curve) => [BOND, curve, ...rest]),
  });
