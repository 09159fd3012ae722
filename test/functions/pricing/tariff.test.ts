import { cells, expectClose, list, notes, number, refusal, testEveryOption } from "../../support/call";

const BASIS = ["valuation_date", "2026-12-31", "minimum_wage", 100, "inflation", 0.03];
const CLAIMS = [
  [
    "id",
    "cause",
    "segment",
    "ibl",
    "weeks",
    "disability_degree",
    "savings",
    "bono",
    "payments",
    "sex",
    "age",
    "spouse_sex",
    "spouse_age",
    "spouse_disabled",
  ],
  ["S-1", "invalidez", "high", 1000, 600, 0.6, 20_000, 5000, 12, "M", 45, null, null, null],
  ["S-2", "muerte", "low", 150, 300, null, 3000, null, 12, "M", 50, "F", 47, null],
  ["S-3", "invalidez", "low", 200, 300, 0.7, 900_000, null, 12, "F", 60, "M", 60, null],
  ["S-4", "muerte", "high", 900, 700, null, 3000, null, 12, null, null, "F", 40, true],
];
const COVERS = [
  ["cover", "incidence", "exposed", "severity"],
  ["Invalidez", 0.000653, 2_403_624, 441_488_714],
  ["Sobrevivencia", 0.0006748, 2_403_624, 388_816_879],
];
const PAYROLL = 75_697_751_364_290;
const WEIGHTS = [
  ["low", 0.75],
  ["high", 0.25],
];

describe("the pension of Ley 100", () => {
  test.each([
    ["disability", 0.5, 549, 450],
    ["disability", 0.659, 550, 465],
    ["disability", 0.66, 849, 540],
    ["disability", 0.66, 900, 580],
    ["disability", 1, 2000, 750],
    ["survivors", 1, 100, 450],
    ["survivors", 1, 1249, 730],
    ["pensioner_death", 1, 0, 1000],
  ])("for %s of degree %d after %d weeks is %d per thousand", (cause, degree, weeks, pension) => {
    expectClose(number("PENSIONAMOUNT", cause, 1000, weeks, 100, "disability_degree", degree), pension);
  });

  test("is never under the minimum wage, and needs a disability of 50%", () => {
    expect(number("PENSIONAMOUNT", "survivors", 1000, 100, 800)).toBe(800);
    expect(refusal("PENSIONAMOUNT", "disability", 1000, 100, 800, "disability_degree", 0.49)).toMatch(/50%/);
  });
});

describe("suma adicional and severity", () => {
  const level = ["valuation_date", "2026-12-31", "minimum_wage", 100];
  const annuity = (table, age) => 12 * number("ANNUITY", table, age, 0.04, "frequency", 12, "timing", "end");

  test("a disabled member is valued on the disabled table, and on a death only the survivor is", () => {
    const [disability, death, funded] = list("SUMAADICIONAL", CLAIMS, 0.04, ...level, "get", "suma_adicional");
    expectClose(
      [disability, death, funded],
      [480 * annuity("DISABLED_MALE", 45) - 25_000, 100 * annuity("RV08_FEMALE", 47) - 3000, 0],
    );
  });

  test("a death with no beneficiary, and a claim with no weeks, are refused", () => {
    expect(
      refusal(
        "SUMAADICIONAL",
        [
          ["cause", "pension", "savings", "sex", "age"],
          ["death", 100, 1, "F", 40],
        ],
        0.04,
        ...level,
      ),
    ).toMatch(/no beneficiary/);
    expect(
      refusal("SUMAADICIONAL", [CLAIMS[0], CLAIMS[1].map((cell) => (cell === 600 ? null : cell))], 0.04, ...level),
    ).toMatch(/S-1.*weeks/);
  });

  test("severity weights each segment's mean, from a table spilled in either language", () => {
    const [high, , low] = list("SUMAADICIONAL", CLAIMS, 0.04, ...level, "get", "suma_adicional");
    const args = [cells("SUMAADICIONAL", CLAIMS, 0.04, ...level, "lang", "es"), "cause", "disability"];
    expectClose(
      [number("SEVERITY", ...args), number("SEVERITY", ...args, "segment_weights", WEIGHTS)],
      [(high + low) / 2, 0.25 * high + 0.75 * low],
    );
    expect(notes("SEVERITY", ...args)).toEqual([]);
  });

  test.each([
    [
      [
        ["A", 0.5],
        ["B", 0.4],
      ],
      /add up to 0.9/,
    ],
    [
      [
        ["A", 1],
        ["C", 0],
      ],
      /"B" has claims/,
    ],
    [
      [
        ["A", 0.5],
        ["B", 0.4],
        ["C", 0.1],
      ],
      /"C" has a weight/,
    ],
  ])("the weights %j are refused", (weights, message) => {
    expect(
      refusal(
        "SEVERITY",
        [
          ["A", 10],
          ["B", 20],
        ],
        "segment_weights",
        weights,
      ),
    ).toMatch(message);
  });
});

describe("the tariff", () => {
  test("is that of Tarifación Seguro Previsional 2024, and leaves 0.47% of the 3%", () => {
    const rates = list("SISRATE", COVERS, PAYROLL, "SIS_2024", "get", "pure_rate").concat(
      ...["risk_rate", "commercial_rate", "left_over"].map((key) =>
        list("SISRATE", COVERS, PAYROLL, "SIS_2024", "get", key),
      ),
    );
    expect(rates.map((rate) => (100 * rate).toFixed(2))).toEqual(["1.75", "1.92", "2.53", "0.47"]);
  });

  test("needs its loadings, and a payroll in the severity's unit", () => {
    expect(refusal("SISRATE", COVERS, PAYROLL)).toMatch(/funeral_rate.*required/);
    expect(refusal("SISRATE", COVERS, PAYROLL / 1e6, "SIS_2024")).toMatch(/same unit/);
  });

  test.each([
    [0.03],
    [
      [
        [2026, 0.06],
        [2027, 0.03],
      ],
    ],
  ])("each row of the sensitivity is the tariff worked out afresh, with inflation %j", (inflation) => {
    const basis = [...BASIS, "inflation", inflation];
    const severity = (cause, rate, ...more) =>
      number(
        "SEVERITY",
        cells("SUMAADICIONAL", CLAIMS, rate, ...basis, ...more),
        "cause",
        cause,
        "segment_weights",
        WEIGHTS,
      );
    const coversAt = (rate, ...more) =>
      COVERS.map((row, at) => (at ? [...row.slice(0, 3), severity(row[0], rate, ...more)] : row));
    const pure = (...moved: [number, ...unknown[]]) =>
      number("SISRATE", coversAt(...moved), 1e10, "SIS_2024", "get", "pure_rate");
    const changes = [
      "discount_changes",
      -0.01,
      "wage_changes",
      0.02,
      "incidence_changes",
      0.1,
      "severity_changes",
      -0.2,
    ];
    const rates = list(
      "SISSENSITIVITY",
      coversAt(0.07),
      1e10,
      CLAIMS,
      0.07,
      "SIS_2024",
      ...basis,
      ...changes,
      "segment_weights",
      WEIGHTS,
      "get",
      "pure_rate",
    );
    const wage =
      inflation === 0.03
        ? 0.05
        : [
            [2027, 0.08],
            [2028, 0.05],
          ];
    expectClose(rates, [pure(0.07), pure(0.06), pure(0.07, "wage_growth", wage), 1.1 * pure(0.07), 0.8 * pure(0.07)]);
  });
});

describe("retiro programado", () => {
  const retiree = (age) => [
    ["sex", "age", "spouse_sex", "spouse_age"],
    ["male", age, "female", age - 4],
  ];
  const args = [retiree(62), 1e6, 0.07, "valuation_date", "2026-12-31", "inflation", 0.03];
  const column = (key, ...more) => list("RETIROPROGRAMADO", ...args, ...more, "get", key);

  test("each year's CNU is PENSION's value of 1 for the family at that age", () => {
    const unit = (age) =>
      number(
        "PENSION",
        retiree(age).map((row, at) => [...row, at ? 1 : "pension"]),
        ...args.slice(2),
        "get",
        "best_estimate",
      );
    expectClose([column("cnu")[0], column("cnu")[10]], [unit(62), unit(72)], 1e-11);
  });

  test("starts level with the annuity, and then falls behind it", () => {
    const [pension, annuity] = [column("pension"), column("annuity_pension")];
    expectClose([pension[0], annuity[5]], [annuity[0], annuity[0] * 1.03 ** 5]);
    expect(pension.slice(1).filter((amount, year) => amount >= annuity[year + 1])).toEqual([]);
  });

  test("with no return, the account pays out exactly what it held", () => {
    const paid = column("withdrawn", "fund_return", "0%").reduce((sum, amount) => sum + amount);
    expectClose(paid + column("closing", "fund_return", "0%").at(-1)!, 1e6);
  });
});

const tariff = { funeral_rate: 0.001, incapacity_rate: 0.001, loading: 0.001, wage_share: 0.04 };
const pensions = (shortCurveArgs) => ({
  valuation_date: "2026-06-30",
  inflation: 0.05,
  minimum_wage: 400,
  wage_growth: 0.06,
  male_table: "RV08_FEMALE",
  female_table: "RV08_MALE",
  disabled_male_table: "RV08_MALE",
  disabled_female_table: "RV08_MALE",
  m_means: "mujer",
  mortality_factor: 1.1,
  longevity: 0.2,
  illiquidity: 0.004,
  shift: 0.01,
  extrapolate: { value: "flat", args: shortCurveArgs },
});
const SHORT = [[0.05], [0.05], [0.05]];
const benefits = { funeral: true, expense_loading: 0.02 };
const unfunded = CLAIMS.map((row) => row.map((cell) => (cell === 900_000 ? 900 : cell)));
const sensitivity = (curve) => [COVERS, PAYROLL, unfunded, curve, "SIS_2024", ...BASIS];
const family = [
  ["sex", "age", "disabled", "spouse_sex", "spouse_age", "spouse_disabled", "father_age", "mother_age"],
  ["M", 60, true, "F", 58, true, 85, 84],
];
testEveryOption("SISRATE", [COVERS, PAYROLL, "SIS_2024"], tariff);
testEveryOption("PENSIONAMOUNT", ["disability", 1000, 600, 100, "disability_degree", 0.5], {
  minimum_wage: 900,
  disability_degree: 0.7,
});
testEveryOption(
  "SEVERITY",
  [
    [
      ["cause", "segment", "suma_adicional"],
      ["death", "low", 1],
      ["disability", "high", 5],
    ],
  ],
  { cause: "death", segment_weights: WEIGHTS },
);
testEveryOption("SUMAADICIONAL", [CLAIMS, 0.07, ...BASIS], {
  ...pensions([CLAIMS, SHORT, ...BASIS]),
  ...benefits,
  trace_id: { value: "S-2", get: "trace" },
});
testEveryOption("SISSENSITIVITY", sensitivity(0.07), {
  ...tariff,
  ...pensions(sensitivity(SHORT)),
  ...benefits,
  discount_changes: 0.02,
  wage_changes: 0.02,
  incidence_changes: 0.2,
  severity_changes: 0.2,
  segment_weights: WEIGHTS,
});
testEveryOption("RETIROPROGRAMADO", [family, 40_000, 0.07, ...BASIS], {
  ...pensions([family, 1e6, SHORT, ...BASIS]),
  fund_return: 0.05,
  cnu_factor: 1.1,
});

test("in a lone column of costs, SEVERITY counts the claims that cost nothing", () => {
  expect(number("SEVERITY", [["suma adicional"], [100], [0], [200]])).toBe(100);
  expect(refusal("SEVERITY", [[100], [200], [0]])).toMatch(/row 3.*no cost/);
  expect(number("SEVERITY", [[100], [200], [0]], "strict", false)).toBe(100);
});
