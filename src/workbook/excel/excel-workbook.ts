import { areaAt, assertValidName, freeSheetName, parseAddress } from "../address";
import { parseRecordXml, recordNamespace, recordXml } from "../record-xml";
import { CALCULATION_WAIT_MS, type ChartRequest, type DefinedName, type Selection, type Workbook } from "../workbook";
import type { Area } from "../workbook";
import { applyFormat, areaOf, rangeOf, readArea, run, valuesOf, writeBlock } from "./ranges";
import { readReference, usedAreaOf } from "./references";

const FIRST_OF_2000_IN_1900_SYSTEM = 36_526;
const POLL_MS = 100;

function sheetNames(): Promise<string[]> {
  return run(async (context) => {
    const sheets = context.workbook.worksheets.load("items/name");
    await context.sync();
    return sheets.items.map(({ name }) => name);
  });
}

function names(): Promise<DefinedName[]> {
  return run(async (context) => {
    const all = context.workbook.names.load("items/name,items/type");
    await context.sync();
    const ranges = all.items.map(({ name, type }) =>
      type === "Range" ? all.getItem(name).getRangeOrNullObject().load("address") : undefined,
    );
    await context.sync();
    return all.items.map(({ name }, index) => ({ name, area: ranges[index] && areaOf(ranges[index]) }));
  });
}

/** A name is given a range, since the text of its formula depends on the locale; so to move it is to add it again. */
function defineName(name: string, area: Area): Promise<void> {
  return run(async (context) => {
    assertValidName(name);
    // An area that does not exist must fail before the old name is deleted.
    rangeOf(context, area).load("address");
    const old = context.workbook.names.getItemOrNullObject(name);
    await context.sync();
    if (!old.isNullObject) old.delete();
    context.workbook.names.add(name, rangeOf(context, area));
  });
}

function selection(): Promise<Selection> {
  return run(async (context) => {
    const selected = context.workbook.getSelectedRanges().load("address");
    const active = context.workbook.getActiveCell().load("address,formulas,values,valueTypes");
    const parent = active.getSpillParentOrNullObject().load("address,formulas,values,valueTypes");
    await context.sync();
    const holder = parent.isNullObject ? active : parent;
    const { sheet, row, column } = areaOf(holder)!;
    const [[entry]] = holder.formulas;
    // Text that starts with "=" is its own value; a formula is not.
    const hasFormula = typeof entry === "string" && entry.startsWith("=") && entry !== holder.values[0][0];
    return {
      area: parseAddress(selected.address, sheet) ?? areaOf(active)!,
      cell: { sheet, row, column },
      formula: hasFormula ? entry : undefined,
      value: valuesOf(holder)[0][0],
    };
  });
}

function onSelectionChanged(listener: () => void): () => void {
  const { document } = Office.context;
  const handler = (): void => listener();
  document.addHandlerAsync(Office.EventType.DocumentSelectionChanged, handler);
  return () => document.removeHandlerAsync(Office.EventType.DocumentSelectionChanged, { handler });
}

async function calculated(): Promise<void> {
  for (let waited = 0; waited < CALCULATION_WAIT_MS; waited += POLL_MS) {
    const isDone = await run(async (context) => {
      const application = context.workbook.application.load("calculationState");
      await context.sync();
      return application.calculationState === "Done";
    });
    if (isDone) return;
    await new Promise((resume) => setTimeout(resume, POLL_MS));
  }
}

async function recordPart(context: Excel.RequestContext, key: string): Promise<Excel.CustomXmlPart | undefined> {
  const parts = context.workbook.customXmlParts.getByNamespace(recordNamespace(key)).load("items/id");
  await context.sync();
  return parts.items[0];
}

function readRecord(key: string): Promise<string | undefined> {
  return run(async (context) => {
    const xml = (await recordPart(context, key))?.getXml();
    await context.sync();
    return xml && parseRecordXml(xml.value)?.text;
  });
}

function writeRecord(key: string, text: string | undefined): Promise<void> {
  return run(async (context) => {
    const part = await recordPart(context, key);
    if (text === undefined) part?.delete();
    else if (part) part.setXml(recordXml(key, text));
    else context.workbook.customXmlParts.add(recordXml(key, text));
  });
}

/** The flag itself is not in the released API, but Excel's own DATE gives it away. */
function dateSystem(): Promise<1900 | 1904> {
  return run(async (context) => {
    const serial = context.workbook.functions.date(2000, 1, 1).load("value");
    await context.sync();
    return serial.value === FIRST_OF_2000_IN_1900_SYSTEM ? 1900 : 1904;
  });
}

function insertChart({ data, title, at }: ChartRequest): Promise<void> {
  return run(async (context) => {
    const { charts } = context.workbook.worksheets.getItem(at.sheet);
    const chart = charts.add("XYScatterLinesNoMarkers", rangeOf(context, data), "Columns");
    chart.title.text = title;
    chart.legend.position = "Bottom";
    chart.setPosition(rangeOf(context, areaAt(at)));
  });
}

/** The open workbook, through Office.js (ExcelApi 1.12). Use it after `Office.onReady`. */
export const excelWorkbook: Workbook = {
  host: "excel",
  sheetNames,
  async addSheet(wanted) {
    const name = freeSheetName(wanted, await sheetNames());
    await run(async (context) => void context.workbook.worksheets.add(name));
    return name;
  },
  deleteSheet: (sheet) => run(async (context) => context.workbook.worksheets.getItem(sheet).delete()),
  usedArea: usedAreaOf,
  read: readArea,
  write: writeBlock,
  clear: (area) => run(async (context) => rangeOf(context, area).clear()),
  format: (formats) => run(async (context) => formats.forEach((format) => applyFormat(context, format))),
  names,
  defineName,
  deleteName: (name) =>
    run(async (context) => {
      const old = context.workbook.names.getItemOrNullObject(name);
      await context.sync();
      if (!old.isNullObject) old.delete();
    }),
  selection,
  select: (area) =>
    run(async (context) => {
      context.workbook.worksheets.getItem(area.sheet).activate();
      rangeOf(context, area).select();
    }),
  onSelectionChanged,
  readReference,
  calculated,
  readRecord,
  writeRecord,
  dateSystem,
  insertChart,
};
