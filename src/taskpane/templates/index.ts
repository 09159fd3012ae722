import { calce } from "./calce";
import { claims } from "./claims";
import { example } from "./example";
import { rtia } from "./rtia";
import { pensions } from "./pensions";
import { sisTariff } from "./sis-tariff";
import { ifrs17Group } from "./ifrs17-group";
import { monthlyClose } from "./monthly-close";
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
  ifrs17Group,
  monthlyClose,
];
