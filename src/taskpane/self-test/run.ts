import { watchCalls, type RawCall } from "../../addin/call-watch";
import { recentErrors } from "../../addin/recent-errors";
import { toRange } from "../../cells/cell";
import { text, type Language, type Text } from "../../cells/text";
import { evaluateNow } from "../../functions";
import { areaAt } from "../../workbook/address";
import { isError, type Value, type Workbook } from "../../workbook/workbook";
import { writeNewSheet } from "../new-sheet";
import type { Work } from "../work";
import { CASES, FIRST_CASE_ROW, MARKS, RESULT_COLUMN, selfTestSheet, type Case } from "./cases";

const TOLERANCE = 1e-9;
const LONGEST_SHOWN = 80;
const NOT_SEEN = text("not seen", "no se observó");

export interface Verdict extends Case {
  readonly result: Value;
  readonly passed: boolean;
}

export interface SelfTestReport {
  readonly sheet: string;
  readonly verdicts: readonly Verdict[];
  /** How this host passes things to a function. */
  readonly findings: readonly (readonly [Text, string])[];
}

export function verdictWord(passed: boolean): Text {
  return passed ? text("passes", "correcto") : text("FAILS", "FALLA");
}

function agrees(result: Value, expected: Case["expected"]): boolean {
  if (typeof expected === "string") return (isError(result) ? result.error : result) === expected;
  return typeof result === "number" && Math.abs(result - expected) <= TOLERANCE * expected;
}

/** What the probes' calls received, written as JSON so that null, "" and 0 can be told apart. */
function observed(calls: readonly RawCall[], language: Language): [Text, string][] {
  const marked = (mark: number): RawCall | undefined => calls.find(({ data }) => toRange(data[0]).at(-1)?.[1] === mark);
  const shown = (call: RawCall | undefined, pick: (call: RawCall) => unknown): string =>
    call ? (JSON.stringify(pick(call)) ?? "undefined").slice(0, LONGEST_SHOWN) : NOT_SEEN[language];
  const [blank, date] = [marked(MARKS.blank), marked(MARKS.date)];
  const pair = calls.find(({ options }) => JSON.stringify(options ?? "").includes('"start"'));
  return [
    [text("A blank cell arrives as", "Una celda vacía llega como"), shown(blank, ({ data }) => toRange(data[0])[2][0])],
    [text("A typed number arrives as", "Un número escrito llega como"), shown(blank, ({ data }) => data[1])],
    [text("No options arrive as", "Sin opciones llega"), shown(blank, ({ options }) => options)],
    [text("A pair arrives as", "Un par llega como"), shown(pair, ({ options }) => options)],
    [text("2026-12-31 arrives as", "2026-12-31 llega como"), shown(date, ({ data }) => toRange(data[0])[1][0])],
  ];
}

async function calculate(workbook: Workbook, language: Language, work?: Work): Promise<[string, RawCall[]]> {
  const calls: RawCall[] = [];
  const stop = watchCalls((call) => call.id === "DISCOUNT" && calls.push(call));
  try {
    const sheet = await writeNewSheet(workbook, selfTestSheet(language), work);
    await workbook.calculated();
    return [sheet, calls];
  } finally {
    stop();
  }
}

/** Writes the known cases to a new sheet, lets the host calculate them, and adds the verdicts and findings there. */
export async function runSelfTest(workbook: Workbook, language: Language, work?: Work): Promise<SelfTestReport> {
  const lastError = recentErrors()[0];
  const [sheet, calls] = await calculate(workbook, language, work);
  const corner = { sheet, row: FIRST_CASE_ROW, column: RESULT_COLUMN };
  const results = await workbook.read(areaAt(corner, CASES.length));
  const verdicts = CASES.map((known, row) => ({
    ...known,
    result: results[row][0],
    passed: agrees(results[row][0], known.expected),
  }));
  const heard = recentErrors()[0] === lastError ? text("no", "no") : text("yes", "sí");
  const findings: [Text, string][] = [
    ...observed(calls, language),
    [text("Date system", "Sistema de fechas"), String(await workbook.dateSystem())],
    [text("Errors reach the pane", "Los errores llegan al panel"), heard[language]],
    [text("Version of RES", "Versión de RES"), String(evaluateNow("VERSION", []).cells[0][0])],
  ];
  await workbook.write(
    { ...corner, column: RESULT_COLUMN + 1 },
    verdicts.map(({ passed }) => [verdictWord(passed)[language]]),
  );
  await workbook.write(
    { sheet, row: FIRST_CASE_ROW + CASES.length + 1, column: 0 },
    findings.map(([label, finding]) => [label[language], finding]),
  );
  return { sheet, verdicts, findings };
}
