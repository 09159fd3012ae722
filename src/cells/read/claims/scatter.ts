import { estimateScatter, type Scatter } from "../../../core/claims/sigma";
import { methodMessages } from "../../wording/claims-methods";
import type { InputPattern } from "./pattern";
import type { InputTriangle } from "./triangle";

/** Mack's σ by the `sigma` option, with a note on each judgement. A lone ratio at a late age is usual, and has none. */
export function readScatter(data: InputTriangle, pattern: InputPattern, centres?: readonly number[]): Scatter {
  const { input, triangle, ages } = data;
  const rule = input.call.choice("sigma");
  const scatter = estimateScatter(triangle, pattern.estimates, pattern.rules.average, rule, centres);
  if (scatter.rule !== rule) input.note(methodMessages.noLogLinearFit);
  const firstMeasured = scatter.pairs.findIndex((count) => count > 1);
  scatter.pairs.forEach((count, age) => {
    const { origins } = pattern.estimates[age];
    const developsFromNothing = (origin: number): boolean =>
      triangle.at(origin, age) < 0 || (triangle.at(origin, age) === 0 && triangle.at(origin, age + 1) !== 0);
    if (count > 1) {
      if (count < origins.length && origins.some(developsFromNothing))
        input.note(methodMessages.pairsLeftOut(ages[age]));
    } else if (scatter.rule === "mack" && (firstMeasured < 0 || age < firstMeasured))
      input.note(methodMessages.noSigma(ages[age]));
    else if (triangle.originsWithRatio(age).length > 1) input.note(methodMessages.sigmaExtrapolated(ages[age]));
  });
  return scatter;
}
