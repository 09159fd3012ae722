import fc from "fast-check";
import { Money } from "../../../src/core/numerics/money";
import { SEED } from "../../support/call";

const cents = new Money(2);

test("halves round away from zero, as they are written in decimal", () => {
  expect([1.005, -1.005, 2.675, -0.004].map((amount) => cents.round(amount))).toEqual([1.01, -1.01, 2.68, 0]);
});

test("sums are exact", () => {
  expect(cents.add(0.1, 0.2, -0.3)).toBe(0);
  expect(cents.add(40_000_000_000_000.01, 0.01)).toBe(40_000_000_000_000.02);
});

test("an amount whose cents a double cannot hold is refused", () => {
  expect(() => cents.round(1e14)).toThrow("moneyTooLarge");
  expect(new Money(0).round(1e14)).toBe(1e14);
});

test("shares add up to the total, each within a cent of its part", () => {
  const weights = fc.array(fc.integer({ min: 1, max: 1e6 }), { minLength: 1, maxLength: 30 });
  const holds = fc.property(fc.integer(), weights, (total, parts) => {
    const shares = cents.allocate(total / 100, parts).map((share) => Math.round(share * 100));
    const whole = parts.reduce((a, b) => a + b);
    expect(shares.reduce((a, b) => a + b)).toBe(total);
    shares.forEach((share, i) => expect(Math.abs(share - (total * parts[i]) / whole)).toBeLessThanOrEqual(1));
  });
  fc.assert(holds, { seed: SEED });
});
