import { useEffect, useState, type ReactElement } from "react";
import { COMMON_OPTIONS, OPTIONAL, REQUIRED, type Options } from "../../cells/call/definition";
import type { Cell } from "../../cells/cell";
import { bothNames, KEYS, label, type Key } from "../../cells/keys";
import { choicesOf } from "../../cells/read/value";
import { text, type Text } from "../../cells/text";
import { evaluate, type FunctionDefinition } from "../../functions";
import { helpFor } from "../../functions/help";
import { usePane } from "../context";
import { showValue } from "../display";
import { writeNewSheet } from "../new-sheet";
import { Button, Disclosure, Hint } from "../ui/controls";
import { DataTable } from "../ui/data-table";
import { TaskStatus, useTask } from "../ui/task";
import { callOf, exampleNames, exampleSheet, isRange, literal } from "./formulas";
import { InsertForm } from "./insert-form";

function defaultOf(fallback: Options[Key]): Text | undefined {
  if (fallback === OPTIONAL || fallback === undefined) return undefined;
  if (fallback === REQUIRED) return text("Required.", "Obligatoria.");
  return text(`By default: ${showValue(fallback, "en")}.`, `Por defecto: ${showValue(fallback, "es")}.`);
}

function KeyList({
  definition,
  keys,
  defaults,
}: {
  definition: FunctionDefinition;
  keys: readonly Key[];
  defaults?: Options;
}): ReactElement {
  const { say } = usePane();
  return (
    <dl className="res-keys">
      {keys.map((key) => {
        const words = defaults && KEYS[key].choices ? ` (${say(choicesOf(key))})` : "";
        const fallback = defaultOf(defaults?.[key]);
        return (
          <div key={key}>
            <dt>
              <code>{say(bothNames(key))}</code>
            </dt>
            <dd className="res-hint">{`${say(helpFor(definition, key))}${words}. ${fallback ? say(fallback) : ""}`}</dd>
          </div>
        );
      })}
    </dl>
  );
}

function Example({ definition }: { definition: FunctionDefinition }): ReactElement {
  const { workbook, language } = usePane();
  const task = useTask();
  const [result, setResult] = useState<Cell[][]>();
  const { id, example } = definition;
  useEffect(() => {
    task.run(text("Calculating…", "Calculando…"), async ({ signal }) =>
      setResult((await evaluate(id, example, { signal })).cells),
    );
    return task.cancel;
  }, [definition]);
  // The embedded sheet takes English formulas in either language.
  const notation = workbook.host === "excel" ? language : "en";
  const names = exampleNames(definition, language);
  const write = (): void =>
    task.run(text("Writing…", "Escribiendo…"), async (work) => {
      const sheet = await writeNewSheet(workbook, exampleSheet(definition, language), work);
      return text(`The example is on the sheet "${sheet}".`, `El ejemplo quedó en la hoja «${sheet}».`);
    });
  return (
    <>
      <code className="res-formula">
        {callOf(
          id,
          example.map((argument, index) => (isRange(argument) ? names[index] : literal(argument, notation))),
          notation,
        )}
      </code>
      {example.map(
        (argument, index) =>
          isRange(argument) && (
            <DataTable key={index} captioned label={text(names[index], names[index])} rows={argument} />
          ),
      )}
      {result && <DataTable captioned label={text("Result", "Resultado")} rows={result} />}
      <Button
        label={text("Insert the example on a new sheet", "Insertar el ejemplo en una hoja nueva")}
        disabled={task.busy}
        onClick={write}
      />
      <TaskStatus task={task} />
    </>
  );
}

export function FunctionHelp({ definition }: { definition: FunctionDefinition }): ReactElement {
  const { workbook, language, say } = usePane();
  const { id, summary, details, source, args, results } = definition;
  const options = { ...definition.options, ...COMMON_OPTIONS };
  const signature = [...args.map((key) => say(label(key))), say(text("options…", "opciones…"))];
  return (
    <>
      <code className="res-formula">{callOf(id, signature, workbook.host === "excel" ? language : "en")}</code>
      <p>{say(summary)}</p>
      <InsertForm definition={definition} />
      <Disclosure title={text("Options", "Opciones")}>
        <Hint
          words={text(
            'After the arguments, as pairs ("key", value) or in a parameter set.',
            'Después de los argumentos, en pares ("clave"; valor) o en un conjunto de parámetros.',
          )}
        />
        <KeyList definition={definition} keys={Object.keys(options) as Key[]} defaults={options} />
      </Disclosure>
      <Disclosure title={text("Results", "Resultados")}>
        <KeyList definition={definition} keys={results} />
      </Disclosure>
      <Disclosure title={text("Method and source", "Método y fuente")}>
        {details && <Hint words={details} />}
        <Hint words={source} />
      </Disclosure>
      <Disclosure title={text("Example, on made-up data", "Ejemplo, con datos ficticios")} open>
        <Example definition={definition} />
      </Disclosure>
    </>
  );
}
