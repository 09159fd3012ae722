import { methodMessages } from "../../wording/claims-methods";
import { hasClaims, readByOrigin } from "./by-origin";
import type { InputTriangle } from "./triangle";

/** By origin: prior = loss ratio × premium. */
export interface Exposure {
  readonly premiums: readonly number[];
  readonly lossRatios: readonly number[];
  readonly priors: readonly number[];
}

/** The `premium` argument. An origin that has not started has earned none. */
export function readPremiums(data: InputTriangle): number[] {
  const premiums = readByOrigin(data.input.call.input("premium"), data, (origin) => hasClaims(data, origin));
  return premiums.map((premium, origin) => {
    if (premium < 0) data.notes.add(origin, methodMessages.negativePremium);
    return data.triangle.hasStarted(origin) ? premium : 0;
  });
}

/** `premium`, and `loss_ratio` as one figure or one an origin. */
export function readExposure(data: InputTriangle): Exposure {
  const { call } = data.input;
  const premiums = readPremiums(data);
  const input = call.input("loss_ratio");
  const lossRatios = input.isOneCell
    ? new Array<number>(premiums.length).fill(call.number("loss_ratio"))
    : readByOrigin(input, data, (origin) => premiums[origin] !== 0);
  return { premiums, lossRatios, priors: premiums.map((premium, origin) => lossRatios[origin] * premium) };
}
