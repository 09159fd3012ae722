import { Fault } from "../findings";
import { leastSquares, type LeastSquares } from "../numerics/least-squares";
import { localMinimum, type Trial } from "../numerics/minimum";
import { sequence } from "../numerics/sequence";
import type { Work } from "../work";

const GRID_POINTS = 40;
/** How many of the grid's local minima are refined. */
const STARTS = 12;
/** τ is searched from a quarter of the first tenor, below which a hump cannot be seen, to 30 years. */
const SHORTEST_TAU_SHARE = 0.25;
const LONGEST_TAU = 30;
/** Two τ closer than 2% are one hump, whose two betas would grow without bound. */
const LEAST_LOG_GAP = 0.02;
const EDGE_TOLERANCE = 1e-5;

/** β0, β1, β2 and τ1; or Svensson's, with β3 and τ2. */
export interface NelsonSiegel {
  readonly betas: readonly number[];
  readonly taus: readonly number[];
}

export interface NelsonSiegelFit extends NelsonSiegel {
  readonly rmse: number;
  /** Whether a τ stopped at a bound of the search. */
  readonly isAtEdge: boolean;
}

/**
 * Nelson and Siegel (1987), and Svensson (1994). With x = t / τ and f(x) = (1 − e^−x) / x:
 *
 *     rate = β0 + β1·f(x1) + β2·(f(x1) − e^−x1) + β3·(f(x2) − e^−x2)
 */
export function nelsonSiegelRate({ betas, taus }: NelsonSiegel, tenor: number): number {
  return loadings([tenor], taus).reduce((rate, [loading], i) => rate + betas[i] * loading, 0);
}

/** Least squares in the rates. Each τ of `given` that is undefined is searched on a grid, and then refined. */
export function* fitNelsonSiegel(
  tenors: readonly number[],
  rates: readonly number[],
  given: readonly (number | undefined)[],
): Work<NelsonSiegelFit> {
  const free = given.filter((tau) => tau === undefined).length;
  const needed = given.length + 2 + free;
  if (tenors.length < needed) throw new Fault("tooFewRates", { count: tenors.length, needed });
  const [low, high] = [Math.log(Math.min(tenors[0] * SHORTEST_TAU_SHARE, 1)), Math.log(LONGEST_TAU)];
  const tausAt = (logs: readonly number[]): number[] => {
    let next = 0;
    return given.map((tau) => tau ?? Math.exp(logs[next++]));
  };
  const clearance = (logs: readonly number[]): number => {
    const [first, second] = tausAt(logs);
    const gap = second === undefined || free === 0 ? Infinity : Math.abs(Math.log(first / second)) - LEAST_LOG_GAP;
    return Math.min(gap, ...logs.map((log) => Math.min(log - low, high - log)));
  };
  const fitAt = (logs: readonly number[]): LeastSquares | undefined =>
    clearance(logs) < 0 ? undefined : leastSquares(loadings(tenors, tausAt(logs)), rates);

  const logs = free === 0 ? [] : yield* search((point) => fitAt(point)?.squaredError ?? Infinity, free, low, high);
  const fit = logs && fitAt(logs);
  if (!logs || !fit) throw new Fault("betasNotConverged", {});
  const rmse = Math.sqrt(fit.squaredError / tenors.length);
  return { betas: fit.coefficients, taus: tausAt(logs), rmse, isAtEdge: clearance(logs) < EDGE_TOLERANCE };
}

/** What each beta multiplies, at each tenor. */
function loadings(tenors: readonly number[], taus: readonly number[]): number[][] {
  const f = (x: number): number => (x === 0 ? 1 : -Math.expm1(-x) / x);
  const humps = taus.map((tau) => tenors.map((t) => f(t / tau) - Math.exp(-t / tau)));
  return [tenors.map(() => 1), tenors.map((t) => f(t / taus[0])), ...humps];
}

/** The error has several valleys, so the best few of a grid are each followed to their floor. */
function* search(
  costAt: (point: readonly number[]) => number,
  dimensions: number,
  low: number,
  high: number,
): Work<readonly number[] | undefined> {
  const step = (high - low) / GRID_POINTS;
  const strides = sequence(dimensions).map((axis) => GRID_POINTS ** axis);
  const grid: Trial[] = [];
  for (let cell = 0; cell < GRID_POINTS ** dimensions; cell++) {
    const point = strides.map((stride) => low + step * ((Math.floor(cell / stride) % GRID_POINTS) + 0.5));
    grid.push({ point, cost: costAt(point) });
    yield;
  }
  const isFloor = ({ cost }: Trial, cell: number): boolean =>
    cost < Infinity && !strides.some((stride) => grid[cell - stride]?.cost < cost || grid[cell + stride]?.cost < cost);
  let best: Trial | undefined;
  for (const { point } of grid
    .filter(isFloor)
    .sort((a, b) => a.cost - b.cost)
    .slice(0, STARTS)) {
    const found = yield* localMinimum(costAt, point, step / 2);
    if (!found) return undefined;
    if (!best || found.cost < best.cost) best = found;
  }
  return best?.point;
}
