import { ICommandService, ObjectMatrix, type Injector, type IUnitRange } from "@univerjs/core";
import {
  FormulaCalculationSessionService,
  FormulaDataModel,
  SetTriggerFormulaCalculationStartMutation,
} from "@univerjs/engine-formula";

/** Random spills change at every calculation, so the rounds need an end. Each round goes two spills further. */
const MOST_ROUNDS = 25;

/** Each spill of the workbook under a key that changes with its place and its values. */
function currentSpills(model: FormulaDataModel): Map<string, IUnitRange> {
  const spills = new Map<string, IUnitRange>();
  for (const [unitId, sheets] of Object.entries(model.getArrayFormulaRange())) {
    for (const [sheetId, ranges] of Object.entries(sheets ?? {})) {
      const cells = new ObjectMatrix(model.getArrayFormulaCellData()[unitId]?.[sheetId] ?? {});
      new ObjectMatrix(ranges ?? {}).forValue((_row, _column, range) => {
        if (!range) return;
        const values = cells.getSlice(range.startRow, range.endRow, range.startColumn, range.endColumn).getMatrix();
        spills.set(JSON.stringify([sheetId, range, values]), { unitId, sheetId, range });
      });
    }
  }
  return spills;
}

/** Marking the first cell would calculate the spilling formula itself again. */
function withoutFirstCell({ range, ...sheet }: IUnitRange): IUnitRange[] {
  return [
    { ...range, startRow: range.startRow + 1 },
    { ...range, startColumn: range.startColumn + 1, endRow: range.startRow },
  ]
    .filter((part) => part.startRow <= part.endRow && part.startColumn <= part.endColumn)
    .map((part) => ({ ...sheet, range: part }));
}

/**
 * Univer does not know that a spilled cell depends on its formula. It makes up for that with one more pass, so a
 * formula that reads cells of a spill that reads cells of another would keep a stale value. Whenever two or more
 * spills have changed, this calculates their readers again.
 */
export function followSpillChains(injector: Injector): void {
  let known = new Map<string, IUnitRange>();
  let rounds = 0;
  injector.get(FormulaCalculationSessionService).resultApplied$.subscribe(() => {
    const spills = currentSpills(injector.get(FormulaDataModel));
    const changed = [...spills].filter(([key]) => !known.has(key)).map(([, spill]) => spill);
    known = spills;
    rounds = changed.length > 1 && rounds < MOST_ROUNDS ? rounds + 1 : 0;
    if (rounds === 0) return;
    const dirty = { dirtyRanges: changed.flatMap(withoutFirstCell) };
    void injector
      .get(ICommandService)
      .executeCommand(SetTriggerFormulaCalculationStartMutation.id, dirty, { onlyLocal: true });
  });
}
