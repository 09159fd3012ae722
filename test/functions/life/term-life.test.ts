import { cells, expectClose, list, notes, number, refusal, testEveryOption } from "../../support/call";
import { records } from "../../support/records";

const HEADER = ["id", "age", "term", "sum_assured"];
const NEW = [HEADER, ["T-1", 40, 10, 1e6]];
const paying = (more = {}) => [
  [...HEADER, "premium", ...Object.keys(more)],
  ["T-1", 40, 10, 1e6, 300, ...Object.values(more)],
];
const flatRates = (q, from = 18, to = 80) => Array.from({ length: to - from + 1 }, (_, year) => [from + year, q]);
const total = (column, ...args) => number("TERMLIFE", ...args, "get", `total.${column}`);
const DATE = ["valuation_date", "2026-12-31"];

describe("the thesis's example 3", () => {
  // Its tables are not printed, and its flows only to the cent. So a month's premium and claims for one policy in force
  // are the totals of its printed columns over the policy-months, of which 0.083% end each month.
  const POLICY_MONTHS = (1 - (1 - 0.00083) ** 6) / 0.00083;
  const yearly = (claims) => [
    [62, 1 - (1 - claims / POLICY_MONTHS / 60_000) ** 12],
    [63, 1],
  ];
  const policy = [
    ["birth", "issue_date", "term", "sum_assured", "disability_sum", "premium"],
    ["1960-05-25", "2021-07-01", 1, 60_000, 60_000, 564.85 / POLICY_MONTHS],
  ];
  const curve = [-0.0054, -0.0052, -0.0051, -0.0049, -0.0048].map((rate, month) => [(month + 1) / 12, rate]);
  const args = [policy, yearly(124.02), curve, "disability_table", yearly(174.18), "valuation_date", "2021-12-31"];
  args.push("commission_rate", 0.3, "yearly_expense", 20, "inflation", 0.02);

  test("gives its six monthly flows to the cent printed", () => {
    const printed = [-14.57, -14.55, -14.54, -14.52, -14.51, -14.49];
    expect(
      list("TERMLIFE", ...args, "get", "flows.amount").map((flow, k) => Math.abs(flow - printed[k]) < 0.01),
    ).toEqual(printed.map(() => true));
  });

  test("gives −87.27, with time in years", () => {
    expect(total("best_estimate", ...args)).toBeCloseTo(-87.27, 2);
  });
});

describe("flows", () => {
  test("with constant rates, each value is a geometric series", () => {
    const args = [
      paying({ disability_sum: 5e5, count: 3 }),
      flatRates(0.01),
      0.05,
      "disability_table",
      flatRates(0.02),
      "lapse",
      0.1,
    ];
    const [death, disability] = [1 - 0.99 ** (1 / 12), 1 - 0.98 ** (1 / 12)];
    const ratio = (1 - death - disability) * (0.9 / 1.05) ** (1 / 12);
    const annuity = (3 * (1 - ratio ** 120)) / (1 - ratio);
    const values = ["premium_income", "death_claims", "disability_claims"].map((column) => total(column, ...args));
    expectClose(values, [300 * annuity, 1e6 * death * annuity, 5e5 * disability * annuity]);
  });

  test.each([[["tariff", "level"]], [["tariff", "risk", "frequency", 4]]])(
    "the flows discount to the best estimate with %j",
    (tariff) => {
      const policies = [...NEW, ["T-2", 55.7, 2.5, 3e5], ["T-3", 40, 10, 2e6]];
      const args = [
        policies,
        "RV08_MALE",
        0.06,
        ...tariff,
        "premium_loading",
        0.4,
        "lapse",
        [[0.2], [0.1], [0.05]],
        "inflation",
        0.03,
      ];
      args.push("first_commission_rate", 0.5, "commission_rate", 0.1, "initial_expense", 90, "yearly_expense", 40);
      expectClose(
        number("DISCOUNT", cells("TERMLIFE", ...args, "get", "flows"), 0.06),
        total("best_estimate", ...args),
        1e-11,
      );
      expectClose(list("TERMLIFE", ...args, "get", "runoff")[0], total("best_estimate", ...args), 1e-11);
    },
  );

  test.each(["level", "risk"])(
    "a %s tariff is the claims over 1 − loadings, and a shock does not move it",
    (tariff) => {
      const args = [NEW, "RV08_MALE", 0.06, "tariff", tariff, "premium_loading", 0.25];
      expectClose(0.75 * total("premium_income", ...args), total("death_claims", ...args));
      expect(list("TERMLIFE", ...args, "mortality_factor", 1.5, "get", "premium")).toEqual(
        list("TERMLIFE", ...args, "get", "premium"),
      );
    },
  );

  test("the flows stop at the next date on which the insurer may reprice", () => {
    const months = (...options) =>
      list(
        "TERMLIFE",
        paying({ issue_date: "2024-04-01" }),
        "RV08_MALE",
        0.06,
        ...DATE,
        ...options,
        "get",
        "flows.time",
      ).length;
    expect([months(), months("repricing", 1), months("repricing", 5)]).toEqual([87, 3, 27]);
  });

  test("a policy in force pays no issue expense or first commission, and its yearly premium falls on its anniversary", () => {
    const args = [
      paying({ issue_date: "2024-04-01" }),
      "RV08_MALE",
      0.06,
      ...DATE,
      "frequency",
      1,
      "initial_expense",
      90,
      "first_commission_rate",
      1,
    ];
    expect(total("expenses", ...args) + total("commissions", ...args)).toBe(0);
    expect(list("TERMLIFE", ...args, "get", "monthly.premium_income").findIndex(Boolean)).toBe(3);
  });

  test.each([null, "", 0])(
    "a select table is read by attained age and policy year, with %j for its header 0",
    (zero) => {
      const select = [["age", zero, 1], ...flatRates(0.01).map(([age]) => [age, 0.01, age / 1000])];
      const claims = list("TERMLIFE", paying(), select, 0.06, "age_basis", "last", "get", "yearly.amount");
      const ultimate = [[40, 0.01], ...flatRates(0, 41).map(([age]) => [age, age / 1000])];
      expect(claims).toEqual(list("TERMLIFE", paying(), ultimate, 0.06, "age_basis", "last", "get", "yearly.amount"));
    },
  );
});

describe("the savings fund", () => {
  const fund = (rate) => [paying({ fund: 1000, guaranteed_rate: rate }), flatRates("0%"), 0.03];

  test("is shown apart from the best estimate", () => {
    expect(total("fund", ...fund(0.05))).toBe(1000);
    expect(total("best_estimate", ...fund(0.05))).toBe(total("best_estimate", paying(), flatRates("0%"), 0.03));
  });

  test("its guarantee is worth the guaranteed payout less the fund, and nothing under the curve", () => {
    expectClose(total("guarantee", ...fund(0.05)), 1000 * ((1.05 / 1.03) ** 10 - 1));
    expect([total("guarantee", ...fund(0.02)), total("guarantee", ...fund(null))]).toEqual([0, 0]);
  });
});

test.each([
  ["a blank count", [paying({ count: null }), "RV08_MALE", 0.06], /count.*blank/],
  ["no premium and no tariff", [NEW, "RV08_MALE", 0.06], /tariff/],
  ["a table that stops before the policy does", [paying(), flatRates(0.01, 18, 45), 0.06], /T-1.*50/],
  ["a disability sum with no table", [paying({ disability_sum: 5 }), "RV08_MALE", 0.06], /disability_table/],
  [
    "a level tariff for a policy in force",
    [
      [
        [...HEADER, "issue_date"],
        [...NEW[1], "2025-01-01"],
      ],
      "RV08_MALE",
      0.06,
      ...DATE,
      "tariff",
      "level",
    ],
    /starts now/,
  ],
  [
    "a policy that has not started",
    [paying({ issue_date: "2027-03-01" }), "RV08_MALE", 0.06, ...DATE],
    /after the valuation/,
  ],
])("%s is refused", (_, args, message) => expect(refusal("TERMLIFE", ...args)).toMatch(message));

test("a policy that has ended stays in the table, with a note", () => {
  const args = [paying({ issue_date: "2010-01-01" }), "RV08_MALE", 0.06, ...DATE];
  expect([total("best_estimate", ...args), notes("TERMLIFE", ...args)]).toEqual([
    0,
    [expect.stringMatching(/T-1.*ended/)],
  ]);
  expect(list("TERMLIFE", ...args, "get", "runoff")).toEqual([0]);
});

const couple = [
  [...HEADER, "sex"],
  [...NEW[1], "M"],
  ["T-2", 35, 10, 1e6, "F"],
];
const priced = [couple, "RV08_MALE", 0.06, "tariff", "level"];
testEveryOption("TERMLIFE", priced, {
  valuation_date: { value: "2026-12-31", args: [paying({ issue_date: "2024-04-01" }), "RV08_MALE", 0.06] },
  age_basis: "last",
  repricing: 1,
  female_table: "RV08_FEMALE",
  disability_table: flatRates(0.01),
  female_disability_table: { value: flatRates(0.02), with: ["disability_table", flatRates(0.01)] },
  lapse: 0.1,
  frequency: 1,
  tariff: "risk",
  tariff_table: "DISABLED_MALE",
  premium_loading: 0.3,
  decimals: 1,
  commission_rate: 0.1,
  first_commission_rate: 0.5,
  initial_expense: 10,
  yearly_expense: 10,
  inflation: { value: 0.03, with: ["yearly_expense", 10] },
  mortality_factor: 1.1,
  longevity: 0.1,
  m_means: { value: "mujer", with: ["female_table", "RV08_FEMALE"] },
  trace_id: { value: "T-2", get: "trace" },
  illiquidity: 0.004,
  shift: 0.01,
  extrapolate: { value: "flat", args: [paying(), "RV08_MALE", [[0.05], [0.05], [0.05]]] },
});

describe.each(["en", "es"])("its table in %s, given to MATHRESERVE", (lang) => {
  const args = [paying({ savings_fund: 1000, guaranteed_rate: 0.05 }), flatRates("0%"), 0.03];
  const reserving = (...more) => [cells("TERMLIFE", ...args, "lang", lang), "risk_adjustment", 10, ...more];
  const guarantee = 1000 * ((1.05 / 1.03) ** 10 - 1);
  const premiums = (300 * (1 - 1.03 ** -10)) / (1 - 1.03 ** (-1 / 12));

  test("carries the guarantee into the reserve, and the fund beside it, with no note", () => {
    const [row] = records("MATHRESERVE", ...reserving("csm", 5));
    expect(row.reserve).toBeCloseTo(guarantee - premiums + 10 + 5, 1);
    expect(row.savings_fund).toBe(1000);
    expect(notes("MATHRESERVE", ...reserving("csm", 5))).toEqual([]);
  });

  test("does not have its instalment taken for a single premium", () => {
    expect(refusal("MATHRESERVE", ...reserving())).toMatch(/CSM needs/);
    const [row] = records("MATHRESERVE", ...reserving("premium", 0));
    expect(row.csm).toBeCloseTo(premiums - guarantee - 10, 1);
    expect(row.reserve).toBe(0);
  });
});

test("its monthly table discounts to the best estimate, with no note and no second indexing", () => {
  const args = [paying(), "RV08_MALE", 0.03];
  const discounting = [cells("TERMLIFE", ...args, "lang", "es", "get", "monthly"), 0.03, "inflation", 0.04];
  expectClose(number("DISCOUNT", ...discounting), total("best_estimate", ...args));
  expect(notes("DISCOUNT", ...discounting)).toEqual([]);
});

test("a term that outlasts the table, as one typed in months does, gets a note", () => {
  const noted = (term) => notes("TERMLIFE", [paying()[0], ["T-1", 40, term, 1e6, 300]], "RV08_MALE", 0.03);
  expect(noted(120)).toEqual([expect.stringMatching(/T-1.*whole life/)]);
  expect(noted(71)).toEqual([]);
});
