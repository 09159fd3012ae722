import { useState, type ReactElement } from "react";
import { bothNames } from "../../cells/keys";
import { text, type Text } from "../../cells/text";
import type { FunctionDefinition } from "../../functions";
import { helpFor } from "../../functions/help";
import { fullAddress } from "../../workbook/address";
import type { Position } from "../../workbook/workbook";
import { usePane } from "../context";
import { Confirm } from "../ui/confirm";
import { Button, Hint, TextField } from "../ui/controls";
import { TaskStatus, useTask } from "../ui/task";
import { argumentOf, callOf } from "./formulas";

const INSERTING = text("Inserting…", "Insertando…");
const HOW = text(
  "For each argument, type a name (CURVE), a range (A2:B31), a number or a built-in set.",
  "En cada argumento escriba un nombre (CURVA), un rango (A2:B31), un número o un conjunto incorporado.",
);

/** The function's arguments, and the button that writes its formula in the selected cell. */
export function InsertForm({ definition }: { definition: FunctionDefinition }): ReactElement {
  const { workbook } = usePane();
  const task = useTask();
  const [typed, setTyped] = useState(definition.args.map(() => ""));
  const [asking, setAsking] = useState<{ cell: Position; formula: string }>();
  const write = async (cell: Position, formula: string): Promise<Text> => {
    await workbook.write(cell, [[{ formula }]]);
    return text(`Inserted at ${fullAddress(cell)}.`, `Se insertó en ${fullAddress(cell)}.`);
  };
  const insert = (): void =>
    task.run(INSERTING, async () => {
      const names = (await workbook.names()).map(({ name }) => name);
      const formula = callOf(
        definition.id,
        typed.map((argument) => argumentOf(argument, names)),
      );
      const { cell, value, formula: held } = await workbook.selection();
      return value === null && held === undefined ? write(cell, formula) : setAsking({ cell, formula });
    });
  return (
    <>
      {typed.length > 0 && <Hint words={HOW} />}
      {definition.args.map((key, index) => (
        <TextField
          key={key}
          label={bothNames(key)}
          hint={helpFor(definition, key)}
          value={typed[index]}
          onChange={(value) => setTyped(typed.map((old, at) => (at === index ? value : old)))}
        />
      ))}
      <Button
        look="primary"
        label={text("Insert in the selected cell", "Insertar en la celda seleccionada")}
        disabled={task.busy || typed.some((argument) => argument.trim() === "")}
        onClick={insert}
      />
      {asking && (
        <Confirm
          question={text(
            `${fullAddress(asking.cell)} is not empty. Replace it?`,
            `${fullAddress(asking.cell)} no está vacía. ¿Reemplazarla?`,
          )}
          action={text("Replace", "Reemplazar")}
          onCancel={() => setAsking(undefined)}
          onConfirm={() => {
            setAsking(undefined);
            task.run(INSERTING, () => write(asking.cell, asking.formula));
          }}
        />
      )}
      <TaskStatus task={task} />
    </>
  );
}
