import type { Page } from "playwright-core";
import type { Workbook } from "../../src/workbook/workbook";

/** The page's own workbook (`window.resWorkbook`), driven from the test. Listeners cannot cross over. */
export function pageWorkbook(page: Page): Workbook {
  const forward = (method: string | symbol) =>
    method === "then"
      ? undefined
      : (...args: unknown[]) =>
          page.evaluate(([name, values]) => window["resWorkbook"][name](...values), [method, args]);
  return new Proxy({} as Workbook, { get: (_, method) => forward(method) });
}
