import { useState, type ReactElement } from "react";
import { text, type Text } from "../../cells/text";
import { areaAt, fullAddress } from "../../workbook/address";
import { usePane } from "../context";
import { TaskStatus, useTask } from "../ui/task";
import type { Work } from "../work";
import { inspect, type Destination } from "./destination";
import { loadData, type NewData } from "./load";
import { Replacement } from "./replacement";

const WRITING = text("Writing to the workbook…", "Escribiendo en el libro…");

export interface Loader {
  readonly busy: boolean;
  /** Loads the data under the name. If the name is taken, it shows the change and asks first. */
  readonly start: (name: string, data: () => Promise<NewData>) => void;
  /** Withdraws an open question, as when the data behind it has changed. */
  readonly withdraw: () => void;
  /** The question, the progress or the outcome. */
  readonly view: ReactElement;
}

export function useLoader(onLoaded?: () => void): Loader {
  const { workbook, language } = usePane();
  const task = useTask();
  const [asking, setAsking] = useState<{ destination: Destination; data: NewData }>();
  const withdraw = (): void => setAsking(undefined);

  const write = async (name: string, data: NewData, work: Work): Promise<Text> => {
    const area = await loadData(workbook, name, data, language, work);
    await workbook.select(areaAt(area));
    onLoaded?.();
    const place = fullAddress(area);
    return text(
      `${name} is now at ${place}. Use that name in your formulas.`,
      `${name} quedó en ${place}. Use ese nombre en sus fórmulas.`,
    );
  };
  const start: Loader["start"] = (name, prepare) => {
    withdraw();
    task.run(WRITING, async (work) => {
      const data = await prepare();
      const destination = await inspect(workbook, name, data.cells, language);
      return destination.taken ? setAsking({ destination, data }) : write(name, data, work);
    });
  };
  const view = asking ? (
    <Replacement
      {...asking}
      onCancel={withdraw}
      onConfirm={() => {
        withdraw();
        task.run(WRITING, (work) => write(asking.destination.name, asking.data, work));
      }}
    />
  ) : (
    <TaskStatus task={task} />
  );
  return { busy: task.busy, start, withdraw, view };
}
