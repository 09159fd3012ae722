import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Browser } from "playwright-core";
import type { Workbook } from "../../../src/workbook/workbook";
import { DIST, openPage } from "../browser";
import { openHeadlessSheet } from "../headless-sheet";
import { workbookObject, type ExcelState } from "./object-model";
import { answerRequest } from "./protocol";

const ERRORS = { 0: "#VALUE!", 1: "#N/A", 5: "#DIV/0!", 6: "#NUM!", 7: "#VALUE!", 8: "#NULL!" };

export interface ExcelOptions {
  /** Office's display language. */
  locale?: "es-ES" | "en-US";
  dateSystem?: 1900 | 1904;
  /** How a blank cell reaches a function, which differs by version of Excel. */
  blank?: null | "" | 0;
}

/** The arguments of a formula as Excel passes them, by the parameters that the metadata declares. */
function passed(parameters, args: unknown[], blank: unknown) {
  const shaped = (argument, { dimensionality }) => {
    if (argument === null || argument === undefined) return null;
    const rows = Array.isArray(argument) ? argument.map((row) => row.map((cell) => cell ?? blank)) : [[argument]];
    return dimensionality === "matrix" ? rows : rows[0][0];
  };
  return parameters.map((parameter, index) =>
    parameter.repeating
      ? args.slice(index).map((argument) => shaped(argument, parameter))
      : shaped(args[index], parameter),
  );
}

/**
 * Opens the built add-in's page, 320 px wide, under the real office.js in a simulated Excel. Univer's engine holds the
 * cells and calls each RES formula through office.js. It shows what office.js does, not what Excel does.
 *
 * - `workbook` is the user's hand: read and write cells, or select one, which tells the pane.
 * - `call("DISCOUNT", flows, 0.05)` gives `{ value }`, or `{ error, message }`.
 * - `state` has the formats, charts and XML parts that were written.
 * - `failOn((action, args) => …)` makes matching actions fail, such as `setFormulas` or `Add`.
 */
export async function openExcel(
  browser: Browser,
  { locale = "es-ES", dateSystem = 1900, blank = null }: ExcelOptions = {},
) {
  const { functions } = JSON.parse(readFileSync(join(DIST, "functions.json"), "utf8"));
  const { page, problems } = await openPage(browser, "https://localhost:3000", {
    viewport: { width: 320, height: 760 },
  });
  const waiting = new Map<number, (answer) => void>();
  let shouldFail: (action: string, args: unknown[]) => boolean = () => false;
  let calls = 0;

  async function call(id: string, ...args: unknown[]): Promise<{ value?; error?: string; message?: string }> {
    const { parameters } = functions.find((entry) => entry.id === id);
    const invocation = JSON.stringify([++calls, id, passed(parameters, args, blank), "Hoja1!A1", 0]);
    const answer = new Promise<object>((settle) => waiting.set(calls, settle));
    await page.evaluate((text) => window["excelEvents"].callFunction(text), invocation);
    return answer;
  }

  const formulaOf = (id: string) => async (args: unknown[]) => {
    const { value, error } = await call(id, ...args);
    if (error) throw new Error(error);
    return Array.isArray(value) ? value : [[value]];
  };
  const sheet = openHeadlessSheet(new Map(functions.map(({ id }) => [`RES.${id}`, formulaOf(id)])));
  const state: ExcelState = { ...sheet, formats: [], charts: [], xmlParts: new Map(), dateSystem };
  sheet.workbook.onSelectionChanged(() => {
    page.evaluate(() => window["excelEvents"].selectionChanged()).catch(() => undefined);
  });
  page.on("close", sheet.close);

  let markRegistered: () => void;
  const registered = new Promise<void>((mark) => (markRegistered = mark));
  const ready = {
    NotifyActionHandlerReady() {},
    _SetOsfControlContainerReadyForCustomFunctions: () => markRegistered(),
  };
  const service = {
    ...ready,
    SetInvocationArrayResults(answers) {
      for (const [id, succeeded, value, code] of answers) {
        waiting.get(id)!(succeeded ? { value } : { error: ERRORS[code], message: value });
      }
    },
  };
  const roots = {
    workbook: { ...workbookObject(state), ...ready },
    service,
    onAction(action: string, args: unknown[]) {
      if (shouldFail(action, args)) throw new Error("Excel no pudo completar la operación.");
    },
  };

  await page.exposeFunction("excelRequest", (request: string) => answerRequest(request, roots));
  await page.addInitScript((name) => (window["excelLocale"] = name), locale);
  await page.addInitScript({ path: join(__dirname, "host-bridge.js") });
  await page.goto("https://localhost:3000/taskpane.html");
  await registered;
  const failOn = (test: typeof shouldFail) => void (shouldFail = test);
  return { page, problems, workbook: sheet.workbook as Workbook, state, call, failOn };
}
