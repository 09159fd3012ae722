import type { Library } from "../arguments";
import { aggregates } from "./aggregates";
import { arrays } from "./arrays";
import { conditional } from "./conditional";
import { dates } from "./dates";
import { logic } from "./logic";
import { lookups } from "./lookups";
import { references } from "./references";
import { scalars } from "./scalars";

/**
 * The Excel functions that the audit evaluates. Formula.js does the statistics and the finance, on plain numbers. Blanks,
 * text, errors, arrays and dates are handled here, since it treats them otherwise than Excel does.
 */
export const LIBRARY: Library = {
  ...aggregates,
  ...arrays,
  ...conditional,
  ...dates,
  ...logic,
  ...lookups,
  ...references,
  ...scalars,
};
