import type { ReactElement } from "react";
import { text } from "../../cells/text";
import { fullAddress } from "../../workbook/address";
import type { Area } from "../../workbook/workbook";
import { usePane } from "../context";
import { Button } from "./controls";
import { TaskStatus, useTask } from "./task";

/** A link that selects some cells. Their sheet may be gone by the time it is used. */
export function GoTo({ area }: { area: Area }): ReactElement {
  const { workbook } = usePane();
  const task = useTask();
  const label = text(`Go to ${fullAddress(area)}`, `Ir a ${fullAddress(area)}`);
  return (
    <>
      <Button look="link" label={label} onClick={() => task.run(label, () => workbook.select(area))} />
      {!task.busy && <TaskStatus task={task} />}
    </>
  );
}
