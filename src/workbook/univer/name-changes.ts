import { ICommandService, type Injector } from "@univerjs/core";
import {
  AstTreeBuilder,
  RemoveDefinedNameMutation,
  SetDefinedNameMutation,
  SetTriggerFormulaCalculationStartMutation,
} from "@univerjs/engine-formula";

/**
 * Univer keeps each formula parsed with its names already replaced, and does not always notice that one has come or
 * gone. So a change of any name has the workbook parsed and calculated again.
 */
export function followNameChanges(injector: Injector): void {
  const commands = injector.get(ICommandService);
  commands.onCommandExecuted(({ id, params }) => {
    if (id !== SetDefinedNameMutation.id && id !== RemoveDefinedNameMutation.id) return;
    injector.get(AstTreeBuilder).cacheService.clearUnit((params as { unitId: string }).unitId);
    void commands.executeCommand(
      SetTriggerFormulaCalculationStartMutation.id,
      { forceCalculation: true },
      { onlyLocal: true },
    );
  });
}
