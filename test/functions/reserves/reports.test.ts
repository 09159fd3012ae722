import { cells, notes, number, refusal, testEveryOption } from "../../support/call";
import { named, records, tableOf } from "../../support/records";

const flowsOf = (group, premium, claims) =>
  [1, 2, 3].map((period) => ({ group, period, premium: period === 1 ? premium : 0, claims, units: 1 }));
const closeOf = (id, group, line, premium, claims, ...options) =>
  cells(
    id,
    tableOf([1, 2].map((period) => ({ group, line, period, new_risk: period === 1 ? 30 : 0 }))),
    tableOf(flowsOf(group, premium, claims)),
    "0%",
    "frequency",
    1,
    ...options,
  );

const life = closeOf("GMM", "A", "Life", 1020, 300);
const health = closeOf("GMM", "B", "Health", 500, 100, "lang", "es");
const ceded = closeOf("REINSURANCE", "R", "Life", 330, 90);
const balances = tableOf([
  { line: "Life", reserve_type: "avisados", opening: 80, closing: 70, opening_asset: 10, reinsurance_asset: 14 },
  { line: "Quake", reserve_type: "catastrophe", opening: 500, closing: 520, drawn: 5 },
]);
const ITEMS =
  "remaining_coverage incurred_claims ingresos_seguro service_expenses finance_expense cash ceded_claims reinsurance_recovery".split(
    " ",
  );
const accounts = tableOf([
  ...ITEMS.map((item, at) => ({ item, account: `0${at}` })),
  { item: "catastrophe", account: "CAT", line: "quake" },
]);

test("SUMMARY classes the last balances by line, gross, with reinsurance apart", () => {
  expect(records("SUMMARY", life, "close2", ceded, "close3", balances, "get", "by_line")).toEqual([
    {
      line: "Life",
      remaining_coverage: 340,
      incurred_claims: 70,
      gross_reserve: 410,
      ceded_coverage: 110,
      ceded_claims: 14,
      net_reserve: 286,
    },
    {
      line: "Quake",
      remaining_coverage: 520,
      incurred_claims: 0,
      gross_reserve: 520,
      ceded_coverage: 0,
      ceded_claims: 0,
      net_reserve: 520,
    },
  ]);
});

test("STATEMENT shows reinsurance apart from contracts issued", () => {
  expect(named("STATEMENT", life, "close2", ceded, "close3", balances, "period", 2)).toMatchObject({
    revenue: 340,
    service_expenses: 300,
    reinsurance_premium: 110,
    reinsurance_recovery: 94,
    service_result: 24,
    reserve_expense: 15,
    profit: 9,
  });
});

test("JOURNAL books a reserve by its change, in its own account or else its class's, with codes kept as text", () => {
  expect(records("JOURNAL", balances, accounts).map(({ account, debit, credit }) => [account, debit - credit])).toEqual(
    [
      ["01", 10],
      ["03", -10],
      ["06", 4],
      ["07", -4],
      ["03", 25],
      ["CAT", -25],
      ["CAT", 5],
      ["05", -5],
    ],
  );
});

test("RECONCILE shows the IASB's example 2B by component, and leaves reinsurance out with a note", () => {
  const movements = tableOf([
    { period: 1, new_risk: 120, risk_adjustment: 80 },
    { period: 2, risk_adjustment: 88 },
  ]);
  const flows = tableOf([...flowsOf("", 900, 200), { period: 3, revised: 2, claims: 450, units: 1 }]);
  const lines = records("RECONCILE", cells("GMM", movements, flows, 0.05, "frequency", 1), 101, "period", 2);
  expect(lines.find(({ item }) => item === "csm_change")).toMatchObject({ csm: expect.closeTo(-173, 0), liability: 0 });
  expect(lines.find(({ item }) => item === "loss_change")!.liability).toBeCloseTo(113, 0);
  expect(notes("RECONCILE", life, 100, "close2", ceded)).toEqual(["Rows of reinsurance are left out."]);
});

test("BRIDGE takes out the CSM and the risk adjustment, and shows what is left unexplained", () => {
  expect(named("BRIDGE", life, 315, 12, "rate_effect", 9)).toMatchObject({
    liability: 340,
    csm: -30,
    risk_adjustment: -10,
    best_estimate: 300,
    unexplained: 6,
    technical_provisions: 327,
  });
});

test("the tables of the cumulative reserves and of the transition feed the reports as they are", () => {
  const disease = cells("DISEASERESERVE", tableOf([{ period: 1, earned_contributions: 1000 }]), 0.02, "lang", "es");
  const transition = cells(
    "TRANSITION",
    tableOf([{ line: "A", transition_line: "sis", former_reserve: 0, reserve: 100 }]),
    1,
    4,
  );
  expect(number("SUMMARY", disease, "close2", transition, "get", "total.gross_reserve")).toBe(20 - 75);
  expect(notes("SUMMARY", disease, "close2", transition)).toEqual([]);
});

test.each([
  [/do not make the closing balance/, "STATEMENT", life.map((row) => row.slice(0, 30))],
  [/period 1 is out of order/, "SUMMARY", life, "close2", life],
  [/given twice/, "SUMMARY", balances, "close2", balances],
  [/period 2 is missing/, "SUMMARY", life, "close2", health.slice(0, 2)],
  [
    /period 2 is missing/,
    "STATEMENT",
    tableOf([1, 3].map((period) => ({ period, reserve_type: "disease", opening: period, closing: period + 1 }))),
  ],
  [/net of reinsurance/, "SUMMARY", tableOf([{ reserve_type: "earthquake", closing: 5, reinsurance_asset: 1 }])],
  [/opening/, "JOURNAL", tableOf([{ reserve_type: "disease", closing: 5 }]), accounts],
  [/no account is given for .*reinsurance_premium|ceded_coverage/, "JOURNAL", ceded, accounts],
  [/no row is left/, "STATEMENT", life, "group", "Z"],
])("a report refuses: %s", (message, id, ...args) => expect(refusal(id, ...args)).toMatch(message));

const fine = cells("GMM", [["period"], [1]], tableOf(flowsOf("", 1000, 300)), 0.07, "frequency", 1, "decimals", 6);
describe.each([
  ["SUMMARY", [], {}],
  ["STATEMENT", [], {}],
  ["JOURNAL", [accounts], {}],
  ["RECONCILE", [100], { held: { value: true, with: ["close2", ceded] } }],
  ["BRIDGE", [300, 10], { rate_effect: 1, boundary_effect: 1, expense_effect: 1 }],
])("%s", (id, more, own) => {
  testEveryOption(id, [life, ...more], {
    ...Object.fromEntries([2, 3, 4, 5, 6].map((count) => [`close${count}`, health])),
    period: 1,
    group: { value: "A", with: ["close2", health] },
    line: { value: "life", with: ["close2", health] },
    decimals: { value: 6, args: [fine, ...more] },
    ...own,
  });
});
