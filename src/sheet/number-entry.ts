/**
 * Univer drops any mark that is not its locale's decimal mark, so that `4.5%` becomes 45% in Spanish and `4,5%` in
 * English, and its editor shows a point in both. Its own copying and pasting is right only with the point. So the
 * workbook stays English inside, is shown in the user's language, and every number is put right on its way in.
 */
import { CellValueType, InterceptorEffectEnum, type ICellData, type Injector, type Nullable } from "@univerjs/core";
import { stripErrorMargin } from "@univerjs/engine-formula";
import {
  AFTER_CELL_EDIT,
  BEFORE_CELL_EDIT,
  InterceptCellContentPriority,
  INTERCEPTOR_POINT,
  SheetInterceptorService,
} from "@univerjs/sheets";
import { SheetsNumfmtCellContentController } from "@univerjs/sheets-numfmt";
import type { DecimalMark } from "../cells/number-text";
import type { Language } from "../cells/text";
import { pasteWholeValues, readPastedNumbers } from "./pasting";
import { hasSemicolons, MARKS, withDecimalMark } from "./typed-text";

const FIRST = 1000;
const WITH_POINT = /^-?\d+\.\d+(e[-+]?\d+)?%?$/;

function withComma(cell: Nullable<ICellData>): Nullable<ICellData> {
  const hasPoint = cell?.t === CellValueType.NUMBER && WITH_POINT.test(String(cell.v));
  return hasPoint ? { ...cell, v: String(cell.v).replace(".", ",") } : cell;
}

/** Univer localises a number only when it has a format, and never in the editor. */
function showDecimalCommas(injector: Injector): void {
  const interceptors = injector.get(SheetInterceptorService);
  interceptors.intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
    displayOnly: true,
    effect: InterceptorEffectEnum.Value,
    priority: InterceptCellContentPriority.NUMFMT - 1,
    handler: (cell, _place, next) =>
      next(
        typeof cell?.v === "number" && !Number.isInteger(cell.v)
          ? withComma({ ...cell, v: stripErrorMargin(cell.v) })
          : cell,
      ),
  });
  // One of Univer's own interceptors ends the chain for a number, so this comes after the whole of it.
  const editing = interceptors.writeCellInterceptor;
  const chainOf = editing.fetchThroughInterceptors.bind(editing);
  editing.fetchThroughInterceptors = (point, ...rest) => {
    const chain = chainOf(point, ...rest);
    return Object.is(point, BEFORE_CELL_EDIT)
      ? (cell, place) => withComma(chain(cell, place) as ICellData) as typeof cell
      : chain;
  };
}

function readTypedNumbers(injector: Injector, mark: DecimalMark, onSemicolons: () => void): void {
  injector.get(SheetInterceptorService).writeCellInterceptor.intercept(AFTER_CELL_EDIT, {
    priority: FIRST,
    handler(cell, _place, next) {
      if (cell?.f && hasSemicolons(cell.f)) onSemicolons();
      const isOpen = typeof cell?.v === "string" && !cell.f && cell.t !== CellValueType.FORCE_STRING;
      return next(isOpen ? { ...cell, v: withDecimalMark(String(cell.v), mark, mark) } : cell);
    },
  });
}

export function readNumbersIn(language: Language, injector: Injector, onSemicolons: () => void): void {
  injector.get(SheetsNumfmtCellContentController).setNumfmtLocal(language);
  readTypedNumbers(injector, MARKS[language], onSemicolons);
  readPastedNumbers(injector, language);
  pasteWholeValues(injector);
  if (MARKS[language] === ",") showDecimalCommas(injector);
}
