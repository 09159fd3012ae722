import { Fault } from "../findings";
import { solveInPlace } from "../numerics/linear-system";
import type { Discounting } from "./curve";
import type { Market } from "./instruments";

/** The largest error, on a price near 1, with which a fit still counts as exact. */
const PRICE_TOLERANCE = 1e-8;

/**
 * The Smith-Wilson curve for one α (Smith and Wilson, 2001, in the notation of EIOPA's technical documentation):
 *
 *     P(t) = e^(−wt) · (1 + Σ H(t, u_j) · q_j),   H(t, u) = α·min(t, u) − e^(−α·max(t, u)) · sinh(α·min(t, u))
 *
 * with w = ln(1 + ufr), and q such that every instrument is priced exactly.
 */
export class WilsonCurve implements Discounting {
  readonly q: Float64Array;
  /** e^(−α·u_j) and sinh(α·u_j), of which every H is made. */
  private readonly decays: number[];
  private readonly sinhs: number[];

  constructor(
    readonly market: Market,
    readonly w: number,
    readonly alpha: number,
  ) {
    this.decays = market.dates.map((u) => Math.exp(-alpha * u));
    this.sinhs = market.dates.map((u) => Math.sinh(alpha * u));
    this.q = this.solve();
  }

  discount(time: number): number {
    const { alpha, q, decays, sinhs } = this;
    const { dates } = this.market;
    const decay = Math.exp(-alpha * time);
    const sinh = Math.sinh(alpha * time);
    let correction = 1;
    for (let j = 0; j < dates.length; j++)
      correction += q[j] * (dates[j] <= time ? alpha * dates[j] - decay * sinhs[j] : alpha * time - decays[j] * sinh);
    const discount = Math.exp(-this.w * time) * correction;
    if (!(discount > 0)) throw new Fault("discountNotPositive", { tenor: time });
    return discount;
  }

  /** The annual effective zero rate to `time`. */
  rate(time: number): number {
    return Math.expm1(-Math.log(this.discount(time)) / time);
  }

  /** The forward intensity less w, at a time no earlier than the last payment. NaN where P is not positive there. */
  convergenceGap(time: number): number {
    const { alpha, q, sinhs } = this;
    let level = 1;
    let fading = 0;
    for (let j = 0; j < q.length; j++) {
      level += alpha * this.market.dates[j] * q[j];
      fading += sinhs[j] * q[j];
    }
    fading *= Math.exp(-alpha * time);
    return level > fading ? (-alpha * fading) / (level - fading) : NaN;
  }

  /** Throws unless the curve gives back every price: tenors that nearly coincide leave the system without digits. */
  verified(): this {
    const { dates, instruments } = this.market;
    if (!this.q.every(Number.isFinite)) throw new Fault("fitFailed", {});
    const discounts = dates.map((u) => this.discount(u));
    for (const { price, firstDate, payments } of instruments) {
      const fitted = payments.reduce((total, payment, k) => total + payment * discounts[firstDate + k], 0);
      if (!(Math.abs(fitted - price) <= PRICE_TOLERANCE * price)) throw new Fault("fitFailed", {});
    }
    return this;
  }

  /** With Q the payments discounted at the UFR: b = (Q'HQ)⁻¹ (prices − Q'1), and q = Qb. */
  private solve(): Float64Array {
    const { alpha, decays, sinhs } = this;
    const { dates, instruments } = this.market;
    const [m, n] = [dates.length, instruments.length];
    const atUfr = dates.map((u) => Math.exp(-this.w * u));
    const system = new Float64Array(n * n);
    const b = new Float64Array(n);
    const row = new Float64Array(m);
    for (let a = 0; a < n; a++) {
      const { price, firstDate, payments } = instruments[a];
      row.fill(0);
      b[a] = price;
      for (let k = 0, i = firstDate; k < payments.length; k++, i++) {
        const weight = payments[k] * atUfr[i];
        b[a] -= weight;
        for (let j = 0; j < i; j++) row[j] += weight * (alpha * dates[j] - decays[i] * sinhs[j]);
        for (let j = i; j < m; j++) row[j] += weight * (alpha * dates[i] - decays[j] * sinhs[i]);
      }
      for (let c = 0; c < n; c++) {
        const other = instruments[c];
        for (let k = 0, j = other.firstDate; k < other.payments.length; k++, j++)
          system[a * n + c] += row[j] * other.payments[k] * atUfr[j];
      }
    }
    solveInPlace(system, b);
    const q = row.fill(0);
    for (let a = 0; a < n; a++) {
      const { firstDate, payments } = instruments[a];
      for (let k = 0, j = firstDate; k < payments.length; k++, j++) q[j] += b[a] * payments[k] * atUfr[j];
    }
    return q;
  }
}
