import fc from "fast-check";
import { quantileOfSorted } from "../../../src/core/numerics/quantile";
import { summarise } from "../../../src/core/numerics/sample";
import { SEED } from "../../support/call";

test("selection finds the quantiles that sorting does, ties included", () => {
  const values = fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 2, maxLength: 60, size: "max" });
  const levels = fc.array(fc.nat(20).map((twentieths) => twentieths / 20));
  const agrees = fc.property(values, levels, (sample, probabilities) => {
    const sorted = Float64Array.from(sample).sort();
    const expected = probabilities.map((probability) => quantileOfSorted(sorted, probability));
    expect(summarise(Float64Array.from(sample), probabilities).quantiles).toEqual(expected);
  });
  fc.assert(agrees, { seed: SEED });
});
