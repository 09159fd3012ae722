import type { AnyReport } from "../audit";
import { type Language, type Text, text } from "../cells/text";
import { checkLimit } from "../files/limits";
import { download } from "../taskpane/download";
import { WORDS } from "./words";

export const AUDIT = text("Audit…", "Auditar…");
const WORKING = text("Recomputing…", "Recalculando…");
const COMPARE = text("Compare with a later close…", "Comparar con un cierre posterior…");
const SAVE_HTML = text("Save the report", "Guardar el informe");
const SAVE_JSON = text("Save as JSON", "Guardar como JSON");
const REPORT = text("Audit report", "Informe de auditoría");
const TOLERANCE = text("Tolerance", "Tolerancia");
const FILE_ENDING = { "res-audit": text("audit", "auditoria"), "res-comparison": text("changes", "cambios") };
const TOLERANCES = [0, 1e-12, 1e-10, 1e-8, 1e-6, 1e-4];

function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** Audits a workbook in this page, and shows the report over the sheet. Closing it cancels the work. */
export async function auditFile(file: File, language: Language): Promise<void> {
  const engine = await import(/* webpackChunkName: "audit" */ "../audit");
  const closed = new AbortController();
  const { signal } = closed;
  const open = async (one: File): ReturnType<typeof engine.openForAudit> => {
    checkLimit("fileBytes", one.size);
    return engine.openForAudit(new Uint8Array(await one.arrayBuffer()), one.name, { signal });
  };
  const view = new AuditView(file.name, language, () => closed.abort());
  const { progress, tolerance, later } = view;
  tolerance.value = String(engine.DEFAULT_TOLERANCE);
  const run = async (): Promise<void> => {
    const [second] = later.files ?? [];
    const options = {
      language,
      signal,
      tolerance: Number(tolerance.value),
      onProgress: (share: number) => (progress.value = share),
    };
    view.wait();
    try {
      const first = await open(file);
      const report = await (second ? engine.compare(first, await open(second), options) : engine.audit(first, options));
      view.show(report, engine.reportHtml(report));
    } catch (error) {
      view.fail((error as { text?: Text }).text?.[language] ?? `${WORDS.failed[language]} ${error}`);
    }
  };
  tolerance.onchange = later.onchange = run;
  await run();
}

class AuditView {
  readonly progress = create("progress");
  readonly tolerance = create(
    "select",
    {},
    ...TOLERANCES.map((value) => new Option(value ? value.toExponential() : "0", String(value))),
  );
  readonly later = create("input", { type: "file", accept: ".xlsx,.xlsm", hidden: true });
  private readonly settings = create("fieldset");
  private readonly saving = create("fieldset");
  private readonly body = create("div", { className: "audit-body" });

  constructor(
    private readonly fileName: string,
    private readonly language: Language,
    onClose: () => void,
  ) {
    const dialog = create("dialog", { id: "audit", ariaLabel: REPORT[language] });
    this.settings.append(
      create("label", {}, TOLERANCE[language], this.tolerance),
      this.button(COMPARE, () => this.later.click()),
      this.later,
    );
    const close = this.button(WORDS.dismiss, () => dialog.close());
    dialog.append(
      create("div", { className: "audit-bar" }, create("b", {}, fileName), this.settings, this.saving, close),
      this.body,
    );
    dialog.onclose = () => {
      onClose();
      dialog.remove();
    };
    document.body.append(dialog);
    dialog.showModal();
  }

  wait(): void {
    this.settings.disabled = true;
    this.saving.replaceChildren();
    this.progress.removeAttribute("value");
    this.body.replaceChildren(create("label", {}, WORKING[this.language], this.progress));
  }

  show(report: AnyReport, page: string): void {
    const name = `${this.fileName.replace(/\.\w+$/, "")}-${FILE_ENDING[report.format][this.language]}`;
    const frame = create("iframe", { title: REPORT[this.language] });
    frame.setAttribute("sandbox", "");
    frame.srcdoc = page;
    this.settings.disabled = false;
    this.saving.replaceChildren(
      this.button(SAVE_HTML, () => download(`${name}.html`, page, "text/html")),
      this.button(SAVE_JSON, () => download(`${name}.json`, JSON.stringify(report), "application/json")),
    );
    this.body.replaceChildren(frame);
  }

  fail(message: string): void {
    this.settings.disabled = false;
    this.later.value = "";
    this.body.replaceChildren(create("p", { role: "alert" }, message));
  }

  private button(label: Text, onclick: () => void): HTMLButtonElement {
    return create("button", { onclick }, label[this.language]);
  }
}
