import type { Language, Text } from "../cells/text";
import { WORDS } from "./words";

export function element(id: string): HTMLElement {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The page has no #${id}.`);
  return found;
}

function hasText(error: unknown): error is { text: Text } {
  return error instanceof Error && "text" in error;
}

/** The strip above the grid: its controls, whether the work is kept, and messages. */
export class Bar {
  constructor(readonly language: Language) {
    element("dismiss").textContent = WORDS.dismiss[language];
    element("dismiss").onclick = () => (element("message").hidden = true);
  }

  addButton(label: Text, action: () => unknown): HTMLButtonElement {
    const button = Object.assign(document.createElement("button"), { textContent: label[this.language] });
    button.onclick = async () => {
      button.disabled = true;
      await this.attempt(action);
      button.disabled = false;
    };
    element("controls").append(button);
    return button;
  }

  /** A button that asks for a file. `accept` lists extensions, as for an `<input>`. */
  addFileButton(label: Text, accept: string, action: (file: File) => unknown): void {
    const input = Object.assign(document.createElement("input"), { type: "file", accept });
    input.onchange = async () => {
      const [file] = input.files ?? [];
      input.value = "";
      if (file) await this.attempt(() => action(file));
    };
    this.addButton(label, () => input.click());
  }

  addList(label: Text, choices: readonly { id: string; title: Text }[]): HTMLSelectElement {
    const list = Object.assign(document.createElement("select"), { id: "examples" });
    list.append(...choices.map(({ id, title }) => new Option(title[this.language], id)));
    const caption = Object.assign(document.createElement("label"), {
      htmlFor: list.id,
      textContent: label[this.language],
    });
    element("controls").append(caption, list);
    return list;
  }

  /** Runs an action, and shows why if it fails. */
  async attempt(action: () => unknown): Promise<void> {
    try {
      await action();
    } catch (error) {
      const cause = error instanceof Error ? error.message : String(error);
      if (hasText(error)) this.showMessage(error.text);
      else this.showMessage(WORDS.failed, { en: cause, es: cause });
    }
  }

  showStatus(status: Text): void {
    element("status").textContent = status[this.language];
  }

  showMessage(...sentences: Text[]): void {
    element("message").hidden = false;
    element("message-text").textContent = sentences.map((sentence) => sentence[this.language]).join(" ");
  }
}
