import { CLOSE_FIELDS } from "../../../core/ifrs17/close";
import type { Money } from "../../../core/numerics/money";
import { marginsAtRecognition } from "../../../core/reserves/mathematical";
import { mapInSteps, type Work } from "../../../core/work";
import type { Call } from "../../call/call";
import { callMessages } from "../../wording/calls";
import { closeMessages } from "../../wording/ifrs17";
import { reserveMessages } from "../../wording/reserves";
import { valueMessages } from "../../wording/values";
import { TERM_FLOW_COLUMNS } from "../flows";
import { hasHeader } from "../header";
import { Calendar } from "../ifrs17/calendar";
import { rowsByName } from "../ifrs17/series";
import { type InputTable, readTable } from "../table";

export interface PolicyGroups {
  readonly policies: InputTable;
  readonly money: Money;
  readonly bestEstimate: readonly number[];
  /** The value of any guaranteed return, which the reserve includes (art. 2.31.4.3.2, rule 2). */
  readonly guarantee: readonly number[];
  readonly occupational: readonly boolean[];
  /** The rows of each group, without the pensions of riesgos laborales. */
  readonly withMargin: ReadonlyMap<string, readonly number[]>;
}

type Margins = Readonly<Record<"csm" | "loss" | "premium", number[]>>;

const NOT_NEGATIVE = { rule: { min: 0 } };
// prettier-ignore
const POLICY_COLUMNS = ["id", "cover", "group", "risk_adjustment", "units", "occupational", "savings_fund", "guarantee"] as const;
const TERM_LIFE_PARTS = ["premium", ...TERM_FLOW_COLUMNS] as const;

export function* readPolicyGroups(call: Call, money: Money): Work<PolicyGroups> {
  const input = call.input("policies");
  // In TERMLIFE's table, premium is one instalment, which the best estimate already nets.
  const hasInstalments = hasHeader(input, "premium_income");
  const policies = readTable(input, {
    required: ["best_estimate"],
    optional: [...POLICY_COLUMNS, hasInstalments ? "csm" : ["premium", "csm"]],
    ignored: hasInstalments ? TERM_LIFE_PARTS : [],
  });
  for (const key of ["risk_adjustment", "premium", "csm", "occupational"] as const)
    if (policies.has(key) && call.isGiven(key)) throw call.input(key).refusal(reserveMessages.columnToo);
  const occupational = policies.flags("occupational", call.flag("occupational"));
  const groups = [...rowsByName(policies, "group")].map(
    ([key, rows]) => [key, rows.filter((row) => !occupational[row])] as const,
  );
  const bestEstimate = yield* mapInSteps(policies.numbers("best_estimate"), (amount) => money.round(amount));
  const guarantee = yield* mapInSteps(policies.numbers("guarantee"), (amount) => money.round(amount));
  return {
    policies,
    money,
    bestEstimate,
    guarantee,
    occupational,
    withMargin: new Map(groups.filter(([, rows]) => rows.length > 0)),
  };
}

/** An amount for every policy: its column, or else the option's total shared among `rows`. */
export function* readShared(
  groups: PolicyGroups,
  key: "risk_adjustment" | "premium" | "csm",
  rows: readonly number[],
): Work<number[]> {
  const { policies, money } = groups;
  if (policies.has(key)) return yield* mapInSteps(policies.numbers(key, NOT_NEGATIVE), (amount) => money.round(amount));
  const { call } = policies.input;
  const total = call.number(key);
  if (total < 0) throw call.input(key).refusal(valueMessages.belowMin(total, 0));
  const amounts = new Array<number>(policies.length).fill(0);
  yield* shareInto(amounts, total, rows, weightsFor(groups, key), groups);
  return amounts;
}

function weightsFor({ policies, bestEstimate }: PolicyGroups, key: string): ArrayLike<number> {
  return key === "csm" && policies.has("units") ? policies.numbers("units") : bestEstimate.map(Math.abs);
}

function* shareInto(
  amounts: number[],
  total: number,
  rows: readonly number[],
  weights: ArrayLike<number>,
  { policies, money }: PolicyGroups,
): Work<void> {
  const own = rows.map((row) => weights[row]);
  if (total !== 0 && !own.some(Boolean)) throw policies.input.refusal(reserveMessages.nothingToShareBy);
  (yield* money.allocateInSteps(total, own)).forEach((share, at) => (amounts[rows[at]] = share));
}

/** Each policy's CSM, from exactly one of premium, csm and close. */
export function* readMargins(groups: PolicyGroups, risk: readonly number[]): Work<Margins> {
  const { policies, withMargin, money } = groups;
  const { call } = policies.input;
  const zeros = (): number[] => new Array<number>(policies.length).fill(0);
  const margins = { csm: zeros(), loss: zeros(), premium: zeros() };
  const [source, other] = (["premium", "csm", "close"] as const).filter((key) => call.has(key) || policies.has(key));
  if (other) throw policies.input.refusal(callMessages.eitherNotBoth(source, other));
  if (withMargin.size === 0 && source !== "csm") return margins;
  if (!source) throw policies.input.refusal(reserveMessages.needsMargin);
  if (source === "close") return { ...margins, csm: yield* csmOfClose(groups) };
  if (call.has(source) && withMargin.size > 1) throw call.input(source).refusal(reserveMessages.oneGroupOnly);
  if (call.has(source) && withMargin.size === 0) throw call.input(source).refusal(reserveMessages.noMargin);
  const amounts = yield* readShared(groups, source, [...withMargin.values()].flat());
  if (source === "csm") {
    amounts.forEach(
      (csm, row) => csm !== 0 && groups.occupational[row] && policies.reject(row, "csm", reserveMessages.noMargin),
    );
    return { ...margins, csm: amounts };
  }
  for (const rows of withMargin.values()) {
    const [riskAdjustment, premium] = [risk, amounts].map((all) => rows.map((row) => all[row]));
    const bestEstimate = yield* mapInSteps(rows, (row) => money.add(groups.bestEstimate[row], groups.guarantee[row]));
    const { csm, loss } = yield* marginsAtRecognition({ bestEstimate, riskAdjustment, premium }, money);
    rows.forEach((row, at) => ([margins.csm[row], margins.loss[row]] = [csm[at], loss[at]]));
  }
  return { ...margins, premium: amounts };
}

/** The CSM of each group's last close, shared among its policies. Policies with no group take a close of one group. */
function* csmOfClose(groups: PolicyGroups): Work<number[]> {
  const { policies, withMargin } = groups;
  const input = policies.input.call.input("close");
  const close = readTable(input, {
    required: ["csm"],
    optional: ["group", "period"],
    ignored: ["line", "model", ...CLOSE_FIELDS],
  });
  const [margins, ticks] = [close.numbers("csm", NOT_NEGATIVE), new Calendar(() => 1).read(close, "period")];
  const closes = rowsByName(close, "group");
  const [amounts, weights] = [new Array<number>(policies.length).fill(0), weightsFor(groups, "csm")];
  for (const [key, rows] of withMargin) {
    const own = key === "" && closes.size === 1 ? [...closes.values()][0] : closes.get(key);
    if (!own) throw input.refusal(closeMessages.notIn(String(policies.cell(rows[0], "group") ?? ""), "close"));
    if (own.length > 1 && !close.has("period")) throw input.refusal(closeMessages.repeatedReserve);
    const last = own.reduce((latest, row) => (ticks[row] > ticks[latest] ? row : latest));
    yield* shareInto(amounts, margins[last], rows, weights, groups);
  }
  return amounts;
}
