import { text, type Language } from "../cells/text";
import { download } from "../taskpane/download";
import { element, type Bar } from "./bar";
import type { Keeper } from "./keeper";
import { EXTENSION, LARGEST_FILE, parseWork, TOO_LARGE, UnreadableWork } from "./saved-work";
import { WORDS } from "./words";

export function downloadWork(work: string, language: Language): void {
  download(WORDS.fileName[language] + EXTENSION, work, "application/json");
}

/** Checks the file, then asks before it replaces the open workbook. */
export async function openWork(file: File, keeper: Keeper, language: Language): Promise<void> {
  if (file.size > LARGEST_FILE) throw new UnreadableWork(TOO_LARGE);
  const work = await file.text();
  parseWork(work);
  if (confirm(WORDS.confirmReplace[language])) await keeper.restartWith(work);
}

/** Hands a file dropped anywhere but on the pane to the handler for its extension. */
export function onFileDropped(bar: Bar, handlers: Readonly<Record<string, (file: File) => unknown>>): void {
  const extensions = Object.keys(handlers);
  const isOurs = ({ dataTransfer, target }: DragEvent): boolean =>
    Boolean(dataTransfer?.types.includes("Files")) && !element("pane").contains(target as Node);
  const drop = (event: DragEvent): void => {
    const file = event.dataTransfer?.files[0];
    if (!file || !isOurs(event)) return;
    event.preventDefault();
    event.stopPropagation();
    const extension = extensions.find((end) => file.name.toLowerCase().endsWith(end));
    const list = extensions.join(", ");
    if (extension) void bar.attempt(() => handlers[extension](file));
    else
      bar.showMessage(
        text(
          `Only ${list} files can be dropped here. To load data, use the pane.`,
          `Aquí solo se pueden soltar archivos ${list}. Para cargar datos, use el panel.`,
        ),
      );
  };
  addEventListener("dragover", (event) => isOurs(event) && event.preventDefault(), true);
  addEventListener("drop", drop, true);
}
