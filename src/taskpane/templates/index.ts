import { calce } from "./calce";
import { claims } from "./claims";
import { example } from "./example";
import { rtia } from "./rtia";
import { pensions } from "./pensions";
import { sisTariff } from "./sis-tariff";
import type { Template } from "./template";
import { tmr } from "./tmr";

/** The pane's templates, which are also the embedded sheet's examples. The sheet opens on the first. */
export const templates: readonly Template[] = [
  // One a line, in the order shown.
  example,
  tmr,
  rtia,
  calce,
  pensions,
  sisTariff,
  claims,
];
