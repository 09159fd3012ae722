import type { Explanation } from "../../functions";
import { gap, h, type Html, type Page, type Piece, shownValue } from "./page";
import type { CallReport, FormulaReport } from "./types";
import { STATUSES, WORDS } from "./words";

/** One formula: its status, both values, its notes and its trace. One that does not agree starts open. */
export function formulaHtml(page: Page, report: FormulaReport): Html {
  const { range, formula, status, reason, notes, calls, shortened } = report;
  const summary = h`<summary>${page.tag(status, STATUSES[status])} <b>${range}</b> <code>${formula}</code></summary>`;
  const body = [
    reason && h`<p>${reason}</p>`,
    valuesHtml(page, report),
    page.list(notes),
    shortened && h`<p class="aside">${page.say(WORDS.shortened)}</p>`,
    calls.map((call) => traceHtml(page, call)),
  ];
  return h`<details${status !== "agrees" && " open"}>${summary}${body}</details>\n`;
}

function valuesHtml(page: Page, { cell, saved, recomputed, differences, differenceCount }: FormulaReport): Piece {
  const isOneCell = [saved, recomputed ?? saved].every((grid) => grid.length * grid[0].length === 1);
  const pairs =
    isOneCell && differenceCount === 0
      ? [{ cell, saved: saved[0][0], recomputed: recomputed?.[0][0] ?? "" }]
      : differences;
  const rows = pairs.map((pair) => [pair.cell, pair.saved, pair.recomputed, gap(pair.recomputed, pair.saved)]);
  const whole = (title: string, grid: FormulaReport["recomputed"]): Piece => {
    const cells = !isOneCell && grid?.map((row) => row.map((value) => value ?? ""));
    return cells && h`<details><summary>${title}</summary>${page.table([], cells)}</details>`;
  };
  return [
    rows.length > 0 && page.table([WORDS.cell, WORDS.saved, WORDS.recomputed, WORDS.difference], rows),
    differenceCount > differences.length && h`<p>${page.say(WORDS.andMore(differenceCount - differences.length))}</p>`,
    whole(page.say(WORDS.saved), saved),
    whole(page.say(WORDS.recomputed), recomputed),
  ];
}

function traceHtml(page: Page, call: CallReport): Piece {
  if ("refusal" in call) return false;
  const given = [
    ...call.arguments.map(({ name, value }) => [name, value, ""]),
    ...call.parameters.map(({ name, value, origin }) => [name, value, origin]),
  ];
  const step = ({ name, value = "", formula, cells }: Explanation["steps"][number]): Html =>
    cells
      ? h`<h3>${name}</h3>${page.table([], cells)}`
      : h`<p>${name}${value !== "" && h`: <b>${shownValue(value, page.language)}</b>`} <span class="aside">${formula}</span></p>`;
  const body = [
    h`<p>${call.summary} <span class="aside">${call.source}</span></p>`,
    given.length > 0 && page.table([WORDS.name, WORDS.value, WORDS.origin], given),
    [...call.steps, ...call.results].map(step),
  ];
  return h`<details><summary>${page.say(WORDS.trace)}: RES.${call.id}</summary>${body}</details>`;
}
