import type { Injector } from "@univerjs/core";
import {
  ArrayValueObject,
  AsyncObject,
  BaseFunction,
  BooleanValueObject,
  ErrorType,
  ErrorValueObject,
  IFunctionService,
  NumberValueObject,
  StringValueObject,
  type BaseValueObject,
} from "@univerjs/engine-formula";
import type { Cell } from "../../cells/cell";
import { fullAddress } from "../address";
import { followNameChanges } from "./name-changes";
import { followSpillChains } from "./spill-chains";
import { supportSpillReferences } from "./spill-reference";

/** Excel's limit on the arguments of a function. */
const MOST_ARGUMENTS = 255;

/**
 * Gets each argument as rows, with `null` for a blank, or as `null` when left out. Also gets its cell.
 * Rejecting gives `#VALUE!`.
 */
export type Calculate = (args: ((Cell | null)[][] | null)[], address: string) => Promise<readonly (readonly Cell[])[]>;

function rowsOf(argument: BaseValueObject): (BaseValueObject | null | undefined | void)[][] {
  return argument.isArray() ? (argument as ArrayValueObject).getArrayValue() : [[argument]];
}

function valueObjectOf(cell: Cell): BaseValueObject {
  if (typeof cell === "number") return NumberValueObject.create(cell);
  return typeof cell === "string" ? StringValueObject.create(cell) : BooleanValueObject.create(cell);
}

function resultOf(cells: readonly (readonly Cell[])[]): BaseValueObject {
  if (cells.length === 1 && cells[0].length === 1) return valueObjectOf(cells[0][0]);
  return ArrayValueObject.create({
    calculateValueList: cells.map((row) => row.map(valueObjectOf)),
    rowCount: cells.length,
    columnCount: cells[0].length,
    unitId: "",
    sheetId: "",
    row: -1,
    column: -1,
  });
}

/**
 * Works on Univer's typed values, since its plain custom functions turn blanks into zeros, errors into text and text
 * into dates. It never throws: one exception would stop the calculation of the whole workbook.
 */
class CustomFunction extends BaseFunction {
  override needsSheetsInfo = true;
  /** So that `IF(…, A1:B9, …)` hands over the whole range. */
  override lazyIfReferenceArrayArgumentIndexes = Array.from({ length: MOST_ARGUMENTS }, (_, index) => index);

  constructor(
    name: string,
    private readonly work: Calculate,
  ) {
    super(name);
  }

  override isAsync(): boolean {
    return true;
  }

  override calculate(...args: BaseValueObject[]): AsyncObject {
    return new AsyncObject(this.answer(args).catch(() => ErrorValueObject.create(ErrorType.VALUE)));
  }

  private async answer(args: BaseValueObject[]): Promise<BaseValueObject> {
    const error = args.flatMap((argument) => rowsOf(argument).flat()).find((cell) => cell?.isError());
    if (error) return error;
    const plain = args.map((argument) =>
      argument.isNull()
        ? null
        : rowsOf(argument).map((row) => row.map((cell) => (!cell || cell.isNull() ? null : cell.getValue()))),
    );
    const sheet = this.getSheetsInfo().sheetNameMap?.[this.subUnitId ?? ""] ?? "";
    return resultOf(await this.work(plain, fullAddress({ sheet, row: this.row, column: this.column })));
  }
}

/** Teaches Univer's engine the functions, by their full names, and Excel's way with spills and names. */
export function registerFunctions(injector: Injector, functions: ReadonlyMap<string, Calculate>): void {
  supportSpillReferences(injector);
  followSpillChains(injector);
  followNameChanges(injector);
  injector
    .get(IFunctionService)
    .registerExecutors(...[...functions].map(([name, work]) => new CustomFunction(name, work)));
}
