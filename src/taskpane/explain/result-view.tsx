import { useMemo, type ReactElement } from "react";
import { addWorking, WORKING_FUNCTIONS } from "../../audit/working";
import { text } from "../../cells/text";
import { Chart } from "../charts/chart";
import { insertCurveChart } from "../charts/curve-chart";
import { resultCharts } from "../charts/result-charts";
import { ResultTable } from "../charts/result-table";
import { usePane } from "../context";
import { writeNewSheet } from "../new-sheet";
import { Button, Notice } from "../ui/controls";
import { TaskStatus, useTask } from "../ui/task";
import type { Work } from "../work";
import { argumentValues } from "./argument-values";
import { traceSheet, type Calculated } from "./explain-cell";
import { Working } from "./working";

/** A result's charts and working, and the sheets that can be written from it. */
export function ResultView({ calculated }: { calculated: Calculated }): ReactElement {
  const { workbook, language, say } = usePane();
  const task = useTask();
  const { outcome, call, cell, args, mismatch } = calculated;
  const charts = useMemo(
    () => resultCharts({ definition: call.definition, args: args.map(({ value }) => value), outcome }),
    [outcome, args, call],
  );
  const table = useMemo(() => ResultTable.of(outcome), [outcome]);
  const spillsWhole =
    call.isWhole &&
    !mismatch &&
    outcome.cells.length > table.rows.length &&
    outcome.cells[0].length === table.header.length;
  const writing = (job: (work: Work) => Promise<string>) => (): void =>
    task.run(text("Writing…", "Escribiendo…"), async (work) => {
      const sheet = await job(work);
      return text(`Written to the sheet "${sheet}".`, `Se escribió en la hoja «${sheet}».`);
    });
  /** From the inputs as they are now, since its formulas will read them so. */
  const writeCheck = async ({ signal }: Work): Promise<string> => {
    const current = await argumentValues(workbook, cell, call);
    signal.throwIfAborted();
    return (await addWorking(workbook, call.definition.id, current, language)).name;
  };
  return (
    <>
      {mismatch && <Notice tone="warning">{say(mismatch)}</Notice>}
      {charts.map((spec) => (
        <Chart key={spec.title.en} spec={spec} />
      ))}
      <Working calculated={calculated} />
      <Button
        label={text("Write the trace to a sheet", "Escribir la traza en una hoja")}
        disabled={task.busy}
        onClick={writing((work) => writeNewSheet(workbook, traceSheet(calculated, language), work))}
      />
      {WORKING_FUNCTIONS.includes(call.definition.id) && (
        <Button
          label={text("Write a check in plain formulas", "Escribir una verificación con fórmulas simples")}
          disabled={task.busy}
          onClick={writing(writeCheck)}
        />
      )}
      {workbook.insertChart && table.has("tenor", "rate") && (
        <Button
          label={text("Insert as an Excel chart", "Insertar como gráfico de Excel")}
          disabled={task.busy}
          onClick={writing(() => insertCurveChart(workbook, outcome, spillsWhole ? cell : undefined, language))}
        />
      )}
      <TaskStatus task={task} />
    </>
  );
}
