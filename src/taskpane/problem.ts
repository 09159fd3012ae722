import { text, type Text } from "../cells/text";

/** Something that stops the pane's work and that the user can mend. */
export class Problem extends Error {
  constructor(readonly text: Text) {
    super(text.en);
  }
}

function isWorded(error: unknown): error is { text: Text } {
  return error instanceof Error && "text" in error && typeof error.text === "object";
}

/** The message of a refusal from any layer, or the host's own words for a call that failed. */
export function messageOf(error: unknown): Text {
  if (isWorded(error)) return error.text;
  const cause = error instanceof Error ? error.message : String(error);
  return text(`It could not be done: ${cause}`, `No se pudo hacer: ${cause}`);
}
