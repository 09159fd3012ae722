import type { Text } from "../../cells/text";
import { formulaHtml } from "./formula-html";
import { gap, h, type Html, Page, type Piece, shownValue } from "./page";
import { findingsOf, verdictOf } from "./summary";
import type {
  AnyReport,
  AuditReport,
  ChangeKind,
  ComparisonReport,
  FileFacts,
  LoadReport,
  ParameterReport,
} from "./types";
import { CHANGE_KINDS, LOAD_STATES, ORIGINS, STATUSES, WORDS } from "./words";

const CELLS_NAMED = 4;

/** A report as one page that needs no other file. */
export function reportHtml(report: AnyReport): string {
  const page = new Page(report.language);
  return report.format === "res-audit"
    ? page.document(WORDS.audit, report.file.name, auditBody(page, report))
    : page.document(WORDS.comparison, `${report.before.name} → ${report.after.name}`, comparisonBody(page, report));
}

function opening(page: Page, report: AnyReport, facts: readonly (readonly [Text, Piece])[], scope: Text): Piece {
  return [
    h`<p class="verdict ${report.verdict}">${page.say(verdictOf(report))}</p>`,
    page.list(report.warnings),
    page.facts([
      ...facts,
      [WORDS.tolerance, page.say(WORDS.toleranceRule(report.tolerance))],
      [WORDS.version, report.version],
    ]),
    h`<p class="aside">${page.say(scope)}</p>`,
  ];
}

function fileHtml({ name, sha256 }: Pick<FileFacts, "name" | "sha256">): Html {
  return h`${name}<br><code>SHA-256 ${sha256}</code>`;
}

function auditBody(page: Page, report: AuditReport): Piece {
  const findings = findingsOf(report);
  const agreeing = report.cells.filter(({ status }) => status === "agrees");
  const facts = [
    [WORDS.resFormulas, page.say(WORDS.tally(report.counts))],
    [WORDS.feeders, page.say(WORDS.tally(report.feeders.counts))],
    [WORDS.file, fileHtml(report.file)],
  ] as const;
  return [
    opening(page, report, facts, WORDS.scope),
    findings.length > 0 && [page.heading(WORDS.findings), findings.map((cell) => formulaHtml(page, cell))],
    report.parameters.length > 0 && [page.heading(WORDS.parameters), parametersHtml(page, report.parameters)],
    page.heading(WORDS.loadedData),
    report.loadedData.length > 0 ? loadsHtml(page, report.loadedData) : h`<p>${page.say(WORDS.noLoadedData)}</p>`,
    agreeing.length > 0 && [page.heading(WORDS.agreeing), agreeing.map((cell) => formulaHtml(page, cell))],
  ];
}

function parametersHtml(page: Page, parameters: readonly ParameterReport[]): Html {
  const rows = parameters.map(({ name, value, from, cells, builtIn, differs }) => {
    const sets = builtIn.map(
      ({ set, value, same }) => h`<div>${same ? "=" : "≠"} ${set}: ${shownValue(value, page.language)}</div>`,
    );
    const more = cells.length > CELLS_NAMED ? ` ${page.say(WORDS.andMore(cells.length - CELLS_NAMED))}` : "";
    const title = h`${name} ${differs && page.tag("differs", STATUSES.differs)}`;
    return [title, value, page.say(ORIGINS[from]), h`${sets}`, cells.slice(0, CELLS_NAMED).join(", ") + more];
  });
  return page.table([WORDS.name, WORDS.value, WORDS.origin, WORDS.builtIn, WORDS.cells], rows);
}

function loadsHtml(page: Page, loads: readonly LoadReport[]): Html {
  const rows = loads.map(({ name, state, range, source, file, dataDate, loadedAt }) => [
    name,
    page.tag(state, LOAD_STATES[state]),
    h`${range}`,
    h`${source}${file && h`<br>${fileHtml(file)}`}`,
    h`${dataDate}`,
    h`${loadedAt}`,
  ]);
  return page.table([WORDS.name, WORDS.state, WORDS.cells, WORDS.source, WORDS.dataDate, WORDS.loadedAt], rows);
}

function comparisonBody(page: Page, report: ComparisonReport): Piece {
  const kinds = Object.keys(CHANGE_KINDS) as ChangeKind[];
  const facts = [
    ...kinds.map((kind) => [CHANGE_KINDS[kind], report.counts[kind]] as const),
    [WORDS.before, fileHtml(report.before)] as const,
    [WORDS.after, fileHtml(report.after)] as const,
  ];
  const section = (kind: ChangeKind): Piece => {
    const rows = report.changes[kind].map(({ at, within = "", before, after }) =>
      kind === "names" ? ["", at, before, after, ""] : [at, within, before, after, gap(before, after)],
    );
    const headers = [WORDS.cell, WORDS.name, WORDS.before, WORDS.after, WORDS.difference];
    return rows.length > 0 && [page.heading(CHANGE_KINDS[kind]), page.table(headers, rows)];
  };
  return [opening(page, report, facts, WORDS.comparisonScope), kinds.map(section)];
}
