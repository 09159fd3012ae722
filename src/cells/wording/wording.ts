import type { Text } from "../text";

/** A message for each of a family's findings. The compiler holds that none is missing. */
export type Wording<Family> = { readonly [Code in keyof Family]: (facts: Family[Code]) => Text };
