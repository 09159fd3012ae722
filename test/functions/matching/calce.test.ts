import Decimal from "decimal.js";
import fc from "fast-check";
import { cells, expectClose, list, notes, number, refusal, SEED, testEveryOption } from "../../support/call";

const HEADERS = ["id", "month", "amount", "market_rate", "purchase_rate"];
const ASSETS = [HEADERS, ["A", 48, 1000, 0.06, 0.05], ["B", 49, 200, 0.07, 0.08], ["A", 96, 100, 0.06, 0.05]];
const LIABILITIES = [
  ["month", "amount"],
  [24, 600],
  [72, 600],
  [300, 500],
];
const DEBT = [
  ["month", "amount"],
  [12, 500],
];
const ARGS = [ASSETS, LIABILITIES, 0.055, "CL_CALCE_1988"];
const get = (part, ...options) => list("CALCE", ...ARGS, "get", part, ...options);
const mixed = (amount, years, share, market, book) =>
  amount * (share * (1 + market) ** -years + (1 - share) * (1 + book) ** -years);

describe("CALCE", () => {
  test("the indices of cover come from undiscounted flows, net of debt, and are 0 without a divisor", () => {
    expect([get("ca"), get("cp")]).toEqual([
      [0.6, 1, 0, 0, 0],
      [1, 0.5, 0, 0, 0],
    ]);
    expectClose([get("ca", "debt", DEBT)[0], get("cp", "debt", DEBT)[0]], [0.5, 5 / 6]);
  });

  test("the covered share of each flow, times 0.8, is valued at the market rate", () => {
    const base = 600 / 1.03 ** 2 + 600 / 1.03 ** 6 + 500 / 1.03 ** 25;
    const financial = mixed(600, 2, 0.8, 0.055, 0.03) + mixed(600, 6, 0.4, 0.055, 0.03) + 500 / 1.03 ** 25;
    expectClose(
      [get("base_reserve"), get("financial_reserve"), get("mismatch_reserve")],
      [base, financial, base - financial],
    );
    const byId = [
      mixed(1000, 4, 0.48, 0.06, 0.05) + mixed(100, 8, 0.8, 0.06, 0.05),
      mixed(200, 49 / 12, 0.8, 0.07, 0.08),
    ];
    expect(get("instruments.id")).toEqual(["A", "B"]);
    expectClose(get("instruments.asset_value"), byId);
    expectClose(get("fluctuation"), byId[0] + byId[1] - 1000 / 1.05 ** 4 - 100 / 1.05 ** 8 - 200 / 1.08 ** (49 / 12));
  });

  test.each([
    [96, 2],
    [97, 3],
    [168, 3],
    [169, 4],
    [252, 4],
    [253, 5],
  ])("month %d is in tranche %d", (month, tranche) => {
    expect(list("CALCE", ASSETS, [LIABILITIES[0], [month, 1]], ...ARGS.slice(2), "get", "liabilities").indexOf(1)).toBe(
      tranche - 1,
    );
  });

  test("the annex has the circular's columns and a total", () => {
    const annex = cells("CALCE", ...ARGS, "get", "annex", "lang", "es");
    expect([annex[0], annex[6]]).toEqual([
      ["tramo", "activos", "pasivos", "ca", "cp"],
      ["total", 1300, 1700, "", ""],
    ]);
  });

  test("rows that are not eligible are left out, with a note, and need no rates or inflation", () => {
    const own = [
      [...HEADERS, "eligible", "nominal"],
      ...ASSETS.slice(1).map((row) => [...row, true, false]),
      ["C", 5, 9e9, null, null, false, true],
    ];
    expect(cells("CALCE", own, ...ARGS.slice(1), "get", "balances")).toEqual(
      cells("CALCE", ...ARGS, "get", "balances"),
    );
    expect(notes("CALCE", own, ...ARGS.slice(1))).toEqual(["assets: rows left out as not eligible: 1."]);
  });

  test("an instrument whose rows have different rates is marked", () => {
    const own = [...ASSETS, ["B", 60, 1, 0.01, 0.08]];
    expect(list("CALCE", own, ...ARGS.slice(1), "get", "instruments.note")).toEqual([
      "",
      expect.stringMatching(/same rates/),
    ]);
  });

  test("a blank rate, a negative tranche and a missing regulatory figure are refused", () => {
    expect(refusal("CALCE", [HEADERS, ["A", 5, 9, null, 0.05]], ...ARGS.slice(1))).toMatch(/market_rate.*blank/);
    expect(refusal("CALCE", ASSETS, LIABILITIES, 0, "CL_CALCE_1988")).toMatch(/^market_rate.*blank/);
    expect(
      refusal("CALCE", ...ARGS, "debt", [
        [1, -5],
        [2, -5],
      ]),
    ).toMatch(/^debt.*tranche 1.*-10/);
    expect(refusal("CALCE", ASSETS, LIABILITIES, 0.055, "prudence", 0.8)).toMatch(/^base_rate/);
  });

  const other = (owed) => [ASSETS, owed, ...ARGS.slice(2)];
  testEveryOption("CALCE", ARGS, {
    base_rate: { value: 0.04, get: "base_reserve" },
    prudence: { value: 1, get: "financial_reserve" },
    debt: DEBT,
    inflation: {
      value: 0.03,
      args: other([
        ["month", "amount", "nominal"],
        [12, 5, true],
      ]),
    },
    frequency: { value: 12, args: other([[1], [2], [3], [4], [5]]) },
    timing: { value: "start", args: other([[1], [2], [3], [4], [5]]) },
    valuation_date: {
      value: "2025-12-31",
      args: other([
        ["date", "amount"],
        ["2030-01-01", 5],
      ]),
    },
  });
});

describe("CALCEENTRIES", () => {
  const close = (values) =>
    ["base_reserve", "financial_reserve", "asset_cost", "asset_value"].map((key, i) => [key, values[i]]);
  const [BEFORE, AFTER] = [close([1000, 900, 950, 960]), close([1010, 925, 940, 965])];

  test("only base interest touches profit; the rest moves the two reserves in equity", () => {
    const rows = cells("CALCEENTRIES", BEFORE, AFTER, "base_interest", 30).slice(1);
    expect(rows.map((row) => row.slice(1))).toEqual([
      ["Interest on technical reserves (profit)", 30, 0],
      ["Financial technical reserve", 0, 30],
      ["Mismatch reserve (equity)", 15, 0],
      ["Financial technical reserve", 0, 15],
      ["Investments", 15, 0],
      ["Fixed-income fluctuation (equity)", 0, 15],
      ["", 60, 60],
    ]);
    expect(number("CALCEENTRIES", BEFORE, AFTER, "base_interest", 30, "get", "base_movement")).toBe(-20);
  });

  test("interest that is not given is the base rate's on the opening reserve", () => {
    expect(number("CALCEENTRIES", BEFORE, AFTER, "CL_CALCE_1988", "elapsed_months", 24, "get", "base_interest")).toBe(
      60.9,
    );
    expect(refusal("CALCEENTRIES", BEFORE, AFTER, "CL_CALCE_1988")).toMatch(/^elapsed_months/);
    expect(refusal("CALCEENTRIES", BEFORE, AFTER, "base_interest", 1, "elapsed_months", 3)).toMatch(/elapsed_months/);
  });

  test("takes CALCE's balances in either language", () => {
    const [en, es] = ["en", "es"].map((lang) => cells("CALCE", ...ARGS, "get", "balances", "lang", lang));
    expect(list("CALCEENTRIES", en, es, "base_interest", 5, "get", "balances.change")).toEqual([0, 0, 0, 0, 0, 0]);
  });

  test("a missing, unknown or inconsistent balance is refused", () => {
    expect(refusal("CALCEENTRIES", BEFORE.slice(1), AFTER, "base_interest", 1)).toMatch(
      /^previous_close.*base_reserve/,
    );
    expect(refusal("CALCEENTRIES", BEFORE, [...AFTER, ["other", 1]], "base_interest", 1)).toMatch(/"other" is unknown/);
    expect(refusal("CALCEENTRIES", BEFORE, [...AFTER, ["fluctuation", 99]], "base_interest", 1)).toMatch(
      /fluctuation is not/,
    );
  });

  test("entries balance to the cent, and carry the financial reserve from one close to the next", () => {
    const amount = fc.double({ min: 1, max: 1e12, noNaN: true });
    const four = fc.tuple(amount, amount, amount, amount);
    const property = fc.property(four, four, amount, (before, after, interest) => {
      const args = [close(before), close(after), "base_interest", interest];
      const rows = cells("CALCEENTRIES", ...args).slice(1, -1) as [string, string, number, number][];
      const credited = (lines) =>
        lines.reduce((total, [, , debit, credit]) => total.plus(credit).minus(debit), new Decimal(0));
      const cents = (value) => new Decimal(value).toDecimalPlaces(2);
      expect(credited(rows).toNumber()).toBe(0);
      const carried = credited(rows.filter(([, account]) => account === "Financial technical reserve"))
        .plus(cents(before[1]))
        .plus(number("CALCEENTRIES", ...args, "get", "base_movement"));
      expect(carried.toFixed(2)).toBe(cents(after[1]).toFixed(2));
    });
    fc.assert(property, { seed: SEED, numRuns: 50 });
  });

  testEveryOption("CALCEENTRIES", [BEFORE, AFTER, "CL_CALCE_1988", "elapsed_months", 3], {
    base_interest: { value: 7, args: [BEFORE, AFTER] },
    elapsed_months: 6,
    base_rate: 0.04,
    decimals: 0,
  });
});

describe("a flow on the last day of a tranche's last calendar month", () => {
  const paying = (header, times) => [[header, "amount"], ...times.map((time) => [time, 100])];
  const args = (liabilities) => [ASSETS, liabilities, 0.05, "CL_CALCE_1988"];
  const owed = (liabilities) =>
    list("CALCE", ...args(liabilities), "valuation_date", "2026-12-31", "get", "liabilities");

  test("stays in that tranche, whatever the leap days, and the next day's does not", () => {
    expect(owed(paying("date", ["2030-12-31", "2034-12-31", "2040-12-31", "2047-12-31"]))).toEqual([
      100, 100, 100, 100, 0,
    ]);
    expect(owed(paying("date", ["2031-01-01", "2035-01-01", "2041-01-01", "2048-01-01"]))).toEqual([
      0, 100, 100, 100, 100,
    ]);
    expect(owed(paying("days", [1461, 1462]))).toEqual([100, 100, 0, 0, 0]);
  });

  test("gets a note where it is in days and there is no valuation date", () => {
    expect(notes("CALCE", ...args(paying("days", [1461])))).toEqual([expect.stringMatching(/leap days/)]);
    expect(notes("CALCE", ...args(paying("days", [1460, 1462])))).toEqual([]);
  });
});

test("a market rate under the base rate gets a note, since the circular expects a positive mismatch reserve", () => {
  expect(notes("CALCE", ASSETS, LIABILITIES, 0.02, "CL_CALCE_1988")).toEqual([expect.stringMatching(/is negative/)]);
});
