import { cells, expectClose, number, refusal, testEveryOption } from "../../support/call";

const CAPITAL = [[1000], [500], [200]];
// prettier-ignore
const CURVE = [[1, 0.08], [2, 0.09], [3, 0.1]];
const adjustment = (...args) => number("COCRA", ...args);

test("year t's capital is discounted from year t + 1, with the illiquidity premium", () => {
  const expected = 0.06 * (1000 / (1.08 * 1.0039) + 500 / (1.09 * 1.0039) ** 2 + 200 / (1.1 * 1.0039) ** 3);
  expectClose(adjustment(CAPITAL, CURVE, "CO_PENSIONS_2024"), expected);
});

test("the duration approach gives the thesis's example 9", () => {
  expect(adjustment(2_200_000, -0.00115, 0.06, "duration", 3)).toBeCloseTo(396_455.92, 2);
});

test("a driver runs today's capital off in proportion, and DISCOUNT's run-off is one", () => {
  expectClose(
    adjustment(1000, CURVE, 0.06, "driver", [[10], [5], [2], [null], [null]]),
    adjustment(CAPITAL, CURVE, 0.06),
  );
  const runoff = cells("DISCOUNT", [[110], [121]], 0.1, "get", "runoff");
  expectClose(adjustment(20, 0.1, 0.06, "driver", runoff), 0.06 * (20 / 1.1 + 11 / 1.21));
});

test("a taper weighs year t by taper^t, down to its floor", () => {
  expectClose(adjustment(CAPITAL, "0%", 0.1, "taper", 0.8, "taper_floor", 0.7), 0.1 * (1000 + 0.8 * 500 + 0.7 * 200));
});

test.each([
  ["one figure with no run-off", [1000, CURVE, 0.06], /"driver" or "duration"/],
  ["both a driver and a duration", [1000, CURVE, 0.06, "driver", CAPITAL, "duration", 2], /not both/],
  ["a column with a driver", [CAPITAL, CURVE, 0.06, "driver", CAPITAL], /today's capital alone/],
  ["a driver that starts at 0", [1000, CURVE, 0.06, "driver", [[0], [1]]], /^driver: its first value/],
  ["negative capital", [[[1000], [-5]], CURVE, 0.06], /row 2, column 1: found -5/],
  ["a rate in percent", [CAPITAL, CURVE, 6], /^coc: 6 looks like a percentage/],
])("%s is refused", (_, args, message) => expect(refusal("COCRA", ...args)).toMatch(message));

testEveryOption("COCRA", [CAPITAL, CURVE, 0.06], {
  coc: 0.05,
  driver: { value: CAPITAL, args: [1000, CURVE, 0.06] },
  duration: { value: 2, args: [1000, CURVE, 0.06] },
  taper: 0.9,
  taper_floor: { value: 0.85, with: ["taper", 0.9] },
  illiquidity: 0.004,
  shift: 0.01,
  extrapolate: { value: "flat", args: [[...CAPITAL, [100]], CURVE, 0.06] },
});
