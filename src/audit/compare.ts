import packageFile from "../../package.json";
import { checkpoint } from "../files/progress";
import { areaAt, fullAddress, overlap, parseAddress } from "../workbook/address";
import type { Area, Position, Value } from "../workbook/workbook";
import { shownFormula } from "./formula/syntax";
import { AUDIT_LIMITS } from "./limits";
import type { AuditedFile, AuditOptions } from "./open";
import { type Change, type ChangeKind, type ComparisonReport, REPORT_FORMAT_VERSION } from "./report/types";
import { WARNINGS } from "./report/words";
import { resFormulasOf } from "./res-formulas";
import { type SavedBook, type SavedFormula, SavedSheet, sheetNamed, sourceOf } from "./saved-book";
import { agree, DEFAULT_TOLERANCE } from "./tolerance";

/** Print areas and filters are names too, but no part of a calculation. */
const EXCEL_OWN_NAME = /^_xl/i;

class Changes {
  readonly counts = { inputs: 0, results: 0, calculated: 0, formulas: 0, names: 0 };
  readonly listed: Record<ChangeKind, Change[]> = { inputs: [], results: [], calculated: [], formulas: [], names: [] };

  constructor(private readonly blocks: readonly { name: string; area: Area }[]) {}

  add(kind: ChangeKind, at: Position | string, before: Value, after: Value): void {
    if (++this.counts[kind] > AUDIT_LIMITS.changesListed) return;
    if (typeof at === "string") return void this.listed[kind].push({ at, before, after });
    const within = this.blocks.find(({ area }) => overlap(area, areaAt(at)))?.name;
    this.listed[kind].push({ at: fullAddress(at), within, before, after });
  }
}

/** What changed between two saved workbooks, cell by cell at the same address. Nothing is recomputed. */
export async function compare(
  before: AuditedFile,
  after: AuditedFile,
  options: AuditOptions,
): Promise<ComparisonReport> {
  const { language, tolerance = DEFAULT_TOLERANCE } = options;
  const books = [before.book, after.book];
  const changes = new Changes([...blocksOf(after.book), ...blocksOf(before.book)]);
  const res = new Set(books.flatMap(resFormulasOf));
  const names = [...after.book.sheets, ...before.book.sheets.filter(({ name }) => !sheetNamed(after.book, name))].map(
    ({ name }) => name,
  );
  for (const [index, name] of names.entries()) {
    await checkpoint(options, index / names.length);
    const [old, now] = books.map((book) => sheetNamed(book, name) ?? new SavedSheet(name));
    compareSheets(old, now, res, tolerance, changes);
  }
  const [oldNames, newNames] = books.map(definitionsOf);
  for (const name of new Set([...newNames.keys(), ...oldNames.keys()]))
    if (oldNames.get(name) !== newNames.get(name))
      changes.add("names", name, oldNames.get(name) ?? null, newNames.get(name) ?? null);

  const counts = Object.values(changes.counts);
  const lone = names.filter((name) => books.some((book) => !sheetNamed(book, name)));
  const isShifted = before.book.dateSystem !== after.book.dateSystem;
  const warnings = [
    ...(lone.length > 0 ? [WARNINGS.loneSheets(lone.join(", "))] : []),
    ...(isShifted ? [WARNINGS.dateSystems] : []),
    ...(counts.some((count) => count > AUDIT_LIMITS.changesListed) ? [WARNINGS.moreChanges] : []),
  ];
  return {
    format: "res-comparison",
    formatVersion: REPORT_FORMAT_VERSION,
    version: packageFile.version,
    language,
    before: before.facts,
    after: after.facts,
    tolerance,
    verdict: isShifted || counts.some((count) => count > 0) ? "changed" : "same",
    warnings: warnings.map((warning) => warning[language]),
    counts: changes.counts,
    changes: changes.listed,
  };
}

function compareSheets(
  old: SavedSheet,
  now: SavedSheet,
  res: ReadonlySet<SavedFormula>,
  tolerance: number,
  changes: Changes,
): void {
  const lists = [old.values, old.owners, now.values, now.owners];
  for (let row = 0; row < Math.max(...lists.map(({ length }) => length)); row++) {
    const width = Math.max(...lists.map((list) => list[row]?.length ?? 0));
    for (let column = 0; column < width; column++) {
      const [was, is] = [old.valueAt(row, column), now.valueAt(row, column)];
      const owners = [old.owners[row]?.[column], now.owners[row]?.[column]];
      if (was === is && !owners[0] && !owners[1]) continue;
      const at = { sheet: now.name, row, column };
      const kind = owners.some((owner) => owner && res.has(owner))
        ? "results"
        : owners.some(Boolean)
          ? "calculated"
          : "inputs";
      // The tolerance is for arithmetic. Any change to a typed value counts.
      if (!agree(was, is, kind === "inputs" ? 0 : tolerance)) changes.add(kind, at, was, is);
      const [oldText, newText] = owners.map((owner) =>
        owner?.area.row === row && owner.area.column === column ? shownFormula(sourceOf(owner)) : null,
      );
      if (oldText !== newText) changes.add("formulas", at, oldText, newText);
    }
  }
}

function blocksOf({ names, tables }: SavedBook): { name: string; area: Area }[] {
  const named = names.flatMap(({ name, source }) => {
    const area = parseAddress(source, "");
    return area && !EXCEL_OWN_NAME.test(name) ? [{ name, area }] : [];
  });
  return [...named, ...tables];
}

function definitionsOf({ names, tables }: SavedBook): Map<string, string> {
  const own = names.filter(({ name }) => !EXCEL_OWN_NAME.test(name));
  return new Map([
    ...own.map(({ name, sheet, source }) => [sheet ? `${sheet}!${name}` : name, shownFormula(source)] as const),
    ...tables.map(({ name, area }) => [name, `=${fullAddress(area, "$")}`] as const),
  ]);
}
