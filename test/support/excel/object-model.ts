import { areaAt, freeSheetName, fullAddress, isValidName, sameName } from "../../../src/workbook/address";
import type { Area } from "../../../src/workbook/workbook";
import type { openHeadlessSheet } from "../headless-sheet";
import { excelError } from "./protocol";
import { rangeObject } from "./range";

export interface ExcelState extends ReturnType<typeof openHeadlessSheet> {
  /** One entry for each property set, such as `{ area, NumberFormat: "0.00%" }`. */
  formats: ({ area: Area } & Record<string, unknown>)[];
  charts: { type: string; data: Area; seriesBy: string; title?: string; legend?: string; at?: Area }[];
  xmlParts: Map<string, string>;
  dateSystem: 1900 | 1904;
}

function notFound(): never {
  throw excelError("ItemNotFound", "El recurso solicitado no existe.");
}

function chartCollection(state: ExcelState) {
  return {
    Add(type: string, { area }, seriesBy: string) {
      const chart: ExcelState["charts"][number] = { type, data: area, seriesBy };
      state.charts.push(chart);
      return {
        Title: { setText: (title) => void (chart.title = title) },
        Legend: { setPosition: (position) => void (chart.legend = position) },
        SetPosition: (corner) => void (chart.at = corner.area),
      };
    },
  };
}

function sheetCollection(state: ExcelState) {
  const { workbook } = state;
  const sheetObject = (sheet: string) => ({
    Id: sheet,
    Name: sheet,
    Names: { GetItemOrNullObject: () => null },
    Charts: chartCollection(state),
    Delete: () => workbook.deleteSheet(sheet),
    Activate: () => void state.book.setActiveSheet(state.book.getSheetByName(sheet)!),
    GetRangeByIndexes: (row, column, rows, columns) => rangeObject(state, { sheet, row, column, rows, columns }),
    async GetUsedRangeOrNullObject() {
      const used = await workbook.usedArea(sheet);
      return used ? rangeObject(state, used) : null;
    },
  });
  return {
    items: async () => (await workbook.sheetNames()).map(sheetObject),
    GetItem: async (name) =>
      sheetObject((await workbook.sheetNames()).find((sheet) => sameName(sheet, name)) ?? notFound()),
    async Add(name: string) {
      if (freeSheetName(name, await workbook.sheetNames()) !== name)
        throw excelError("InvalidArgument", "Nombre no válido.");
      return sheetObject(await workbook.addSheet(name));
    },
  };
}

function nameCollection(state: ExcelState) {
  const { workbook } = state;
  const items = async () =>
    (await workbook.names()).map(({ name, area }) => ({
      Id: name,
      Name: name,
      Type: area ? "Range" : "Error",
      ArrayValues: { Values: [["#REF!"]], Types: [["Error"]] },
      GetRangeOrNullObject: () => (area ? rangeObject(state, area) : null),
      Delete: () => workbook.deleteName(name),
    }));
  const find = async (name: string) => (await items()).find(({ Name }) => sameName(Name, name)) ?? null;
  return {
    items,
    GetItemOrNullObject: find,
    GetItem: async (name) => (await find(name)) ?? notFound(),
    async Add(name: string, { area }) {
      if (!isValidName(name)) throw excelError("InvalidArgument", "El argumento no es válido.");
      if (await find(name)) throw excelError("ItemAlreadyExists", "El recurso ya existe.");
      await workbook.defineName(name, area);
      return find(name);
    },
  };
}

function xmlPartCollection({ xmlParts }: ExcelState) {
  let added = 0;
  const GetItem = (Id: string) => ({
    Id,
    GetXml: () => xmlParts.get(Id),
    SetXml: (xml) => void xmlParts.set(Id, xml),
    Delete: () => void xmlParts.delete(Id),
  });
  return {
    GetItem,
    Add(xml: string) {
      xmlParts.set(`{${++added}}`, xml);
      return GetItem(`{${added}}`);
    },
    GetByNamespace: (namespace: string) => ({
      GetItem,
      items: () => [...xmlParts].filter(([, xml]) => xml.includes(`xmlns="${namespace}"`)).map(([id]) => GetItem(id)),
    }),
  };
}

/** The part of Excel's object model that the add-in uses, as Microsoft documents it. Anything else is `ApiNotFound`. */
export function workbookObject(state: ExcelState) {
  const { workbook, book } = state;
  const daysSince = (year: number, ...date: [number, number, number]) =>
    (Date.UTC(...date) - Date.UTC(year, 0, 1)) / 86_400_000;
  return {
    Worksheets: sheetCollection(state),
    Names: nameCollection(state),
    CustomXmlParts: xmlPartCollection(state),
    Tables: { GetItem: notFound },
    Application: {
      get CalculationState() {
        return workbook.calculated().then(() => "Done");
      },
    },
    Functions: {
      // The 1900 system counts from 1 and has a 29 February 1900.
      Date: (year, month, day) => ({
        Value: daysSince(state.dateSystem, year, month - 1, day) + (state.dateSystem === 1900 ? 2 : 0),
      }),
    },
    GetSelectedRanges: async () => ({ Address: fullAddress((await workbook.selection()).area) }),
    GetActiveCell() {
      const { startRow = 0, startColumn = 0 } = book.getActiveCell()?.getRange() ?? {};
      return rangeObject(
        state,
        areaAt({ sheet: book.getActiveSheet().getSheetName(), row: startRow, column: startColumn }),
      );
    },
  };
}
