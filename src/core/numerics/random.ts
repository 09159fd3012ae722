import exp from "@stdlib/math-base-special-exp";
import ln from "@stdlib/math-base-special-ln";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";

const WORD = 2 ** 32;

/**
 * Seeded random numbers, the same to the last bit in every JavaScript engine. That is why they avoid `Math.log`,
 * `Math.exp` and `**`, whose last bit the language leaves to the engine.
 */
export class Random {
  private readonly bits: ReturnType<typeof xoroshiro128plus>;
  private spareNormal = 0;

  constructor(seed: number) {
    this.bits = xoroshiro128plus(seed);
    // Neighbouring seeds start from neighbouring states; a jump sets them apart.
    this.bits.jump();
  }

  /** Strictly between 0 and 1. */
  uniform(): number {
    return ((this.bits.next() >>> 0) + 0.5) / WORD;
  }

  /** A whole number from 0 to `count` − 1. */
  below(count: number): number {
    return (this.uniform() * count) | 0;
  }

  /** Standard normal, by Marsaglia's polar method, which gives two at a time. */
  normal(): number {
    const spare = this.spareNormal;
    this.spareNormal = 0;
    if (spare !== 0) return spare;
    for (;;) {
      const x = 2 * this.uniform() - 1;
      const y = 2 * this.uniform() - 1;
      const radius = x * x + y * y;
      if (radius >= 1) continue;
      const scale = Math.sqrt((-2 * ln(radius)) / radius);
      this.spareNormal = y * scale;
      return x * scale;
    }
  }

  /** Gamma with scale 1, by Marsaglia and Tsang (2000). A shape of 0, or one that is not finite, is returned as it is. */
  gamma(shape: number): number {
    if (!(shape > 0 && shape < Infinity)) return shape;
    if (shape < 1) return this.gamma(shape + 1) * exp(ln(this.uniform()) / shape);
    const d = shape - 1 / 3;
    const c = 1 / Math.sqrt(9 * d);
    for (;;) {
      const z = this.normal();
      const root = 1 + c * z;
      if (root <= 0) continue;
      const v = root * root * root;
      const u = this.uniform();
      if (u < 1 - 0.0331 * z * z * z * z || ln(u) < 0.5 * z * z + d * (1 - v + ln(v))) return d * v;
    }
  }
}
