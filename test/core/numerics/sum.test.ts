import { sum } from "../../../src/core/numerics/sum";

test("a sum keeps small terms beside large ones that cancel", () => {
  expect(sum([1, 1e100, 1, -1e100])).toBe(2);
});
