import { Random } from "../../../src/core/numerics/random";
import { summarise } from "../../../src/core/numerics/sample";

const DRAWS = 20_000;

test.each([0.2, 1, 3.5, 400])(
  "a gamma of shape %d has that mean and variance, within four standard errors",
  (shape) => {
    const random = new Random(1);
    const { mean, sd } = summarise(
      Float64Array.from({ length: DRAWS }, () => random.gamma(shape)),
      [],
    );
    expect(Math.abs(mean - shape)).toBeLessThan(4 * Math.sqrt(shape / DRAWS));
    expect(Math.abs(sd ** 2 - shape)).toBeLessThan(4 * shape * Math.sqrt((2 + 6 / shape) / DRAWS));
  },
);

test("the first draws of neighbouring seeds are spread evenly", () => {
  const { mean, sd } = summarise(
    Float64Array.from({ length: 500 }, (_, seed) => new Random(seed).uniform()),
    [],
  );
  expect(mean).toBeCloseTo(0.5, 1);
  expect(sd).toBeCloseTo(Math.sqrt(1 / 12), 1);
});
