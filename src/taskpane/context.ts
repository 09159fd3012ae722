import { createContext, useContext } from "react";
import type { Language, Text } from "../cells/text";
import type { Workbook } from "../workbook/workbook";

export type ScreenId =
  "import" | "register" | "parameters" | "templates" | "explain" | "errors" | "functions" | "selfTest";

/** What every screen has at hand. */
export interface Pane {
  readonly workbook: Workbook;
  readonly language: Language;
  /** The words in the pane's language. */
  readonly say: (words: Text) => string;
  /** The screen on show. The others stay mounted, so that what was typed in them is kept. */
  readonly screen: ScreenId;
}

export const PaneContext = createContext<Pane | undefined>(undefined);

export function usePane(): Pane {
  const pane = useContext(PaneContext);
  if (!pane) throw new Error("A screen was rendered outside the pane.");
  return pane;
}
