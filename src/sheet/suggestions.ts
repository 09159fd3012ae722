import {
  DOCS_FORMULA_BAR_EDITOR_UNIT_ID_KEY,
  DOCS_NORMAL_EDITOR_UNIT_ID_KEY,
  ICommandService,
  type Injector,
} from "@univerjs/core";

const ESCAPE_KEY = 27;
const ENDS_A_NAME = /[^\p{L}\d_.]/u;
/** Each exists only while its editor shows the list. */
const LIST_COMMANDS = [DOCS_NORMAL_EDITOR_UNIT_ID_KEY, DOCS_FORMULA_BAR_EDITOR_UNIT_ID_KEY].map(
  (editor) => `sheet.formula-embedding-editor.search_function.${editor}`,
);

/**
 * Univer updates its list of functions only after a pause in typing, so Enter at the end of a formula typed in one go
 * would swap the function for the list's first. This closes the list as soon as the name has ended.
 */
export function closeStaleSuggestions(injector: Injector): void {
  const commands = injector.get(ICommandService);
  const close = ({ data }: InputEvent): void => {
    if (!ENDS_A_NAME.test(data ?? "")) return;
    for (const id of LIST_COMMANDS)
      if (commands.hasCommand(id)) commands.syncExecuteCommand(id, { keyCode: ESCAPE_KEY });
  };
  document.addEventListener("beforeinput", close, true);
}
