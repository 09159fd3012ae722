import { finish } from "../../../src/core/work";
import { calendarTest } from "../../../src/core/claims/mack-tests";
import { Triangle } from "../../../src/core/claims/triangle";
import { cells, expectClose, notes, refusal, testEveryOption } from "../../support/call";
import { bare, factorProbes, labelled, PAID, part, RAA, SMALL, total, triangleProbes } from "../../support/triangles";

describe("RESIDUALS", () => {
  test("standardises each increment's miss by σ·√C, and dates it", () => {
    const [header, first, second] = cells("RESIDUALS", labelled([[100, 150], [100, 200], [80]]));
    expect(header).toEqual(["origin", "age", "calendar", "observed", "predicted", "deviation", "standardised"]);
    expectClose(first, [2001, 2, 2002, 50, 75, -25, -Math.SQRT1_2]);
    expectClose(second, [2002, 2, 2003, 100, 75, 25, Math.SQRT1_2]);
  });

  test("an age's misses add up to nothing, and its squared residuals to its ratios less one", () => {
    expectClose(part("RESIDUALS", [bare(RAA), "by", "age"], "deviation"), new Array(8).fill(0), 1e-9);
    const squares = part("RESIDUALS", [bare(RAA)], "standardised").reduce((sum, one) => sum + one ** 2, 0);
    expectClose(squares, 8 + 7 + 6 + 5 + 4 + 3 + 2 + 1);
  });

  test("groups by calendar period and by origin", () => {
    expect(part("RESIDUALS", [labelled(PAID), "by", "calendar"], "observed")).toEqual([50, 78, 81, 101]);
    expect(part("RESIDUALS", [labelled(PAID), "by", "origin"], "count")).toEqual([3, 3, 2, 1]);
  });

  testEveryOption("RESIDUALS", [labelled(PAID)], { ...factorProbes(), by: "age" });
});

describe("MACKTESTS", () => {
  test("gives the statistics of Mack (1994) and of R ChainLadder's tests for RAA", () => {
    expectClose(part("MACKTESTS", [bare(RAA)], "statistic"), [0.06955782, 14], 1e-8);
    expectClose(part("MACKTESTS", [bare(RAA)], "predicted"), [0, 12.875]);
    const [correlation, calendar] = part("MACKTESTS", [bare(RAA)], "sd");
    expectClose(correlation ** 2, 1 / 28);
    expect(calendar ** 2).toBeCloseTo(3.9785, 4);
    expect(part("MACKTESTS", [bare(RAA)], "rejected")).toEqual([false, false]);
  });

  test("finds a calendar effect where every other diagonal is high", () => {
    const rows = RAA.map((row, origin) => {
      let amount = 100;
      return row.map((_, age) => (amount *= 1.1 + 0.2 * ((origin + age) % 2) + 0.001 * origin));
    });
    expect(part("MACKTESTS", [bare(rows)], "rejected")).toEqual([true, true]);
  });

  test("notes a triangle too small to test, and a column of ties", () => {
    expect(notes("MACKTESTS", bare(SMALL))).toHaveLength(2);
    const flat = bare([[100, 150, 150], [100, 160, 160], [100, 170], [100]]);
    expect(notes("MACKTESTS", flat)[0]).toMatch(/leaves out age 2/);
  });

  test("a diagonal of over a thousand ratios has finite moments", () => {
    const size = 1100;
    const values = new Float64Array(size * size).map((_, cell) => 2 + Math.sin(cell));
    const { parts } = finish(calendarTest(new Triangle(size, size, values, 1, size - 2, size + 100)));
    const { small, large, expected } = parts[0];
    // For many coins, E|S − L| tends to √(2n/π).
    expect(expected).toBeCloseTo((small + large - Math.sqrt((2 * (small + large)) / Math.PI)) / 2, 1);
  });

  testEveryOption("MACKTESTS", [bare(RAA)], { ...triangleProbes(), correlation_level: 0.9, calendar_level: 0.9 });
});

describe("BACKTEST", () => {
  test("forecasts the hidden diagonal from the earlier ones alone", () => {
    const predicted = [187 * (175 / 168 - 1), 177 * (355 / 320 - 1), 130 * (497 / 330 - 1)];
    expect(part("BACKTEST", [labelled(PAID)], "origin")).toEqual([2002, 2003, 2004]);
    expect(part("BACKTEST", [labelled(PAID)], "observed")).toEqual([9, 23, 69]);
    expectClose(part("BACKTEST", [labelled(PAID)], "predicted"), predicted);
  });

  test("projects through several hidden diagonals", () => {
    const args = [labelled(PAID), "diagonals", 2, "by", "calendar"];
    expect(part("BACKTEST", args, "calendar")).toEqual([2004, 2005]);
    expectClose(total("BACKTEST", args, "predicted"), 170 * 0.12 + 120 * ((320 / 210) * 1.12 - 1));
  });

  test("refuses to hide the whole triangle", () => {
    expect(refusal("BACKTEST", labelled(PAID), "diagonals", 5)).toMatch(/^diagonals: it would hide/);
  });

  testEveryOption("BACKTEST", [labelled(PAID)], { ...factorProbes(), by: "age", diagonals: 2 });
});
