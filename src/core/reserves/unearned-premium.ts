import { Sum } from "../numerics/sum";

/** Policies a column at a time. `premium` is the premium issued: for SOAT, net of what the decree deducts. */
export interface PolicyPremiums {
  readonly unexpired: ArrayLike<number>;
  readonly premium: ArrayLike<number>;
  readonly expenses: ArrayLike<number>;
}

/** The share of a cover's days that lie after a date: 1 before it starts and 0 once it has ended. */
export function unexpiredShare(start: number, end: number, date: number): number {
  if (date >= end) return 0;
  return date <= start ? 1 : (end - date) / (end - start);
}

/** Reserve for unexpired risk, policy by policy (Decreto 2555, art. 2.31.4.2.2, April 2024 draft). */
export function unearnedPremiums({ unexpired, premium, expenses }: PolicyPremiums): Float64Array {
  return new Float64Array(premium.length).map((_, i) => (premium[i] - expenses[i]) * unexpired[i]);
}

/** What each policy's unexpired risk is expected to cost, less its reserve. The ratios apply before any discount. */
export function shortfalls(
  { unexpired, premium }: PolicyPremiums,
  reserve: Float64Array,
  commercialDiscount: ArrayLike<number>,
  costRatio: ArrayLike<number>,
): Float64Array {
  return reserve.map((held, i) => (premium[i] + commercialDiscount[i]) * unexpired[i] * costRatio[i] - held);
}

/** One group's onerous test. Add every policy's shortfall, in any number of batches, before asking for a loss. */
export class GroupLoss {
  private readonly net = new Sum();
  private readonly own = new Sum();

  /** A group from the figures that `sums` come to over all of its policies. */
  static of([shortfall, ownLosses]: readonly number[]): GroupLoss {
    const group = new GroupLoss();
    group.net.add(shortfall);
    group.own.add(ownLosses);
    return group;
  }

  get sums(): readonly Sum[] {
    return [this.net, this.own];
  }

  add(shortfall: number): void {
    this.net.add(shortfall);
    if (shortfall > 0) this.own.add(shortfall);
  }

  get shortfall(): number {
    return this.net.value;
  }

  /** The sum of the losses that its policies would have alone. */
  get ownLosses(): number {
    return this.own.value;
  }

  get loss(): number {
    return Math.max(0, this.shortfall);
  }

  /** A policy's part of the group's loss, in proportion to its own. */
  lossOf(shortfall: number): number {
    return shortfall > 0 ? shortfall * (this.loss / this.ownLosses) : 0;
  }
}

/**
 * The loss component by policy. `groupOf` counts from 0; a policy whose group is −1 is tested alone. Where these are
 * only some of the groups' policies, `complete` gives the whole groups.
 */
export function lossComponents(
  shortfall: Float64Array,
  groupOf: ArrayLike<number>,
  complete = (groups: GroupLoss[]): GroupLoss[] => groups,
): { loss: Float64Array; groups: GroupLoss[] } {
  const found: GroupLoss[] = [];
  for (let i = 0; i < shortfall.length; i++)
    if (groupOf[i] >= 0) (found[groupOf[i]] ??= new GroupLoss()).add(shortfall[i]);
  const groups = complete(found);
  const loss = shortfall.map((own, i) => (groupOf[i] < 0 ? Math.max(0, own) : groups[groupOf[i]].lossOf(own)));
  return { loss, groups };
}
