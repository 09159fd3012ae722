import fc from "fast-check";
import { findRepeats } from "../../../src/cells/read/repeats";
import { finish, ROWS_IN_STEP } from "../../../src/core/work";
import { SEED } from "../../support/call";

test("finds the repeats that a plain search finds", () => {
  const row = fc.tuple(
    fc.oneof(fc.integer({ min: -20, max: 60 }), fc.string({ maxLength: 2 }), fc.constantFrom("7", 0.5, 1e15)),
    fc.constantFrom("a", "b"),
  );
  const holds = fc.property(fc.array(row, { maxLength: 200, size: "max" }), (rows) => {
    const found: number[][] = [];
    finish(
      findRepeats(
        rows.map(([id]) => id),
        rows.map(([, scope]) => scope),
        (...repeat) => found.push(repeat),
      ),
    );
    const firsts = rows.map(([id, scope], at) => [
      at,
      rows.findIndex((other) => other[0] === id && other[1] === scope),
    ]);
    expect(found).toEqual(firsts.filter(([at, first]) => first < at && rows[at][0] !== ""));
  });
  fc.assert(holds, { seed: SEED });
});

test("finds a repeat whose first row was read before a pause", () => {
  const ids = Array.from({ length: 3 * ROWS_IN_STEP + 1 }, (_, row) => `P-${row}`);
  const planted = [
    [ROWS_IN_STEP, ROWS_IN_STEP - 1],
    [2 * ROWS_IN_STEP + 7, 0],
    [3 * ROWS_IN_STEP, 2 * ROWS_IN_STEP],
  ];
  for (const [row, first] of planted) ids[row] = ids[first];
  const found: number[][] = [];
  finish(findRepeats(ids, undefined, (...repeat) => found.push(repeat)));
  expect(found).toEqual(planted);
});
