import type { Text } from "../../cells/text";
import type { Value } from "../../workbook/workbook";
import { shownValue } from "./page";
import type { AnyReport, AuditReport, ChangeKind, ComparisonReport, FormulaReport } from "./types";
import { CHANGE_KINDS, STATUSES, VERDICTS, WORDS } from "./words";

/** A terminal gets this many entries of each list; the report has the rest. */
const ENTRIES_LISTED = 20;
const DIFFERENCES_LISTED = 3;

export function verdictOf(report: AnyReport): Text {
  return report.format === "res-audit" && report.cells.length === 0 ? VERDICTS.none : VERDICTS[report.verdict];
}

/** The formulas that differ, then those that were not checked. */
export function findingsOf({ cells, feeders }: AuditReport): FormulaReport[] {
  const all = [...cells, ...feeders.cells];
  return ["differs", "not_checked"].flatMap((wanted) => all.filter(({ status }) => status === wanted));
}

/** A report in a few lines of plain text, which end in the verdict. */
export function summaryOf(report: AnyReport): string[] {
  const { language, tolerance, warnings } = report;
  return [
    ...(report.format === "res-audit" ? auditLines(report) : comparisonLines(report)),
    `${WORDS.tolerance[language]}: ${WORDS.toleranceRule(tolerance)[language]}`,
    ...warnings,
    verdictOf(report)[language],
  ];
}

function andMore(count: number, { language }: AnyReport): string[] {
  return count > 0 ? [`  … ${WORDS.andMore(count)[language]}`] : [];
}

function auditLines(report: AuditReport): string[] {
  const { language } = report;
  const named = (name: Text, value: Value): string => `${name[language].toLowerCase()} ${shownValue(value, language)}`;
  const lines = ({ cell, status, formula, reason, differences, differenceCount }: FormulaReport): string[] => [
    `${cell} ${STATUSES[status][language]}: ${formula}`,
    ...(reason ? [`  ${reason}`] : []),
    ...differences
      .slice(0, DIFFERENCES_LISTED)
      .map(
        ({ cell, saved, recomputed }) =>
          `  ${cell}: ${named(WORDS.saved, saved)}; ${named(WORDS.recomputed, recomputed)}`,
      ),
    ...andMore(differenceCount - DIFFERENCES_LISTED, report),
  ];
  const findings = findingsOf(report);
  return [
    ...findings.slice(0, ENTRIES_LISTED).flatMap(lines),
    ...andMore(findings.length - ENTRIES_LISTED, report),
    `${WORDS.resFormulas[language]}: ${WORDS.tally(report.counts)[language]}`,
    `${WORDS.feeders[language]}: ${WORDS.tally(report.feeders.counts)[language]}`,
  ];
}

function comparisonLines(report: ComparisonReport): string[] {
  const { language, counts, changes } = report;
  return (Object.keys(CHANGE_KINDS) as ChangeKind[]).flatMap((kind) => [
    `${CHANGE_KINDS[kind][language]}: ${counts[kind]}`,
    ...changes[kind].slice(0, ENTRIES_LISTED).map(({ at, within, before, after }) => {
      return `  ${at}${within ? ` (${within})` : ""}: ${shownValue(before, language)} → ${shownValue(after, language)}`;
    }),
    ...andMore(counts[kind] - ENTRIES_LISTED, report),
  ]);
}
