import type { ReactElement } from "react";
import { text } from "../cells/text";
import { usePane } from "./context";
import { templates } from "./templates";
import type { Template } from "./templates/template";
import { writeTemplate } from "./templates/write";
import { Button, Heading, Hint } from "./ui/controls";
import { TaskStatus, useTask } from "./ui/task";

function TemplateCard({ template }: { template: Template }): ReactElement {
  const { workbook, language, say } = usePane();
  const task = useTask();
  const insert = (): void =>
    task.run(text("Writing the template…", "Escribiendo la plantilla…"), async (work) => {
      const { sheets } = await writeTemplate(workbook, template, language, work);
      const names = sheets.map(({ name }) => name).join(", ");
      return text(`Added: ${names}.`, `Se agregó: ${names}.`);
    });
  return (
    <li className="res-card">
      <Heading words={template.title} />
      <Hint words={template.summary} />
      <Button label={text("Insert", "Insertar")} about={say(template.title)} disabled={task.busy} onClick={insert} />
      <TaskStatus task={task} />
    </li>
  );
}

export function TemplatesScreen(): ReactElement {
  const introduction = text(
    "Each goes on new sheets, with live formulas. Replace its made-up data with yours.",
    "Cada una va en hojas nuevas, con fórmulas vivas. Reemplace sus datos ficticios por los suyos.",
  );
  return (
    <>
      <Heading level={2} words={text("Templates", "Plantillas")} />
      <Hint words={introduction} />
      <ul className="res-list">
        {templates.map((template) => (
          <TemplateCard key={template.id} template={template} />
        ))}
      </ul>
    </>
  );
}
