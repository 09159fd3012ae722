import type { Money } from "../numerics/money";
import type { Balances, Close } from "./close";

/** For reinsurance held: the reinsurer's part of the losses on the contracts that it covers. */
export interface LossRecovery {
  readonly atRecognition: number;
  /** A later loss, or a reversal if negative. */
  readonly later: number;
  readonly isRetroactive: boolean;
}

export interface MarginDrivers {
  /** The fulfilment cash flows of new contracts, with acquisition flows paid earlier. */
  readonly newFulfilment: number;
  /** The change in fulfilment cash flows that relates to future service. */
  readonly futureService: number;
  /** The period's locked-in rate. */
  readonly csmRate: number;
  /** The part of the CSM that the period's coverage units release. */
  readonly share: number;
  /** The period's interest on, and the part used of, the outflows and risk that the loss component stands for. */
  readonly lossRate: number;
  readonly lossShare: number;
  readonly recovery?: LossRecovery;
}

type Margin = Pick<
  Close,
  | "csm"
  | "new_csm"
  | "csm_interest"
  | "csm_change"
  | "csm_release"
  | "loss_component"
  | "new_loss"
  | "loss_finance"
  | "loss_change"
  | "loss_release"
>;

/**
 * The CSM and the loss component over a period, in the order of IFRS 17.44 and 50–52. A group issued has one or the
 * other. For reinsurance held (17.65–66B) the CSM takes either sign, and the loss component is the loss recovery.
 */
export function rollMargin(opening: Balances, drivers: MarginDrivers, money: Money): Margin {
  const { newFulfilment, futureService, share, recovery } = drivers;
  const new_loss = recovery ? money.round(-recovery.atRecognition) : Math.max(0, newFulfilment);
  const new_csm = money.add(new_loss, -newFulfilment);
  const pastCost = recovery?.isRetroactive ? Math.min(0, new_csm) : 0;

  const csmAtStart = money.add(opening.csm, new_csm, -pastCost);
  const csm_interest = money.round(csmAtStart * drivers.csmRate);
  const lossAtStart = money.add(opening.loss_component, new_loss);
  const loss_finance = money.round(lossAtStart * drivers.lossRate);
  const lossUsed = money.round(money.add(lossAtStart, loss_finance) * drivers.lossShare);
  const lossLeft = money.add(lossAtStart, loss_finance, -lossUsed);

  const loss = recovery
    ? Math.min(0, money.add(lossLeft, -recovery.later))
    : Math.max(0, money.add(lossLeft, futureService, -csmAtStart, -csm_interest));
  const loss_change = money.add(loss, -lossLeft);
  const csm_change = money.add(loss_change, -futureService);
  const csmToShare = money.add(csmAtStart, csm_interest, csm_change);
  const released = money.round(csmToShare * share);
  // No loss component outlives the coverage (17.52).
  const loss_component = share < 1 ? loss : 0;
  return {
    new_csm,
    csm_interest,
    csm_change,
    csm_release: money.add(released, pastCost),
    csm: money.add(csmToShare, -released),
    new_loss,
    loss_finance,
    loss_change,
    loss_release: money.add(lossUsed, loss, -loss_component),
    loss_component,
  };
}
