// The pensions of disability and of survivors, and what the insurer adds to fund them (Ley 100, arts. 40, 48, 70 and 77).

export type Cause = "disability" | "survivors" | "pensioner_death";

/** A share of the income base, which grows with each whole block of weeks after `afterWeeks`. */
export interface Scale {
  readonly share: number;
  readonly perBlock: number;
  readonly afterWeeks: number;
}

export interface Scales {
  readonly blockWeeks: number;
  readonly highestShare: number;
  /** From the highest degree of disability down. */
  readonly disability: readonly (Scale & { readonly fromDegree: number })[];
  readonly death: Scale;
}

/** The pension as a share of the income base; undefined for a degree of disability that gives none. */
export function pensionShare(scales: Scales, cause: Cause, weeks: number, degree: number): number | undefined {
  if (cause === "pensioner_death") return 1;
  const scale = cause === "survivors" ? scales.death : scales.disability.find(({ fromDegree }) => degree >= fromDegree);
  if (!scale) return undefined;
  const blocks = Math.floor(Math.max(0, weeks - scale.afterWeeks) / scales.blockWeeks);
  return Math.min(scale.share + blocks * scale.perBlock, scales.highestShare);
}

export function pensionAmount(incomeBase: number, share: number, minimumWage: number): number {
  return Math.max(incomeBase * share, minimumWage);
}

export function sumaAdicional(capitalNeeded: number, savings: number, bono: number): number {
  return Math.max(0, capitalNeeded - savings - bono);
}
