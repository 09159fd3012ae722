import fc from "fast-check";
import { findRepeats } from "../../../src/cells/read/repeats";
import { finish } from "../../../src/core/work";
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
