import { useEffect, useState, type ReactElement } from "react";
import { text } from "../../cells/text";
import { fullAddress } from "../../workbook/address";
import { usePane } from "../context";
import { Boundary } from "../ui/boundary";
import { Button, Heading, Hint, Notice, Select } from "../ui/controls";
import { TaskStatus, useTask } from "../ui/task";
import { explainCall, type Explained, type Subject } from "./explain-cell";
import { callsIn } from "./formula-calls";
import { ResultView } from "./result-view";

/** Arrow keys change the selection many times a second; only where it rests is explained. */
const SETTLE_MS = 150;
const CALCULATING = text("Calculating…", "Calculando…");

function CallChoice({
  explained,
  onChoose,
}: {
  explained: Explained;
  onChoose: (subject: Subject) => void;
}): ReactElement | null {
  const { cell, formula, call } = explained;
  const calls = callsIn(formula);
  if (calls.length < 2) return null;
  return (
    <Select
      label={text("Function within the formula", "Función dentro de la fórmula")}
      value={String(calls.findIndex(({ node }) => node.loc?.[0] === call.node.loc?.[0]))}
      choices={calls.map(({ definition }, index) => ({
        value: String(index),
        label: `${index + 1}. RES.${definition.id}`,
      }))}
      onChange={(index) => onChoose({ cell, formula, call: calls[Number(index)] })}
    />
  );
}

export function ExplainScreen(): ReactElement {
  const { workbook, screen, say } = usePane();
  const task = useTask();
  const [explained, setExplained] = useState<Explained>();
  const [elsewhere, setElsewhere] = useState(false);
  const explain = (find: () => Promise<Subject | undefined>): void =>
    task.run(CALCULATING, async (work) => {
      const subject = await find();
      const next = subject && (await explainCall(workbook, subject, work));
      work.signal.throwIfAborted();
      setElsewhere(!next);
      // The last explanation stays while the user looks at its inputs.
      if (next) setExplained(next);
    });
  const explainSelection = (): void =>
    explain(async () => {
      const { cell, formula = "" } = await workbook.selection();
      const call = callsIn(formula).at(0);
      return call && { cell, formula, call };
    });
  useEffect(() => {
    if (screen !== "explain") return undefined;
    let timer = setTimeout(explainSelection);
    const stop = workbook.onSelectionChanged(() => {
      clearTimeout(timer);
      timer = setTimeout(explainSelection, SETTLE_MS);
    });
    return () => {
      clearTimeout(timer);
      stop();
      task.reset();
    };
  }, [screen]);
  const guide = explained
    ? text(
        "The selected cell has no RES formula. This is the last one explained, as it was then.",
        "La celda seleccionada no tiene una fórmula de RES. Esta es la última que se explicó, como estaba entonces.",
      )
    : text(
        "Select a cell with a RES formula, or any cell of its result.",
        "Seleccione una celda con una fórmula de RES, o cualquier celda de su resultado.",
      );
  return (
    <>
      <div className="res-row spread">
        <Heading level={2} words={text("Explain this cell", "Explicar esta celda")} />
        <Button look="link" label={text("Refresh", "Actualizar")} onClick={explainSelection} />
      </div>
      <TaskStatus task={task} />
      {elsewhere && <Notice>{say(guide)}</Notice>}
      {explained && (
        <>
          <h3>{`${fullAddress(explained.cell)} · RES.${explained.call.definition.id}`}</h3>
          <code className="res-formula">{explained.formula}</code>
          <CallChoice explained={explained} onChoose={(subject) => explain(async () => subject)} />
          <Hint words={explained.call.definition.summary} />
          <Boundary key={fullAddress(explained.cell) + explained.formula}>
            {"failure" in explained ? (
              <Notice tone="error">{say(explained.failure)}</Notice>
            ) : (
              <ResultView calculated={explained} />
            )}
          </Boundary>
        </>
      )}
    </>
  );
}
