import type { Curve } from "../../core/curves/curve";
import type { SmithWilsonSettings } from "../../core/curves/smith-wilson";
import { OPTIONAL, type Options } from "../call/definition";
import type { Input } from "../call/input";
import { curveMessages } from "../wording/curves";

/** The options of a Smith-Wilson fit, besides `ufr`. */
export const SMITH_WILSON_OPTIONS = {
  alpha: "calibrate",
  llp: OPTIONAL,
  convergence_period: 40,
  convergence_min: 60,
  coupons: 0,
  cra: 0,
  va: 0,
} satisfies Options;

/** The settings for fitting `quotes`, which were read from `input`. */
export function readSmithWilsonSettings(input: Input, quotes: Curve): SmithWilsonSettings {
  const { call } = input;
  if (quotes.isFlat && !call.has("llp")) throw input.refusal(curveMessages.flatNeedsLlp);
  const ufr = call.number("ufr");
  const alpha = call.numberOrChoice("alpha");
  return {
    ufr,
    alpha: alpha === "calibrate" ? undefined : alpha,
    llp: call.optionalNumber("llp") ?? quotes.lastTenor,
    convergencePeriod: call.number("convergence_period"),
    convergenceMin: call.number("convergence_min"),
    coupons: call.number("coupons"),
    cra: call.number("cra"),
    va: call.number("va"),
  };
}
