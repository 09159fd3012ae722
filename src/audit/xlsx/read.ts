import { decode } from "../../files/encoding";
import { damagedFile, FileError } from "../../files/file-error";
import { openWorkbook } from "../../files/open-workbook";
import { checkLimit } from "../../files/limits";
import { containerOf } from "../../files/signature";
import type { Control } from "../../files/types";
import { parseAddress } from "../../workbook/address";
import { parseRecordXml } from "../../workbook/record-xml";
import { type SavedBook, type SavedName, SavedSheet, type SavedTable } from "../saved-book";
import { SheetReader } from "./read-sheet";
import { type Attributes, isOn, unescaped, visit, type Visitor } from "./xml";

interface Relation {
  readonly id?: string;
  /** The last word of the relation's type, such as `worksheet`. */
  readonly type: string;
  readonly path: string;
}

/** The files inside an xlsx. Their paths ignore case. */
class Package {
  readonly parts: ReadonlyMap<string, Uint8Array>;

  constructor(
    parts: Readonly<Record<string, Uint8Array>>,
    private readonly control: Control,
  ) {
    this.parts = new Map(Object.entries(parts).map(([path, part]) => [path.replaceAll("\\", "/").toLowerCase(), part]));
  }

  visit(path: string, visitor: Visitor): Promise<void> {
    return visit(this.parts.get(path), visitor, this.control);
  }

  async relationsOf(path: string): Promise<Relation[]> {
    const list = path.replace(/[^/]+$/, "_rels/$&.rels");
    const relations: Relation[] = [];
    const open = (tag: string, { Id: id, Type = "", Target = "", TargetMode }: Attributes): void => {
      if (tag !== "Relationship" || TargetMode === "External") return;
      const target = decodeURI(new URL(Target, `file:///${path}`).pathname)
        .slice(1)
        .toLowerCase();
      relations.push({ id, type: Type.slice(Type.lastIndexOf("/") + 1), path: target });
    };
    if (this.parts.has(list)) await this.visit(list, { open });
    return relations;
  }
}

/**
 * Reads the formulas and saved values of an xlsx or xlsm file. SheetJS is no use here: it does not read tables, and it
 * rewrites formulas. Rejects with a `FileError`.
 */
export async function readSavedBook(bytes: Uint8Array, control: Control = {}): Promise<SavedBook> {
  checkLimit("fileBytes", bytes.length);
  if (!containerOf(bytes)) throw notXlsx();
  const file = new Package(openWorkbook(bytes).parts, control);
  const main = [...file.parts.keys()].find((path) => /^xl\/workbook\d*\.xml$/.test(path));
  if (!main) throw notXlsx();
  const { listed, ...outline } = await readOutline(file, main);
  const relations = await file.relationsOf(main);
  const context = { strings: await readStrings(file, relations), cells: 0 };
  const sheets: SavedSheet[] = [];
  const tables: SavedTable[] = [];
  const seen = new Set<string>();
  for (const { name, id } of listed) {
    const path = relations.find((relation) => relation.id === id)?.path;
    if (!path || seen.has(path)) throw damagedFile();
    seen.add(path);
    const sheet = new SavedSheet(name);
    await file.visit(path, new SheetReader(sheet, context));
    sheets.push(sheet);
    for (const relation of await file.relationsOf(path))
      if (relation.type === "table") tables.push(await readTable(file, relation.path, name));
  }
  return { ...outline, sheets, tables, records: recordsIn(file) };
}

type Outline = Omit<SavedBook, "sheets" | "tables" | "records"> & { listed: { name: string; id?: string }[] };

async function readOutline(file: Package, path: string): Promise<Outline> {
  const listed: Outline["listed"] = [];
  const names: SavedName[] = [];
  const last = new Map<string, Attributes>();
  await file.visit(path, {
    open(tag, attributes) {
      // An extension list repeats `workbookPr` under another namespace.
      last.set(tag, tag === "workbookPr" ? { ...last.get(tag), ...attributes } : attributes);
      const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
      if (tag === "sheet") listed.push({ name: unescaped(attributes.name ?? ""), id });
    },
    close(tag, text) {
      if (tag !== "definedName") return;
      const { name = "", localSheetId } = last.get(tag) ?? {};
      names.push({ name, sheet: listed[Number(localSheetId)]?.name, source: unescaped(text) });
    },
  });
  const { calcMode, fullPrecision = "1" } = last.get("calcPr") ?? {};
  return {
    listed,
    names,
    dateSystem: isOn(last.get("workbookPr")?.date1904) ? 1904 : 1900,
    manualCalculation: calcMode === "manual",
    precisionAsDisplayed: !isOn(fullPrecision),
  };
}

async function readStrings(file: Package, relations: readonly Relation[]): Promise<string[]> {
  const path = relations.find(({ type }) => type === "sharedStrings")?.path;
  const strings: string[] = [];
  if (!path || !file.parts.has(path)) return strings;
  let [current, isPhonetic] = ["", false];
  await file.visit(path, {
    open(tag) {
      if (tag === "si") [current, isPhonetic] = ["", false];
      else if (tag === "rPh") isPhonetic = true;
    },
    close(tag, text) {
      if (tag === "t" && !isPhonetic) current += text;
      else if (tag === "si") strings.push(unescaped(current));
    },
  });
  return strings;
}

async function readTable(file: Package, path: string, sheet: string): Promise<SavedTable> {
  let table: Attributes = {};
  const columns: string[] = [];
  await file.visit(path, {
    open(tag, attributes) {
      if (tag === "table" && attributes.ref) table = attributes;
      else if (tag === "tableColumn") columns.push(unescaped(attributes.name ?? ""));
    },
  });
  const { displayName, name = "", ref = "", headerRowCount = "1", totalsRowCount = "0" } = table;
  const area = parseAddress(ref, sheet);
  if (!area) throw damagedFile();
  return {
    name: displayName ?? name,
    area,
    columns,
    headerRows: Number(headerRowCount),
    totalRows: Number(totalsRowCount),
  };
}

function recordsIn({ parts }: Package): Map<string, string> {
  const records = new Map<string, string>();
  for (const [path, part] of parts) {
    const record = /^customxml\/item\d+\.xml$/.test(path) && part.length > 0 ? parseRecordXml(decode(part)) : undefined;
    if (record) records.set(record.key, record.text);
  }
  return records;
}

function notXlsx(): FileError {
  return new FileError(
    "unsupported",
    "The audit reads only .xlsx and .xlsm workbooks. Open the file in Excel with the add-in and save it as .xlsx.",
    "La auditoría solo lee libros .xlsx y .xlsm. Abra el archivo en Excel con el complemento y guárdelo como .xlsx.",
  );
}
