import { createRoot } from "react-dom/client";
import type { Language } from "../cells/text";
import type { Workbook } from "../workbook/workbook";
import "./pane.css";
import { Shell } from "./shell";

export interface PaneOptions {
  /** The language to start in. The user can switch it. */
  readonly language: Language;
}

/** Shows the task pane in `element`, whose height it fills. Returns the function that removes it. */
export function mountPane(element: HTMLElement, workbook: Workbook, { language }: PaneOptions): () => void {
  const root = createRoot(element);
  root.render(<Shell workbook={workbook} firstLanguage={language} />);
  return () => root.unmount();
}
