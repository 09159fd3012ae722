import { areaAt, fullAddress, overlap } from "../../../src/workbook/address";
import { isError, type Area, type Content, type Value } from "../../../src/workbook/workbook";
import type { ExcelState } from "./object-model";
import { excelError } from "./protocol";

/** What Excel in Colombia makes of an entry: a formula, a number with a decimal comma, or text after an apostrophe. */
function asTyped(entry): Content {
  if (typeof entry !== "string") return entry;
  if (entry.startsWith("'")) return entry.slice(1);
  if (/^-?[\d.]+(,\d+)?%?$/.test(entry)) {
    return parseFloat(entry.replaceAll(".", "").replace(",", ".")) / (entry.endsWith("%") ? 100 : 1);
  }
  if (/^[=+-]./.test(entry)) return { formula: entry.startsWith("=") ? entry : `=${entry}` };
  return /^(true|false)$/i.test(entry) ? entry.toLowerCase() === "true" : entry;
}

const shown = (value: Value) => (isError(value) ? value.error : (value ?? ""));

function typeOf(value: Value) {
  if (value === null) return "Empty";
  return isError(value) ? "Error" : { number: "Double", string: "String", boolean: "Boolean" }[typeof value];
}

export function rangeObject(state: ExcelState, area: Area) {
  const { workbook } = state;
  const each = async (give: (value: Value, down: number, across: number) => unknown) =>
    (await workbook.read(area)).map((row, down) => row.map((value, across) => give(value, down, across)));
  const setters = (...properties: string[]) =>
    Object.fromEntries(
      properties.map((name) => [`set${name}`, (value) => void state.formats.push({ area, [name]: value })]),
    );
  const spill = () => workbook.spills(area.sheet).find((spilled) => overlap(spilled, area));
  const rangeOrNull = (found: Area | undefined) => (found ? rangeObject(state, found) : null);

  return {
    area,
    Address: fullAddress(area),
    get Values() {
      return each(shown);
    },
    get ValueTypes() {
      return each(typeOf);
    },
    get Formulas() {
      const sheet = state.book.getSheetByName(area.sheet)!;
      return each(
        (value, down, across) => sheet.getRange(area.row + down, area.column + across).getFormula() || shown(value),
      );
    },
    async setFormulas(rows) {
      if (rows.length !== area.rows || rows.some((row) => row.length !== area.columns)) {
        throw excelError("InvalidArgument", "The array does not match the range.");
      }
      const contents = rows.map((row) => row.map(asTyped));
      if (!contents.flat().includes(null)) return workbook.write(area, contents);
      // A null leaves its cell as it was.
      for (const [down, row] of contents.entries()) {
        for (const [across, content] of row.entries()) {
          if (content !== null)
            await workbook.write({ ...area, row: area.row + down, column: area.column + across }, [[content]]);
        }
      }
    },
    ...setters("NumberFormat"),
    Format: {
      ...setters("ColumnWidth", "HorizontalAlignment"),
      Font: setters("Color", "Bold", "Italic", "Size"),
      Fill: { setColor: (Fill) => void state.formats.push({ area, Fill }) },
    },
    Clear: () => workbook.clear(area),
    Select: () => workbook.select(area),
    // office.js writes a large block in parts, with these three.
    _ValidateArraySize() {},
    GetRow: (down: number) => rangeObject(state, { ...area, row: area.row + down, rows: 1 }),
    GetBoundingRect: ({ area: last }) => rangeObject(state, { ...area, rows: last.row + last.rows - area.row }),
    GetSpillParentOrNullObject: () => rangeOrNull(spill() && areaAt(spill()!)),
    GetSpillingToRangeOrNullObject: () => rangeOrNull(spill()),
  };
}
