import fc from "fast-check";
import { evaluateNow, Refusal } from "../../../src/functions";
import { columnOf, expectClose, SEED } from "../../support/call";
import { bare, labelled, part, scaled, total } from "../../support/triangles";

const LENIENT = ["strict", false];

/** Increments that make zeros, ties, recoveries and flat stretches common. */
const increment = fc.oneof(
  { weight: 4, arbitrary: fc.constant(0) },
  { weight: 2, arbitrary: fc.constantFrom(10, -10, 100) },
  { weight: 3, arbitrary: fc.integer({ min: -300, max: 5000 }) },
);

/** Any shape: more origins than ages or fewer, several ages to an origin, empty years, missing history. */
const untidy = fc
  .record({
    steps: fc.array(fc.array(increment, { minLength: 8, maxLength: 8 }), { minLength: 1, maxLength: 8 }),
    ages: fc.integer({ min: 1, max: 8 }),
    step: fc.constantFrom(1, 1, 1, 2),
    extra: fc.nat(2),
    missing: fc.constantFrom(0, 0, 0, 2),
    empty: fc.nat(12),
  })
  .map(({ steps, ages, step, extra, missing, empty }) =>
    steps.map((row, origin) => {
      let amount = 0;
      const observed = row.slice(0, Math.min(ages, (steps.length - 1 - origin) * step + 1 + extra));
      const cumulative = observed.map((change) => (amount += change));
      return cumulative.map((value, age) => (origin === empty || origin * step + age < missing ? 0 : value));
    }),
  );

function callsOn(rows) {
  const paid = labelled(rows);
  const premium = columnOf(rows.map(() => 1000));
  const incurred = labelled(rows.map((row, i) => row.map((amount, j) => amount * (1 + ((i + 2 * j) % 3)))));
  return [
    ["CHAINLADDER", paid, "tail", "exponential"],
    ["CHAINLADDER", paid, "incremental", true, "drop_high", true, "drop_low", true],
    ["LINKRATIOS", paid],
    ["MACK", paid],
    ["MACK", paid, "average", "simple", "sigma", "loglinear", "last", 3],
    ["CDR", paid],
    ["BOOTSTRAP", paid, "simulations", 20],
    ["BORNHUETTER", paid, premium, 0.7, "iterations", 2],
    ["CAPECOD", paid, premium],
    ["MUNICH", paid, incurred],
    ["COMPAREMETHODS", paid, premium, 0.7, "incurred", incurred],
    ["RESIDUALS", paid, "by", "calendar"],
    ["MACKTESTS", paid],
    ["BACKTEST", paid],
    ["TRIANGLECONVERT", paid, "grain", "year"],
    ["INCURREDCLAIMS", paid, 0.08, "incurred", incurred, "floor_at_case", true, "capital", 10, "coc", 0.06],
  ] as [string, ...unknown[]][];
}

const holds = (check, numRuns) => fc.assert(fc.property(untidy, check), { seed: SEED, numRuns });

test("with strict FALSE every function answers every triangle, with a finite result and trace", () => {
  holds((rows) => {
    for (const [id, ...args] of callsOn(rows)) {
      const outcome = evaluateNow(id, [...args, ...LENIENT]);
      const numbers = [...outcome.cells, ...outcome.get("trace")].flat().filter((cell) => typeof cell === "number");
      expect(numbers.every(Number.isFinite)).toBe(true);
    }
  }, 200);
});

test("strictness never changes a number: it gives the same answer, or a refusal that is a note otherwise", () => {
  holds((rows) => {
    const lenient = evaluateNow("MACK", [labelled(rows), ...LENIENT]);
    try {
      expect(evaluateNow("MACK", [labelled(rows)]).cells).toEqual(lenient.cells);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      expect(error.message).toMatch(/^triangle(, row \d+, column \d+:|: its values fall)/);
      const cause = error.message.replace(/ If it is right.*/, "");
      expect(lenient.notes.some(({ en }) => en.startsWith(cause))).toBe(true);
    }
  }, 300);
});

test("an origin with a zero or negative latest value always has a note", () => {
  holds((rows) => {
    const [, ...results] = evaluateNow("MACK", [labelled(rows), ...LENIENT]).cells.slice(0, -1);
    expect(results.filter((row) => (row[1] as number) <= 0 && row.at(-1) === "")).toEqual([]);
  }, 200);
});

test("a scaled triangle gives a scaled reserve and error", () => {
  holds((rows) => {
    for (const [id, key] of [
      ["MACK", "ibnr"],
      ["MACK", "se"],
      ["CDR", "se"],
    ]) {
      const [one, many] = [1, 1024].map((scale) => total(id, [labelled(scaled(rows, scale)), ...LENIENT], key));
      expectClose(many / 1024, one);
    }
  }, 100);
});

test("undiscounted, the liability's payments add up to the chain ladder reserve", () => {
  holds((rows) => {
    const args = [labelled(rows), "0%", "elapsed_share", 1, ...LENIENT];
    const reserve = total("CHAINLADDER", [labelled(rows), ...LENIENT], "ibnr");
    expectClose(total("INCURREDCLAIMS", args, "amount"), reserve, 1e-9);
  }, 100);
});

test("a blank reads alike as null, an empty text or 0", () => {
  holds((rows) => {
    const withBlank = (blank) => bare(rows).map((row) => row.map((cell) => cell || blank));
    const [first, ...others] = [null, "", 0].map((blank) => part("MACK", [withBlank(blank), ...LENIENT], "se"));
    expect(others).toEqual([first, first]);
  }, 100);
});
