import packageFile from "../../package.json";
import type { Text } from "../cells/text";
import { checkpoint } from "../files/progress";
import { parseRegister, REGISTER_KEY } from "../workbook/register";
import { isError } from "../workbook/workbook";
import { checkFormula } from "./check";
import { Cells } from "./formula/cells";
import { checkLoad } from "./loaded-data";
import type { AuditedFile, AuditOptions } from "./open";
import { FormulaReporter } from "./report/formulas";
import { type AuditReport, type FormulaReport, REPORT_FORMAT_VERSION } from "./report/types";
import { WARNINGS } from "./report/words";
import { resFormulasOf } from "./res-formulas";
import type { SavedBook } from "./saved-book";
import { DEFAULT_TOLERANCE } from "./tolerance";

/** How long the audit may hold the event loop before it pauses. */
const SLICE_MS = 100;

/**
 * Checks each RES formula, and each other formula that feeds one, against the saved values that it refers to. If every
 * link of a chain holds, its end follows from its typed inputs; if one does not, the report names that link alone.
 */
export async function audit({ book, facts }: AuditedFile, options: AuditOptions): Promise<AuditReport> {
  const { language, tolerance = DEFAULT_TOLERANCE } = options;
  const own = new Set(resFormulasOf(book));
  const cells = new Cells(book);
  const reporter = new FormulaReporter(language);
  const group = (): { counts: { agrees: number; differs: number; not_checked: number }; cells: FormulaReport[] } => ({
    counts: { agrees: 0, differs: 0, not_checked: 0 },
    cells: [],
  });
  const [res, feeders] = [group(), group()];
  let [done, pauseAt] = [0, 0];
  for (const formula of own) cells.feeders.add(formula);
  // The set grows as the loop reads cells.
  for (const formula of cells.feeders) {
    const check = checkFormula(cells, formula, tolerance);
    const into = own.has(formula) ? res : feeders;
    into.counts[check.status]++;
    if (into === res || check.status !== "agrees") into.cells.push(reporter.report(check));
    done++;
    if (Date.now() < pauseAt) continue;
    await checkpoint(options, done / cells.feeders.size);
    pauseAt = Date.now() + SLICE_MS;
  }

  const register = parseRegister(book.records.get(REGISTER_KEY));
  const loadedData =
    typeof register === "string" ? [] : await Promise.all(register.map((entry) => checkLoad(book, entry)));
  const parameters = reporter.parameters.all;
  const findings = { ...res, feeders, parameters, loadedData };
  const warnings = [
    ...warningsOf(book, findings),
    ...(typeof register === "string" ? [WARNINGS.register[register]] : []),
  ];
  const isComplete = own.size > 0 && res.counts.not_checked === 0;
  return {
    format: "res-audit",
    formatVersion: REPORT_FORMAT_VERSION,
    version: packageFile.version,
    language,
    file: facts,
    tolerance,
    verdict: res.counts.differs + feeders.counts.differs > 0 ? "differs" : isComplete ? "agrees" : "incomplete",
    warnings: warnings.map((warning) => warning[language]),
    ...findings,
  };
}

function warningsOf(
  book: SavedBook,
  report: Pick<AuditReport, "cells" | "feeders" | "parameters" | "loadedData">,
): Text[] {
  const edited = report.loadedData.filter(({ state }) => state !== "intact").map(({ name }) => name);
  const unusual = new Set(report.parameters.filter(({ differs }) => differs).map(({ name }) => name));
  const failing = report.cells.filter(({ status, saved }) => status === "agrees" && isError(saved[0][0])).length;
  const { not_checked: asSaved } = report.feeders.counts;
  return [
    edited.length > 0 && WARNINGS.edited(edited.join(", ")),
    unusual.size > 0 && WARNINGS.parameters([...unusual].join(", ")),
    failing > 0 && WARNINGS.errors(failing),
    asSaved > 0 && WARNINGS.takenAsSaved(asSaved),
    book.dateSystem === 1904 && WARNINGS.dates1904,
    book.manualCalculation && WARNINGS.manual,
    book.precisionAsDisplayed && WARNINGS.asDisplayed,
    report.cells.some(({ shortened }) => shortened) && WARNINGS.shortened,
  ].filter((warning): warning is Text => Boolean(warning));
}
