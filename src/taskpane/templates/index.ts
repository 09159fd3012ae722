import { example } from "./example";
import type { Template } from "./template";

/** The pane's templates, which are also the embedded sheet's examples. The sheet opens on the first. */
export const templates: readonly Template[] = [
  // One a line, in the order shown.
  example,
];
