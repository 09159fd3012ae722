/** The reports as JSON holds them. Programs read these fields, so one may be added but none changed or removed. */
import type { Language } from "../../cells/text";
import type { Explanation } from "../../functions";
import type { Value } from "../../workbook/workbook";

export const REPORT_FORMAT_VERSION = 1;

export type Status = "agrees" | "differs" | "not_checked";
export type Counts = Readonly<Record<Status, number>>;

export interface FileFacts {
  readonly name: string;
  readonly bytes: number;
  readonly sha256: string;
  readonly dateSystem: 1900 | 1904;
}

export interface Difference {
  readonly cell: string;
  readonly saved: Value;
  readonly recomputed: Value;
}

/** One RES function within a formula: its trace, or why it refused its input. */
export type CallReport = Explanation | { readonly id: string; readonly refusal: string };

export interface FormulaReport {
  readonly cell: string;
  /** All the cells that the saved result fills. */
  readonly range: string;
  readonly formula: string;
  readonly status: Status;
  /** Why it was not checked, or how its size differs. */
  readonly reason?: string;
  readonly saved: readonly (readonly Value[])[];
  readonly recomputed?: readonly (readonly Value[])[];
  readonly differenceCount: number;
  readonly differences: readonly Difference[];
  readonly notes: readonly string[];
  readonly calls: readonly CallReport[];
  /** Set where the report's limit left out the tables of the trace, and all but the first cell of the results. */
  readonly shortened?: true;
}

export interface ParameterReport {
  readonly key: string;
  readonly name: string;
  readonly value: Value;
  readonly from: "typed" | "set" | "builtIn" | "default";
  readonly cells: readonly string[];
  /** What each built-in set that has this key says. */
  readonly builtIn: readonly { readonly set: string; readonly value: number; readonly same: boolean }[];
  /** True if no built-in set has this value, or the formula names a set and then overrides it. */
  readonly differs: boolean;
}

export interface LoadReport {
  readonly name: string;
  readonly state: "intact" | "edited" | "missing";
  readonly range?: string;
  readonly source: string;
  readonly file?: { readonly name: string; readonly sha256: string };
  readonly dataDate?: string;
  readonly loadedAt?: string;
}

interface Report {
  readonly formatVersion: typeof REPORT_FORMAT_VERSION;
  /** Of RES. */
  readonly version: string;
  readonly language: Language;
  readonly tolerance: number;
  readonly warnings: readonly string[];
}

export interface AuditReport extends Report {
  readonly format: "res-audit";
  readonly file: FileFacts;
  readonly verdict: "agrees" | "differs" | "incomplete";
  /** Of the RES formulas. */
  readonly counts: Counts;
  readonly cells: readonly FormulaReport[];
  /** The other formulas that feed those. Only the ones that do not agree are listed. */
  readonly feeders: { readonly counts: Counts; readonly cells: readonly FormulaReport[] };
  readonly parameters: readonly ParameterReport[];
  readonly loadedData: readonly LoadReport[];
}

/** A typed cell; a RES formula's cell; another formula's cell; a formula's text; what a name or table refers to. */
export type ChangeKind = "inputs" | "results" | "calculated" | "formulas" | "names";

export interface Change {
  /** A cell's address or, among `names`, the name. */
  readonly at: string;
  /** A defined name or a table that holds the cell. */
  readonly within?: string;
  readonly before: Value;
  readonly after: Value;
}

export interface ComparisonReport extends Report {
  readonly format: "res-comparison";
  readonly before: FileFacts;
  readonly after: FileFacts;
  readonly verdict: "same" | "changed";
  readonly counts: Readonly<Record<ChangeKind, number>>;
  readonly changes: Readonly<Record<ChangeKind, readonly Change[]>>;
}

export type AnyReport = AuditReport | ComparisonReport;
