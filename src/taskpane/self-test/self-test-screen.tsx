import { useState, type ReactElement } from "react";
import { text } from "../../cells/text";
import { usePane } from "../context";
import { Button, Facts, Heading, Hint, Notice } from "../ui/controls";
import { DataTable } from "../ui/data-table";
import { TaskStatus, useTask } from "../ui/task";
import { HEADER } from "./cases";
import { runSelfTest, verdictWord, type SelfTestReport } from "./run";

const INTRODUCTION = text(
  "Writes cases with known answers to a new sheet, and reports how this program passes blanks, options and dates. Run it on first use, and after an Office update. One case gives an error on purpose.",
  "Escribe casos de respuesta conocida en una hoja nueva e informa cómo pasa este programa los vacíos, las opciones y las fechas. Ejecútela la primera vez y tras actualizar Office. Un caso da error a propósito.",
);

function Report({ report: { sheet, verdicts, findings } }: { report: SelfTestReport }): ReactElement {
  const { say } = usePane();
  const failed = verdicts.filter(({ passed }) => !passed);
  const summary =
    failed.length === 0
      ? text(
          `All ${verdicts.length} cases pass. They are on the sheet "${sheet}".`,
          `Los ${verdicts.length} casos son correctos. Están en la hoja «${sheet}».`,
        )
      : text(
          `Cases that fail: ${failed.length} of ${verdicts.length}. Do not rely on such formulas here. See the sheet "${sheet}".`,
          `Casos que fallan: ${failed.length} de ${verdicts.length}. No confíe aquí en fórmulas como esas. Vea la hoja «${sheet}».`,
        );
  const rows = [...failed, ...verdicts.filter(({ passed }) => passed)].map(({ label, passed }) => [
    say(label),
    say(verdictWord(passed)),
  ]);
  return (
    <>
      <Notice tone={failed.length === 0 ? "success" : "error"}>{say(summary)}</Notice>
      <DataTable label={text("Cases", "Casos")} header={[HEADER[0], HEADER[3]]} rows={rows} />
      <Facts facts={findings} />
    </>
  );
}

export function SelfTestScreen(): ReactElement {
  const { workbook, language } = usePane();
  const task = useTask();
  const [report, setReport] = useState<SelfTestReport>();
  const run = (): void => {
    setReport(undefined);
    task.run(text("Calculating the cases…", "Calculando los casos…"), async (work) =>
      setReport(await runSelfTest(workbook, language, work)),
    );
  };
  return (
    <>
      <Heading level={2} words={text("Self-test", "Autoprueba")} />
      <Hint words={INTRODUCTION} />
      <Button
        look="primary"
        label={text("Run the self-test", "Ejecutar la autoprueba")}
        disabled={task.busy}
        onClick={run}
      />
      <TaskStatus task={task} />
      {report && <Report report={report} />}
    </>
  );
}
