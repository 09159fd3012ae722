import type { Injector } from "@univerjs/core";
import {
  BaseFunction,
  ErrorType,
  ErrorValueObject,
  IFunctionService,
  Lexer,
  RangeReferenceObject,
  type BaseReferenceObject,
  type FunctionVariantType,
} from "@univerjs/engine-formula";

const TEXT_OR_SPILL = /"(?:[^"]|"")*"|((?:'(?:[^']|'')+'!|[\p{L}\d_.]+!)?[$\p{L}_][$\p{L}\d_.]*)#|'(?:[^']|'')+'!/gu;

/** The cells that the formula at a reference spills into. Univer's own ANCHORARRAY gives only the first. */
class AnchorArray extends BaseFunction {
  override minParams = 1;
  override maxParams = 1;
  override needsReferenceObject = true;

  override calculate(argument: FunctionVariantType): BaseReferenceObject | ErrorValueObject {
    if (!argument.isReferenceObject()) return ErrorValueObject.create(ErrorType.REF);
    const anchor = argument as BaseReferenceObject;
    const { startRow, startColumn } = anchor.getRangePosition();
    const isRecalculated = anchor.getCurrentRuntimeSheetData()?.getValue(startRow, startColumn);
    const spills = isRecalculated
      ? anchor.getCurrentRuntimeActiveArrayFormulaRange()
      : anchor.getCurrentActiveArrayFormulaRange();
    const range = spills?.[startRow]?.[startColumn];
    if (!range || anchor.getFirstCell().isError()) return anchor;
    const spill = new RangeReferenceObject({ ...range }, anchor.getSheetId(), anchor.getUnitId());
    spill.setUnitStylesData(anchor.getUnitStylesData());
    return spill;
  }
}

/** Makes `A1#` work as in Excel. Only the parser sees the rewriting: the cell keeps the formula as typed. */
export function supportSpillReferences(injector: Injector): void {
  injector.get(IFunctionService).registerExecutors(new AnchorArray("ANCHORARRAY"));
  const lexer = injector.get(Lexer);
  const parse = lexer.treeBuilder.bind(lexer);
  lexer.treeBuilder = (formula, ...rest) =>
    parse(
      formula.replace(TEXT_OR_SPILL, (part, anchor?: string) => (anchor ? `ANCHORARRAY(${anchor})` : part)),
      ...rest,
    );
}
