import { readFileSync } from "node:fs";
import { join } from "node:path";
import { columnOf, number } from "../support/call";
import { named, records, tableOf } from "../support/records";

const { examples } = JSON.parse(readFileSync(join(__dirname, "../../../shared/reference/ifrs17.json"), "utf8"));

const YEARLY = ["frequency", 1, "decimals", 8];
/** Our figures are rounded to eight decimals at each step; the file's, once. */
const UNROUNDED = 1e-6;
/** The IASB rounds as it goes: the file allows 1, and 1.5 in examples 6 and 8. */
const printedTolerance = (name) => (["6", "8"].includes(name) ? 1.5 : 1);

const of = (closes, field) => closes.map((close) => close[field]);
const years = [1, 2, 3];

function atRecognition({ premium, claims, rate, ra_initial }) {
  const outflows = number("DISCOUNT", columnOf(claims), rate);
  const { fulfilment, csm, loss } = named("CSM", premium, outflows, ra_initial);
  return { pv_outflows_initial: outflows, fcf_initial: fulfilment, csm_initial: csm, loss_initial: loss };
}

/** Examples 1 to 3, 7 and 8: one premium, then three years of claims that may hold an investment component. */
function threeYears(inputs, ...options) {
  const { premium, claims, rate, ra_initial, ra_expected, ra_revised = ra_expected, actual = claims } = inputs;
  const { investment_component = 0, claims_revised_end_y2: revised, acquisition = 0 } = inputs;
  const year = (period, amount) => ({ period, claims: amount - investment_component, investment_component, units: 1 });
  const flows = [{ ...year(1, claims[0]), premium, acquisition }, year(2, claims[1]), year(3, claims[2])] as object[];
  if (revised) flows.push({ ...year(3, revised), revised: 2 });
  const movements = years.map((period, at) => ({
    period,
    claims: actual[at] - investment_component,
    new_risk: at ? 0 : ra_initial,
    risk_release: (at ? ra_revised[at - 1] : ra_initial) - ra_expected[at],
    risk_adjustment: ra_revised[at],
  }));
  const closes = records("GMM", tableOf(movements), tableOf(flows), rate || "0%", ...YEARLY, ...options);
  const renamed = {
    pv_close: "best_estimate",
    ra_close: "risk_adjustment",
    csm_close: "csm",
    liability_close: "closing",
    finance_on_pv: "interest_expense",
    csm_future_service: "csm_change",
    loss_or_reversal: "loss_change",
    lc_close: "loss_component",
    lc_finance: "loss_finance",
    lc_release: "loss_release",
  };
  const same = ["csm_interest", "csm_release", "finance_expense", "revenue", "service_expenses", "profit"];
  const fields = [...Object.entries(renamed), ...same.map((field) => [field, field])];
  return {
    ...Object.fromEntries(fields.map(([name, field]) => [name, of(closes, field)])),
    pv_outflows_initial: closes[0].new_estimate + premium,
    csm_initial: closes[0].new_csm,
    loss_initial: closes[0].new_loss,
  };
}

function discountedUnits({ base }) {
  const level = threeYears(examples[base].inputs, "discount_units", true).csm_release;
  for (const release of level) expect(release).toBeCloseTo(level[0], 6);
  return { csm_release_level: level[0], csm_release_undiscounted: threeYears(examples[base].inputs).csm_release };
}

/** Account balances and the payments out of them. The policyholders' accounts are an input to RES, not a result. */
function accounts({ contracts, premium_each, charge, deaths_a_year }, credited) {
  let balance = contracts * premium_each;
  const history = credited.map((rate, at) => {
    const grown = balance * (1 - charge) * (1 + rate);
    const death = (grown * deaths_a_year) / (contracts - at * deaths_a_year);
    balance = grown - death;
    return { balance, death, paid: at === 2 ? grown : death };
  });
  return { balance: of(history, "balance"), death: of(history, "death"), paid: of(history, "paid") };
}

function discretion(inputs) {
  const { rate_initial, rate_end_y2, csm_rate, ra, units } = inputs;
  const [initial, financial, chosen] = ["initial", "financial", "discretion"].map((basis) =>
    accounts(inputs, inputs[`credited_${basis}`]),
  );
  const premium = inputs.contracts * inputs.premium_each;
  const flows = years.map((period, at) => ({
    period,
    premium: at ? 0 : premium,
    investment_component: initial.paid[at],
    units: units[at],
  }));
  const revision = { period: 3, revised: 2, investment_component: chosen.paid[2], units: units[2] };
  const byMarket = [0, 1].map((time) => [time, financial.paid[time + 1] - initial.paid[time + 1]]);
  const movements = [
    { period: 1, new_risk: ra[0], risk_release: ra[0] - ra[1], investment_component: initial.paid[0], csm_rate },
    {
      period: 2,
      risk_release: ra[1] - ra[2],
      investment_component: chosen.paid[1],
      csm_rate,
      financial_change: number("DISCOUNT", byMarket, rate_initial),
    },
  ];
  const current = tableOf([
    { period: 1, rate: rate_initial },
    { period: 2, rate: rate_end_y2 },
  ]);
  const args = [tableOf([...flows, revision]), rate_initial, ...YEARLY];
  const [first, second] = records("GMM", tableOf(movements), ...args, "current_curve", current);
  const expected = records("GMM", [["period"], [1], [2]], tableOf(flows), rate_initial, ...YEARLY);
  return {
    pv_initial: first.new_estimate + premium,
    pv_expected: of(expected, "best_estimate"),
    csm_initial: first.new_csm,
    csm_end_y1: first.csm,
    balance_initial: initial.balance,
    balance_financial: financial.balance,
    balance_discretion: chosen.balance,
    y2_finance_on_pv: second.interest_expense + second.rate_effect,
    y2_csm_interest: second.csm_interest,
    y2_discretion: -second.csm_change,
    y2_csm_release: second.csm_release,
    y2_csm_close: second.csm,
    y2_pv_close: second.best_estimate,
    y2_liability: second.closing,
  };
}

function variableFee(inputs) {
  const { contracts, premium_each, min_death_benefit, returns, ra_initial, ra_release, fcf_close, units } = inputs;
  let [fund, risk] = [contracts * premium_each, ra_initial];
  const funds = returns.map((rate, at) => {
    const gain = fund * rate;
    const charge = (fund + gain) * inputs.charge;
    const death = (fund + gain - charge) / units[at];
    const left = fund + gain - charge - death;
    fund = at === 2 ? 0 : left;
    return { gain, charge, death, maturity: left - fund, fund };
  });
  const movements = funds.map(({ gain, death, maturity }, at) => ({
    period: at + 1,
    ...(at === 0 && {
      premium: contracts * premium_each,
      new_estimate: inputs.pv_outflows_initial - contracts * premium_each,
      new_risk: ra_initial,
    }),
    underlying_return: gain,
    claims: Math.max(0, min_death_benefit - death),
    investment_component: death + maturity,
    risk_release: ra_release[at],
    best_estimate: fcf_close[at] - (risk -= ra_release[at]),
    units: units[at],
    remaining_units: units.slice(at + 1).reduce((a, b) => a + b, 0),
  }));
  const closes = records("VFA", tableOf(movements), "decimals", 8);
  expect(closes[0].new_csm).toBe(inputs.csm_initial);
  return {
    fair_value_change: of(closes, "finance_expense"),
    charge: of(funds, "charge"),
    death_from_account: of(funds, "death"),
    maturity: of(funds, "maturity"),
    underlying_close: of(funds, "fund"),
    fcf_financial_change: closes.map((close) => close.interest_expense + close.estimate_change),
    csm_release: of(closes, "csm_release"),
    csm_close: of(closes, "csm"),
    revenue: of(closes, "revenue"),
    service_expenses: of(closes, "service_expenses"),
    // The example's entity holds the underlying items, and its profit includes their return.
    profit: closes.map((close, at) => close.profit + funds[at].gain),
  };
}

function premiumAllocation({ premium, acquisition_expensed, cover_months, claims_incurred, ra_on_claims, paid }) {
  const soFar = (amounts, at) => (at === 2 ? 0 : amounts.slice(0, at + 1).reduce((a, b) => a + b));
  const movements = years.map((period, at) => ({
    period,
    ...(at === 0 && { premium, acquisition: acquisition_expensed }),
    units: cover_months[at],
    remaining_units: cover_months[at + 1],
    claims: claims_incurred[at],
    claims_risk: ra_on_claims[at],
    claims_paid: paid[at],
    incurred_claims: soFar(claims_incurred, at),
    incurred_risk: soFar(ra_on_claims, at),
  }));
  const closes = records("PAA", tableOf(movements), "expense_acquisition", true);
  return {
    revenue: of(closes, "revenue"),
    lrc_close: of(closes, "remaining_coverage"),
    lic_close: closes.map((close) => close.incurred_claims + close.incurred_risk),
    service_expenses: of(closes, "service_expenses"),
    profit: of(closes, "profit"),
  };
}

function reinsuranceAtRecognition({ share, underlying_pv_outflows, underlying_ra, reinsurance_premium }) {
  const flows = [{ period: 1, premium: reinsurance_premium, claims: share * underlying_pv_outflows, units: 1 }];
  const [close] = records(
    "REINSURANCE",
    tableOf([{ period: 1, new_risk: share * underlying_ra }]),
    tableOf(flows),
    "0%",
    ...YEARLY,
  );
  return { fcf: close.new_estimate + close.new_risk, csm: close.new_csm };
}

/** A period in which nothing happens but the change of estimate. */
function reinsuranceAfterChange({ share, underlying_fcf, underlying_csm, re_fcf, re_csm, underlying_change }) {
  const revise = (id, movement, claims, best_estimate, csm) => {
    const opening = tableOf([{ best_estimate, csm, risk_adjustment: 0, group_age: 12 }]);
    const flows = tableOf([{ period: 2 }, { period: 3, claims, units: 1 }]);
    return records(id, tableOf([{ period: 2, ...movement }]), flows, "0%", ...YEARLY, "opening", opening)[0];
  };
  const claims = underlying_fcf + underlying_change;
  const underlying = revise("GMM", {}, claims, underlying_fcf, underlying_csm);
  const held = revise(
    "REINSURANCE",
    { ceded_share: share, underlying_change: underlying.loss_change },
    share * claims,
    re_fcf,
    re_csm,
  );
  return {
    underlying_csm: underlying.csm,
    underlying_loss: underlying.loss_component,
    re_fcf: held.best_estimate,
    re_csm: held.csm,
    re_income: held.profit,
  };
}

function lossRecovery({ share, reinsurance_premium, profitable, onerous, y3_claims_uplift_end_y2: uplift }) {
  const flowsOf = ({ premium, claims }) =>
    tableOf([
      ...years.map((period, at) => ({ period, premium: at ? 0 : premium, claims: claims[at], units: 1 })),
      { period: 3, revised: 2, claims: claims[2] * (1 + uplift), units: 1 },
    ]);
  const underlying = records("GMM", [["period"], ...columnOf(years)], flowsOf(onerous), "0%", ...YEARLY);
  const movements = underlying.map(({ period, new_loss, loss_change }) => ({
    period,
    ceded_share: share,
    underlying_loss: new_loss,
    underlying_change: loss_change,
  }));
  const ceded = {
    premium: reinsurance_premium,
    claims: onerous.claims.map((claims, at) => share * (claims + profitable.claims[at])),
  };
  const closes = records("REINSURANCE", tableOf(movements), flowsOf(ceded), "0%", ...YEARLY);
  const turned = (field) => of(closes, field).map((amount) => -amount);
  return {
    loss_recovery_initial: -closes[0].new_loss,
    re_csm_initial: closes[0].new_csm,
    re_csm_close: of(closes, "csm"),
    re_asset: of(closes, "closing"),
    loss_recovery_close: turned("loss_component"),
    premium_allocation: turned("revenue"),
    recovered: turned("service_expenses"),
  };
}

const WORKINGS = {
  "1A": atRecognition,
  "1B": atRecognition,
  "2_discounted_units": discountedUnits,
  "2A_3A": threeYears,
  "2B_3B": threeYears,
  "6": discretion,
  "7": threeYears,
  "8": threeYears,
  "9": variableFee,
  "10": premiumAllocation,
  "11A": reinsuranceAtRecognition,
  "11B": reinsuranceAtRecognition,
  "12A": reinsuranceAfterChange,
  "12B": reinsuranceAfterChange,
  "12C": lossRecovery,
};

/** The figures that are further from the expected ones than a tolerance. */
function misses(found, expected, tolerance) {
  const agrees = (name) =>
    [expected[name]].flat().every((value, at) => Math.abs([found[name]].flat()[at] - value) <= tolerance);
  return Object.keys(expected).flatMap((name) =>
    agrees(name) ? [] : { name, found: found[name], expected: expected[name] },
  );
}

test.each(Object.keys(examples))("IASB example %s is reproduced, as printed and unrounded", (name) => {
  const { inputs, printed, recomputed } = examples[name];
  const found = WORKINGS[name](inputs);
  expect(misses(found, recomputed, UNROUNDED)).toEqual([]);
  expect(misses(found, printed, printedTolerance(name))).toEqual([]);
});
