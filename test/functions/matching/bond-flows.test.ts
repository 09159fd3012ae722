import { cells, expectClose, list, notes, number, refusal, testEveryOption } from "../../support/call";

const HEADERS = ["id", "type", "face", "coupon", "frequency", "maturity"];
const TODAY = "2025-12-31";
const get = (bond, part, ...options) => list("BONDFLOWS", [HEADERS, ["B", ...bond]], TODAY, "get", part, ...options);
const FIXED = ["fixed", 1000, 0.08, 2, "2026-12-31"];

test("a fixed bond pays its coupons after the valuation date, and its face at maturity", () => {
  expect(cells("BONDFLOWS", [HEADERS, ["B", ...FIXED]], TODAY)).toEqual([
    ["id", "days", "amount", "nominal"],
    ["B", 181, 40, true],
    ["B", 365, 1040, true],
  ]);
  expectClose(get(FIXED, "amount", "coupon_basis", "effective")[0], 1000 * (Math.sqrt(1.08) - 1));
});

test("coupon dates keep their day, or the end of a shorter month", () => {
  expect(get(["fixed", 1, 0.1, 12, "2026-03-30"], "days")).toEqual([30, 59, 89]);
});

test("calendar months put a flow four years away in month 48, leap day and all", () => {
  expect(get(["real", 1, 0, null, "2029-12-31"], "month", "time_unit", "month")).toEqual([48]);
  expect(get(["real", 1, 0, null, "2026-02-14"], "month", "time_unit", "month")).toEqual([1.5]);
});

test("a UVR bond gives real flows at today's UVR", () => {
  const bond = ["uvr", 10, 0.03, 1, "2027-03-25"];
  expectClose(get(bond, "amount", "uvr", 400), [120, 4120]);
  expect(get(bond, "nominal", "uvr", 400)).toEqual([false, false]);
});

test("a CPI bond pays each period's inflation and its margin, on a face that is not indexed", () => {
  const amounts = get(["ipc", 100, 0.04, 1, "2027-12-31"], "amount", "inflation", [[0.05], [0.03]]);
  expectClose(amounts, [100 * (1.05 * 1.04 - 1), 100 * 1.03 * 1.04]);
  expectClose(get(["cpi", 100, 0.04, 4, "2026-01-15"], "amount", "inflation", 0.05), 100 * (1.05 * 1.04) ** 0.25);
});

test("an asset with no contractual flows enters whole at day 0", () => {
  expect(cells("BONDFLOWS", [HEADERS, ["S", "other", 70, null, null, null]], TODAY)[1]).toEqual(["S", 0, 70, false]);
});

test.each([
  [["uvr", 1, 0.1, 1, "2030-01-01"], /row 2 \(B\).*"uvr"/],
  [["cpi", 1, 0.1, 1, "2030-01-01"], /"inflation"/],
  [["fixed", 1, 0.1, 1, TODAY], /matured on 2025-12-31/],
  [["fixed", 1, 0.1, 1, null], /date is blank/],
  [["fixed", 1, 0.1, 5, "2030-01-01"], /1, 2, 3, 4, 6 or 12/],
  [["fixed", 1, 0.1, null, "2030-01-01"], /frequency.*blank/],
  [["fixed", 1, 7.25, 1, "2030-01-01"], /percentage/],
  [["fixed", 1, 0.1, 1, "2300-01-01"], /200 years/],
])("%j is refused", (bond, message) => {
  expect(refusal("BONDFLOWS", [HEADERS, ["B", ...bond]], TODAY)).toMatch(message);
});

const PORTFOLIO = [
  [...HEADERS, "rating", "market_rate", "purchase_rate"],
  ["U", "uvr", 10, 0.03, 1, "2030-12-31", "GOV", 0.035, 0.04],
  ["C", "cpi", 1000, 0.04, 1, "2027-12-31", "BBB-", 0.04, 0.045],
  ["F", "fixed", 1000, 0, 1, "2026-12-31", "BB", null, null],
];
const ARGS = [PORTFOLIO, TODAY, "uvr", 400, "inflation", 0.03];

test("a rating gives the cumulative default rate of each flow's year, and an unknown one is refused", () => {
  expect(list("BONDFLOWS", ...ARGS, "get", "pd").slice(4)).toEqual([0, 0.0019, 0.0053, 0.0073]);
  expect(refusal("BONDFLOWS", [PORTFOLIO[0], PORTFOLIO[3].with(6, "ZZ")], TODAY)).toMatch(/"ZZ"/);
});

test.each(["en", "es"])("its table, in %s, feeds RTIA, CALCE and MATCHINGADJ", (lang) => {
  const flows = cells("BONDFLOWS", ...ARGS, "lang", lang);
  const owed = [
    [2, 2000],
    [5, 4000],
  ];
  const tmr = cells(
    "TMR",
    [
      [1, 0.03],
      [20, 0.04],
    ],
    0.01,
    "SFC_TMR_2017",
    "lang",
    lang,
  );
  expect(notes("RTIA", flows, owed, tmr, "llp", 20, "inflation", 0.03)).toEqual([]);
  expect(notes("MATCHINGADJ", flows, 5600, owed, 0.05, "recovery", 0.3, "inflation", 0.03)).toEqual([]);
  const calce = [flows, owed, 0.04, "CL_CALCE_1988", "inflation", 0.03];
  expect(list("CALCE", ...calce, "get", "instruments.id")).toEqual(["U", "C"]);
  // In real terms, a CPI bond is at par when its yield is its margin.
  const atMargin = flows.map((row) => row.map((cell) => (cell === 0.045 ? 0.04 : cell)));
  expectClose(list("CALCE", atMargin, ...calce.slice(1), "get", "instruments.asset_cost")[1], 1000);
  expect(refusal("DURATION", flows, 0.08)).toMatch(/marked nominal and others are not/);
  expect(number("DURATION", flows, 0.08, "inflation", 0.03, "get", "duration")).toBeLessThan(5);
});

testEveryOption("BONDFLOWS", ARGS, {
  uvr: 410,
  inflation: 0.05,
  coupon_basis: { value: "effective", args: [[HEADERS, ["B", ...FIXED]], TODAY] },
  time_unit: "date",
  default_table: [
    ["rating", 1],
    ["AAA", 0.01],
    ["BBB", 0.1],
    ["BB", 0.2],
  ],
});
