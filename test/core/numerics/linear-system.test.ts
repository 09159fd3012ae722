import { solveInPlace } from "../../../src/core/numerics/linear-system";
import { expectClose } from "../../support/call";

test("a system whose first pivot is zero is solved", () => {
  const x = solveInPlace(Float64Array.of(0, 2, 1, 1, 1, 1, 4, 0, -1), Float64Array.of(7, 6, 1));
  expectClose([...x], [1, 2, 3]);
});

test("a singular system gives no finite answer", () => {
  expect(solveInPlace(Float64Array.of(1, 2, 2, 4), Float64Array.of(1, 1)).every(Number.isFinite)).toBe(false);
});
