import type { Language } from "../../cells/text";
import { type Explanation, messageOf, Refusal } from "../../functions";
import { areaAt, fullAddress } from "../../workbook/address";
import type { Check } from "../check";
import type { ResCall } from "../formula/evaluation";
import { shownFormula } from "../formula/syntax";
import type { Grid } from "../formula/values";
import { AUDIT_LIMITS } from "../limits";
import { Parameters } from "../parameters";
import { sourceOf } from "../saved-book";
import type { CallReport, FormulaReport } from "./types";
import { WARNINGS } from "./words";

/** A lone cell is always reported, so it takes no room. */
const roomFor = (grid: Grid | undefined): number => (grid ? grid.length * grid[0].length - 1 : 0);

/** Turns checks into their entries in the report, and keeps the report within its limit. */
export class FormulaReporter {
  readonly parameters = new Parameters();
  /** The formulas that agree cannot use up the room of those that do not. */
  private readonly used = { agreeing: 0, others: 0 };

  constructor(private readonly language: Language) {}

  report(check: Check): FormulaReport {
    const { formula, status, saved, recomputed, differenceCount, differences } = check;
    const cell = fullAddress(areaAt(formula.area));
    const calls = check.calls.map((call) => this.explained(cell, call));
    const notes = calls.flatMap((call) => ("refusal" in call ? [call.refusal] : call.notes));
    const whole: FormulaReport = {
      cell,
      range: fullAddress(formula.area),
      formula: shownFormula(sourceOf(formula)),
      status,
      reason: check.reason?.[this.language],
      saved,
      recomputed,
      differenceCount,
      differences,
      notes: [...new Set(notes), ...(check.isCut ? [WARNINGS.cutResult[this.language]] : [])],
      calls,
    };
    const steps = calls.flatMap((call) => ("refusal" in call ? [] : [...call.steps, ...call.results]));
    const size = steps.reduce((sum, { cells }) => sum + roomFor(cells), roomFor(saved) + roomFor(recomputed));
    const share = status === "agrees" ? "agreeing" : "others";
    if (this.used[share] + size > AUDIT_LIMITS.reportCells) return shortened(whole);
    this.used[share] += size;
    return whole;
  }

  private explained(cell: string, { id, args, outcome }: ResCall): CallReport {
    try {
      if (outcome instanceof Refusal) throw outcome;
      const explanation = outcome.explain(this.language);
      this.parameters.add(cell, explanation, args);
      return explanation;
    } catch (error) {
      return { id, refusal: messageOf(error)[this.language] };
    }
  }
}

function shortened(report: FormulaReport): FormulaReport {
  const figuresOf = (steps: Explanation["steps"]): Explanation["steps"] => steps.filter(({ cells }) => !cells);
  const calls = report.calls.map((call) =>
    "refusal" in call ? call : { ...call, steps: figuresOf(call.steps), results: figuresOf(call.results) },
  );
  const { saved, recomputed } = report;
  return { ...report, calls, saved: [[saved[0][0]]], recomputed: recomputed && [[recomputed[0][0]]], shortened: true };
}
