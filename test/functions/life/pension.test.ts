import { evaluate } from "../../../src/functions";
import { cells, expectClose, list, notes, number, refusal, testEveryOption } from "../../support/call";

const DATE = ["valuation_date", "2026-12-31"];
const tableOf = (...rows) => {
  const header = [...new Set(rows.flatMap(Object.keys))];
  return [header, ...rows.map((row) => header.map((key) => row[key] ?? null))];
};
const MAN = { id: "P-1", sex: "male", age: 66.3, pension: 100, payments: 12 };
const COUPLE = { ...MAN, spouse_sex: "female", spouse_age: 61.7 };
const value = (row, ...options) =>
  number("PENSION", tableOf(row), 0.05, ...DATE, ...options, "get", "total.best_estimate");
const annuity = (table, age, ...options) =>
  1200 * number("ANNUITY", table, age, 0.05, "frequency", 12, "timing", "end", ...options);
const lastSurvivor = (table2, age2) => annuity("RV08_MALE", 66.3, "table2", table2, "age2", age2, "status", "last");
/** An orphan under the table's first age is paid for certain. */
const certain = (row, ...options) =>
  list(
    "PENSION",
    tableOf({ sex: "female", age: 5, end_age: 7, pension: 100, ...row }),
    0.05,
    ...options,
    "get",
    "flows.amount",
  );

describe("who is paid", () => {
  test("one life is a monthly annuity in arrears, on the table of its sex and disability", () => {
    expectClose(value(MAN), annuity("RV08_MALE", 66.3));
    expectClose(value({ ...MAN, sex: "F", disabled: "sí" }), annuity("DISABLED_FEMALE", 66.3));
  });

  test.each([
    ["spouse", COUPLE, "RV08_FEMALE", 61.7],
    ["disabled child", { ...MAN, child_sex: "male", child_age: 30, child_disabled: true }, "DISABLED_MALE", 30],
    ["mother", { ...MAN, mother_age: 88 }, "RV08_FEMALE", 88],
    ["father", { ...MAN, father_age: 90 }, "RV08_MALE", 90],
  ])("with a %s it is a last-survivor annuity", (_, row, table, age) =>
    expectClose(value(row), lastSurvivor(table, age)),
  );

  test("a child counts up to and including the 25th birthday", () => {
    const both = annuity("RV08_MALE", 66.3, "table2", "RV08_MALE", "age2", 20, "status", "last", "term", 5);
    expectClose(value({ ...MAN, child_sex: "male", child_age: 20 }), both + annuity("RV08_MALE", 66.3, "deferral", 5));
  });

  test("survivors take their share, and expenses load the pension", () => {
    expectClose(
      value(COUPLE, "survivor_share", 0.6, "expense_loading", 0.1),
      1.1 * (0.4 * value(MAN) + 0.6 * value(COUPLE)),
    );
  });

  test.each([
    [100, 250],
    [300, 300],
    [900, 500],
  ])("the funeral of a pension of %d is an insurance of %d", (pension, benefit) => {
    const row = { ...MAN, pension };
    const funeral = value(row, "minimum_wage", 50, "funeral", true) - value(row);
    expectClose(funeral, benefit * number("INSURANCE", "RV08_MALE", 66.3, 0.05, "frequency", 12), 1e-10);
  });
});

describe("how much is paid", () => {
  test("the 13th payment falls in December and the 14th in June", () => {
    const doubled = (payments) =>
      certain({ payments }, "valuation_date", "2026-03-31").flatMap((amount, k) => (amount > 150 ? [k + 1] : []));
    expect([doubled(12), doubled(null), doubled(14)]).toEqual([[], [9, 21], [3, 9, 15, 21]]);
  });

  test("a pension slides onto the minimum wage, each January", () => {
    const amounts = certain(
      { payments: 12 },
      "valuation_date",
      "2026-11-30",
      "inflation",
      0.02,
      "minimum_wage",
      90,
      "wage_growth",
      0.1,
    );
    expectClose([amounts[0], amounts[1], amounts[12], amounts[13]], [100, 102, 102, 108.9]);
  });

  test("January takes the inflation of the year before and the wage growth of its own", () => {
    const years = [
      [2026, 0.05],
      [2027, 0.2],
      [2028, 0.3],
    ];
    expectClose(certain({}, ...DATE, "inflation", years)[0], 105);
    expectClose(certain({}, ...DATE, "minimum_wage", 100, "wage_growth", years)[0], 120);
  });
});

describe("what it hands on", () => {
  const args = [tableOf(COUPLE, { ...MAN, id: "P-2", payments: 14 }), 0.05, ...DATE, "inflation", 0.03];
  const total = () => number("PENSION", ...args, "get", "total.best_estimate");

  test("its flows are not indexed twice, and its run-off starts at the best estimate", () => {
    expectClose(
      number("DISCOUNT", cells("PENSION", ...args, "lang", "es", "get", "flows"), 0.05, "inflation", 0.03),
      total(),
    );
    expectClose(
      list("PENSION", ...args, "get", "runoff"),
      list("DISCOUNT", cells("PENSION", ...args, "get", "flows"), 0.05, "get", "runoff"),
    );
    expectClose(list("PENSION", ...args, "get", "yearly.runoff")[0], total());
  });

  test("the trace of a chosen policy can be redone from its own columns", () => {
    const trace = cells("PENSION", ...args, "trace_id", "P-2", "get", "trace");
    const top = trace.findIndex((row) => row[1] === "month");
    const at = (row, key) => row[trace[top].indexOf(key)] as number;
    const months = trace.slice(top + 1).filter((row) => typeof row[1] === "number");
    const redone = months.reduce(
      (sum, row) => sum + at(row, "amount") * at(row, "payments") * at(row, "probability") * at(row, "discount"),
      0,
    );
    expectClose(redone, list("PENSION", ...args, "get", "best_estimate")[1]);
  });

  test("a long call lets other work run, and can be cancelled", async () => {
    const [header, row] = tableOf(COUPLE);
    const signal = { aborted: false };
    const running = evaluate("PENSION", [[header, ...Array(200_000).fill([null, ...row.slice(1)])], 0.05, ...DATE], {
      signal,
    });
    signal.aborted = true;
    await expect(running).rejects.toThrow(/cancel/);
  });
});

describe("reading policies", () => {
  const refused = (...rows) => refusal("PENSION", tableOf(...rows), 0.05, ...DATE);
  const noted = (...rows) => notes("PENSION", tableOf(...rows), 0.05, ...DATE, "minimum_wage", 50).join();

  test("the first bad row is named by id, row and column, with a count of the others", () => {
    const rows = [
      MAN,
      { ...MAN, id: "P-2", payments: 15 },
      { ...MAN, id: "P-3", sex: null },
      { ...MAN, id: "P-4", age: 111 },
    ];
    expect(refused(...rows)).toMatch(/row 3 \(P-2\), column 5 \(payments\).*15.*problems: 2/);
  });

  test.each([
    ["a blank age", { ...MAN, age: null }, /\(age\).*blank/],
    ["a spouse with no age", { ...MAN, spouse_sex: "F" }, /blank/],
    ["a child with no sex", { ...MAN, child_age: 4 }, /child_sex/],
    ["an age below the table", { ...MAN, age: 12 }, /12.*15/],
    ["a birth after the valuation", { ...MAN, child_sex: "F", child_birth: "2027-02-01" }, /after the valuation/],
  ])("%s is refused", (_, row, message) => expect(refused(row)).toMatch(message));

  test("the valuation date must be a month's end, and a funeral needs the minimum wage", () => {
    expect(refusal("PENSION", tableOf(MAN), 0.05, "valuation_date", "2026-12-30")).toMatch(/month's end/);
    expect(refusal("PENSION", tableOf(MAN), 0.05, ...DATE, "funeral", true)).toMatch(/minimum_wage/);
  });

  test("M is mujer beside H in any column, and alone it is refused under a Spanish header", () => {
    expect(value({ ...COUPLE, sex: "H", spouse_sex: "M" })).toBe(value(COUPLE));
    expect(value({ ...COUPLE, sex: "M", spouse_sex: "F" })).toBe(value(COUPLE));
    expect(value({ ...MAN, sex: "M" })).toBe(value(MAN));
    expect(refused({ sexo: "M", edad: 66, pensión: 100 })).toMatch(/masculino or mujer/);
  });

  test.each([
    ["a repeated id", [MAN, MAN], /also in row 2/],
    ["a child over 25", [{ ...MAN, child_sex: "F", child_age: 26 }], /does not count/],
    ["a pension under the minimum", [{ ...MAN, pension: 40 }], /raised/],
    ["a parent beside a spouse", [{ ...COUPLE, mother_age: 90 }], /parents/],
  ])("%s gets a note", (_, rows, message) => expect(noted(...rows)).toMatch(message));
});

const everyone = tableOf({ ...COUPLE, sex: "M" }, { ...COUPLE, id: "P-2", disabled: true, spouse_disabled: true });
const wage = ["minimum_wage", 90];
testEveryOption("PENSION", [everyone, 0.05, ...DATE], {
  valuation_date: { value: "2026-06-30", with: ["inflation", 0.03] },
  inflation: 0.03,
  minimum_wage: 120,
  wage_growth: { value: 0.05, with: wage },
  male_table: "RV08_FEMALE",
  female_table: "RV08_MALE",
  disabled_male_table: "RV08_MALE",
  disabled_female_table: "RV08_MALE",
  m_means: "mujer",
  mortality_factor: 1.1,
  longevity: 0.2,
  illiquidity: 0.004,
  shift: 0.01,
  extrapolate: { value: "flat", args: [everyone, [[0.05], [0.05], [0.05]], ...DATE] },
  survivor_share: 0.5,
  funeral: { value: true, with: wage },
  expense_loading: 0.02,
  trace_id: { value: "P-2", get: "trace" },
});

test("a column headed Invalidez chooses the disabled table", () => {
  expect(value({ ...MAN, Invalidez: "Sí" })).toBe(value({ ...MAN, disabled: true }));
});

test("M gets a note where the table has both H and F, which read it in opposite ways", () => {
  const mixed = tableOf({ ...COUPLE, sex: "M", spouse_sex: "F" }, { ...MAN, id: "P-2", sex: "H" });
  expect(notes("PENSION", mixed, 0.05, ...DATE)).toEqual([expect.stringMatching(/M was read as mujer/)]);
});
