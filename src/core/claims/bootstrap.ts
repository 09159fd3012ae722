import { Random } from "../numerics/random";
import type { Work } from "../work";
import type { PoissonFit } from "./poisson-fit";
import { eachObserved } from "./triangle";

/** About a millisecond of work. */
const CELLS_BETWEEN_PAUSES = 100_000;

export interface SimulatedReserves {
  /** For each origin, its reserve in each run. */
  readonly byOrigin: readonly Float64Array[];
  readonly totals: Float64Array;
  /** Runs in which some future increment had a negative mean. */
  readonly negativeRuns: number;
  /** Runs in which some factor that the data supports had no positive denominator, and was set to 1. */
  readonly unsupportedRuns: number;
}

/** England and Verrall's (2002) bootstrap: resample the residuals, refit the chain ladder, then add process error. */
export function* bootstrap(fit: PoissonFit, runs: number, seed: number): Work<SimulatedReserves> {
  const simulation = new Simulation(fit, runs, new Random(seed));
  yield;
  const batch = Math.ceil(CELLS_BETWEEN_PAUSES / fit.fitted.values.length);
  for (let done = 0; done < runs; done += batch) {
    simulation.run(done, Math.min(runs, done + batch));
    yield done / runs;
  }
  const { byOrigin, totals, negativeRuns, unsupportedRuns } = simulation;
  return { byOrigin, totals, negativeRuns, unsupportedRuns };
}

class Simulation implements SimulatedReserves {
  readonly byOrigin: Float64Array[];
  readonly totals: Float64Array;
  negativeRuns = 0;
  unsupportedRuns = 0;
  private readonly pool: Float64Array;
  /** The fitted increments m and √|m|, laid out as the triangle's values. */
  private readonly means: Float64Array;
  private readonly spreads: Float64Array;
  /** Each factor's denominator in the fitted triangle. */
  private readonly support: Float64Array;
  // The pseudo-triangle of the current run.
  private readonly latest: Float64Array;
  private readonly numerators: Float64Array;
  private readonly denominators: Float64Array;
  private readonly factors: Float64Array;

  constructor(
    private readonly fit: PoissonFit,
    runs: number,
    private readonly random: Random,
  ) {
    const { fitted, residuals, adjustment } = fit;
    const { origins, ages } = fitted;
    this.byOrigin = Array.from({ length: origins }, () => new Float64Array(runs));
    this.totals = new Float64Array(runs);
    this.pool = new Float64Array(residuals.length > 0 ? residuals : [0]).map((residual) => residual * adjustment);
    this.means = new Float64Array(origins * ages);
    this.support = new Float64Array(ages);
    eachObserved(fitted, (origin, age) => {
      this.means[origin * ages + age] = fitted.increment(origin, age);
      if (age < fitted.lastAge(origin)) this.support[age] += fitted.at(origin, age);
    });
    this.spreads = this.means.map((mean) => Math.sqrt(Math.abs(mean)));
    this.latest = new Float64Array(origins);
    this.numerators = new Float64Array(ages);
    this.denominators = new Float64Array(ages);
    this.factors = new Float64Array(ages);
  }

  run(from: number, to: number): void {
    for (let run = from; run < to; run++) {
      this.resample();
      this.refit();
      this.project(run);
    }
  }

  /** Pseudo-increments m + r·√|m|, kept as drawn even when negative, gathered straight into the factors' sums. */
  private resample(): void {
    const { pool, means, spreads, latest, numerators, denominators, random } = this;
    const { fitted } = this.fit;
    numerators.fill(0);
    denominators.fill(0);
    for (let origin = 0; origin < fitted.origins; origin++) {
      const first = fitted.firstAge(origin);
      const last = fitted.lastAge(origin);
      let amount = 0;
      for (let age = first, cell = origin * fitted.ages + first; age <= last; age++, cell++) {
        const before = amount;
        amount += means[cell] + spreads[cell] * pool[random.below(pool.length)];
        if (age === first) continue;
        denominators[age - 1] += before;
        numerators[age - 1] += amount;
      }
      latest[origin] = amount;
    }
  }

  private refit(): void {
    const { numerators, denominators, factors, support } = this;
    let unsupported = false;
    for (let age = 0; age < factors.length - 1; age++) {
      factors[age] = denominators[age] > 0 ? numerators[age] / denominators[age] : 1;
      unsupported ||= denominators[age] <= 0 && support[age] > 0;
    }
    if (unsupported) this.unsupportedRuns++;
  }

  /** Gammas of one scale add up to a gamma, so one draw serves all of an origin's rises, and one all of its falls. */
  private project(run: number): void {
    const { latest, factors, byOrigin } = this;
    const { fitted } = this.fit;
    let total = 0;
    let anyFall = false;
    for (let origin = 0; origin < fitted.origins; origin++) {
      let amount = latest[origin];
      let rises = 0;
      let falls = 0;
      for (let age = Math.max(0, fitted.lastAge(origin)); age < fitted.ages - 1; age++) {
        const mean = amount * (factors[age] - 1);
        if (mean < 0) falls -= mean;
        else rises += mean;
        amount += mean;
      }
      const reserve = this.draw(rises) - this.draw(falls);
      byOrigin[origin][run] = reserve;
      total += reserve;
      anyFall ||= falls > 0;
    }
    this.totals[run] = total;
    if (anyFall) this.negativeRuns++;
  }

  /** Gamma with this mean, and variance φ × mean. */
  private draw(mean: number): number {
    const { dispersion } = this.fit;
    return mean > 0 && dispersion > 0 ? dispersion * this.random.gamma(mean / dispersion) : mean;
  }
}
