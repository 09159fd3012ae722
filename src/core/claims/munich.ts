import { sequence } from "../numerics/sequence";
import { sum } from "../numerics/sum";
import type { Triangle } from "./triangle";

/** A spread of ratios this small is rounding: the ratios are all the same. */
const ROUNDING = 1e-12;

/** One of the two triangles, with Mack's f and σ. */
export interface MunichInput {
  readonly triangle: Triangle;
  readonly factors: readonly number[];
  readonly sigmas: readonly number[];
}

/** What the other triangle adds to one side's development. Written for paid P beside incurred I. */
export interface MunichSide extends MunichInput {
  /** q = Σ I / Σ P over the origins observed at each age. */
  readonly ratios: readonly number[];
  /** ρ² = Σ P·(I/P − q)² / (n − 1), over those with P > 0; 0 with under two, or where Σ P is not positive. */
  readonly rhos: readonly number[];
  /** The slope, through the origin, of the factors' residuals on the ratios'; 0 where there are none. */
  readonly lambda: number;
  readonly residualPairs: number;
}

/** Quarg and Mack (2004). Swap the arguments for the incurred side. */
export function munichSide(own: MunichInput, other: Triangle): MunichSide {
  const { triangle, factors, sigmas } = own;
  const spreads = factors.map((_, age) => ratioSpread(triangle, other, age));
  let [products, squares, residualPairs] = [0, 0, 0];
  spreads.forEach(({ ratio, rho }, age) => {
    const origins = triangle.originsWithRatio(age).filter((i) => triangle.at(i, age) > 0 && other.isObserved(i, age));
    if (origins.length < 2 || rho === 0 || sigmas[age] <= ROUNDING * Math.sqrt(triangle.at(origins[0], age))) return;
    for (const origin of origins) {
      const start = triangle.at(origin, age);
      const ofFactor = ((triangle.at(origin, age + 1) / start - factors[age]) * Math.sqrt(start)) / sigmas[age];
      const ofRatio = ((other.at(origin, age) / start - ratio) * Math.sqrt(start)) / rho;
      products += ofFactor * ofRatio;
      squares += ofRatio * ofRatio;
      residualPairs++;
    }
  });
  const lambda = squares > 0 ? products / squares : 0;
  return {
    ...own,
    ratios: spreads.map(({ ratio }) => ratio),
    rhos: spreads.map(({ rho }) => rho),
    lambda,
    residualPairs,
  };
}

function ratioSpread(own: Triangle, other: Triangle, age: number): { ratio: number; rho: number } {
  const origins = sequence(own.origins).filter((i) => own.isObserved(i, age) && other.isObserved(i, age));
  const volume = sum(origins.map((i) => own.at(i, age)));
  if (volume <= 0) return { ratio: 0, rho: 0 };
  const ratio = sum(origins.map((i) => other.at(i, age))) / volume;
  const positive = origins.filter((i) => own.at(i, age) > 0);
  const squares = sum(positive.map((i) => own.at(i, age) * (other.at(i, age) / own.at(i, age) - ratio) ** 2));
  const rho = positive.length > 1 ? Math.sqrt(squares / (positive.length - 1)) : 0;
  return { ratio, rho: rho > ROUNDING * Math.sqrt(volume) ? rho : 0 };
}

/** Both sides advance together, to the last age. */
export function munichUltimates(paid: MunichSide, incurred: MunichSide): { paid: number[]; incurred: number[] } {
  const ultimates = { paid: [] as number[], incurred: [] as number[] };
  for (let origin = 0; origin < paid.triangle.origins; origin++) {
    let [p, i] = [paid.triangle.latest(origin), incurred.triangle.latest(origin)];
    for (let age = Math.max(0, paid.triangle.lastAge(origin)); age < paid.factors.length; age++)
      [p, i] = [advance(paid, age, p, i), advance(incurred, age, i, p)];
    ultimates.paid.push(p);
    ultimates.incurred.push(i);
  }
  return ultimates;
}

/** P·(f + λ·σ/ρ·(I/P − q)), multiplied out so that P may be 0. With no ρ it is the chain ladder's step. */
function advance(
  { factors, sigmas, ratios, rhos, lambda }: MunichSide,
  age: number,
  own: number,
  other: number,
): number {
  const pull = rhos[age] > 0 ? (lambda * sigmas[age]) / rhos[age] : 0;
  return own * factors[age] + pull * (other - ratios[age] * own);
}
