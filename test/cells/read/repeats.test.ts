import fc from "fast-check";
import { hasRepeats } from "../../../src/cells/read/repeats";
import { SEED } from "../../support/call";

test("it finds a repeated id exactly where a set does", () => {
  const id = fc.oneof(fc.integer({ min: -20, max: 60 }), fc.string({ maxLength: 2 }), fc.constantFrom("7", 0.5, 1e15));
  fc.assert(
    fc.property(fc.array(id, { maxLength: 30 }), (ids) => {
      const named = ids.filter((one) => one !== "");
      expect(hasRepeats(ids)).toBe(new Set(named).size < named.length);
    }),
    { seed: SEED, numRuns: 300 },
  );
});
