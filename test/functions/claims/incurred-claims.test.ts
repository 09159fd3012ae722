import { cells, expectClose, notes, number, refusal, testEveryOption } from "../../support/call";
import { bare, INCURRED, labelled, PAID, part, patternProbes, RAA, SMALL, total } from "../../support/triangles";

const ID = "INCURREDCLAIMS";
/** It pays 30 + 60 in the next year, and 18 in the one after. */
const ARGS = [labelled(SMALL), 0.1];
const COSTS = ["inflation", 0.05, "direct_costs", 0.03, "indirect_costs", 0.02];
const item = (args, key) => number(ID, ...args, "get", key);
const payments = (...args) => part(ID, args, "flows.amount");
const valueOf = (first, second) => 1.05 * (first * (1.05 / 1.1) ** 0.5 + second * (1.05 / 1.1) ** 1.5);

test("inflates, loads and discounts each calendar period's payments from its middle", () => {
  const args = [...ARGS, ...COSTS, "risk_adjustment", 7];
  const nominal = 90 * 1.05 ** 0.5 + 18 * 1.05 ** 1.5;
  const steps = [108, nominal - 108, 0.03 * nominal, 0.02 * nominal, valueOf(90, 18) - 1.05 * nominal, 7];
  expectClose(part(ID, args, "amount"), steps);
  expectClose([total(ID, args, "amount"), item(args, "liability")], [valueOf(90, 18) + 7, valueOf(90, 18) + 7]);
  expect(part(ID, args, "by_calendar.calendar")).toEqual([2004, 2005]);
});

test("values the case reserves on each origin's own timing, and splits the risk adjustment alike", () => {
  const args = [...ARGS, ...COSTS, "risk_adjustment", 7, "case_reserves", [[0], [10], [39]]];
  const reported = valueOf(10 + 30, 9) * (1 + 7 / valueOf(90, 18));
  expectClose([total(ID, args, "reported"), total(ID, args, "unreported")], [reported, valueOf(90, 18) + 7 - reported]);
});

test("takes the case reserves from an incurred triangle", () => {
  expect(part(ID, [labelled(PAID), 0.1, "incurred", labelled(INCURRED)], "by_origin.reported")).toEqual([
    2, 4, 9, 27, 80,
  ]);
});

test("notes case reserves above the unpaid claims, or keeps them as a floor", () => {
  const args = [...ARGS, "case_reserves", [[0], [45], [0]]];
  expectClose(part(ID, args, "by_origin.unreported"), [0, -15, 78]);
  expect(notes(ID, ...args)[0]).toMatch(/^2002: Its unpaid claims are below/);
  expectClose(payments(...args, "floor_at_case", true), [105, 18]);
});

test("pays selected ultimates on the pattern", () => {
  expectClose(payments(...ARGS, "ultimate", [[165], [320], [159]]), [20 + 30, 9]);
});

test("its flows feed DISCOUNT in either language, without being indexed twice", () => {
  const flows = cells(ID, ...ARGS, ...COSTS, "get", "flujos", "lang", "es");
  expectClose(number("DISCOUNT", flows, 0.1, "inflation", 0.05), valueOf(90, 18));
});

test("its run-off drives COCRA to the risk adjustment that it finds itself", () => {
  const driver = cells(ID, ...ARGS, "get", "runoff");
  expectClose(driver, [90 / 1.1 ** 0.5 + 18 / 1.1 ** 1.5, 18 / 1.1 ** 0.5]);
  const own = item([...ARGS, "capital", 50, "CO_GENERAL_2024"], "risk_adjustment");
  expectClose(own, number("COCRA", 50, 0.1, 0.055, "driver", driver));
});

test("a tail is paid by its stated pattern, and is refused without one", () => {
  expect(refusal(ID, ...ARGS, "tail", 1.1)).toMatch(/^tail_pattern: a tail's payments need a pattern/);
  const paid = payments(...ARGS, "tail", 1.1, "tail_pattern", [[0.5], [0.5]]);
  expectClose(paid, [90 + 8.25, 18 + 8.25 + 16.5, 16.5 + 9.9, 9.9]);
  expect(refusal(ID, ...ARGS, "tail", 1.1, "tail_pattern", [[0.5], [0.3]])).toMatch(/add up to 0.8/);
});

test("an ultimate above a fully developed origin's payments needs a pattern too", () => {
  const args = [...ARGS, "ultimate", [[170], [330], [198]]];
  expect(refusal(ID, ...args)).toMatch(/^tail_pattern: origin 2001/);
  expectClose(payments(...args, "tail_pattern", [[0], [1]]), [90, 23]);
});

test.each([
  [["2025-Q3", "2025-Q4", "2026-Q1"], 4, "2026-Q2"],
  [[202503, 202504, 202601], 4, "2026-Q2"],
  [[202509, 202512, 202603], 4, "2026-Q2"],
  [["2025-07-01", "2025-10-01", "2026-01-01"], 4, "2026-Q2"],
  [[202511, 202512, 202601], 12, "2026-02"],
  [["2025-01", "2025-02", "2025-03"], 12, "2025-04"],
])("origins %j make %d periods a year", (origins, frequency, next) => {
  const args = [labelled(SMALL, origins), 0.1];
  expectClose(part(ID, args, "flows.time"), [0.5 / frequency, 1.5 / frequency]);
  expect(part(ID, args, "by_calendar.calendar")[0]).toBe(next);
});

test("never guesses the length of a period, and refuses one that the labels deny", () => {
  expect(refusal(ID, bare(SMALL), 0.1)).toMatch(/Give "frequency"/);
  expect(refusal(ID, labelled(SMALL, [202501, 202502, 202503]), 0.1)).toMatch(/Give "frequency"/);
  expect(refusal(ID, labelled(SMALL, undefined, [3, 6, 9]), 0.1)).toMatch(/Give "frequency"/);
  expect(refusal(ID, ...ARGS, "frequency", 12)).toMatch(/^frequency: the triangle's labels show 1/);
});

test("leaves out the claims of the newest origin that are yet to occur", () => {
  const midYear = labelled([[50, 200, 220], [100, 400], [60]], undefined, [6, 18, 30]);
  expectClose(part(ID, [midYear, 0.1], "by_origin.unpaid"), [0, 40, 264 / 2 - 60]);
  expect(notes(ID, midYear, 0.1)[0]).toMatch(/^2003: Only 0.5 of it has occurred/);
});

test.each([
  [SMALL, ["line", "Autos"], true],
  [PAID, ["line", "Autos"], false],
  [PAID, ["line", "Riesgos Laborales"], true],
  [PAID, ["line", "Responsabilidad civil"], true],
  [PAID, ["line", "Riesgos profesionales"], true],
  [PAID, ["line", "Fianzas"], true],
  [PAID, [], true],
  [RAA, ["line", "previsional"], false],
])("notes a history under five years, or ten for some lines (%#)", (rows, line, noted) => {
  expect(/Years of history/.test(notes(ID, labelled(rows), 0.1, ...line).join())).toBe(noted);
});

test("notes a valuation date in another month than the last diagonal", () => {
  const notesAt = (date) => notes(ID, ...ARGS, "valuation_date", date).join();
  expect(notesAt("2003-06-30")).toMatch(/the triangle ends in 2003-12/);
  expect(notesAt("2003-12-31")).not.toMatch(/the triangle ends in/);
});

test("an incomplete origin is not cut below what it has paid without a word", () => {
  const args = [
    [
      ["origin", 6, 18],
      [2024, 100, 150],
      [2025, 100, null],
    ],
    0.1,
  ];
  expect(refusal(ID, ...args)).toMatch(/elapsed_share.*0.5 of origin 2025.*less than it has paid/);
  expectClose(item([...args, "elapsed_share", 0.8], "unpaid"), 150 * 0.8 - 100);
});

test("a run-off that is over has no liability", () => {
  expect(item([labelled([[100, 100], [50]]), 0.1], "liability")).toBe(0);
});

testEveryOption(ID, [labelled(PAID), 0.1], {
  ...patternProbes(0.1, "frequency", 1),
  tail: { value: 1.05, with: ["tail_pattern", 1] },
  tail_periods: { value: 1, with: ["tail", "exponential", "tail_pattern", 1] },
  tail_pattern: { value: 1, with: ["tail", 1.05] },
  ultimate: [[177], [200], [210], [240], [260]],
  case_reserves: [[0], [1], [2], [3], [4]],
  incurred: labelled(INCURRED),
  floor_at_case: { value: true, with: ["case_reserves", [[0], [50], [2], [3], [4]]] },
  elapsed_share: 0.9,
  inflation: 0.04,
  direct_costs: 0.03,
  indirect_costs: 0.02,
  risk_adjustment: 5,
  capital: { value: 50, with: ["CO_GENERAL_2024"] },
  coc: { value: 0.06, with: ["capital", 50] },
  line: { value: "autos", get: "notes" },
  frequency: { value: 4, args: [bare(PAID), 0.1] },
  timing: "end",
  valuation_date: {
    value: "2005-12-31",
    with: [
      "inflation",
      [
        [2006, 0.04],
        [2007, 0.03],
      ],
    ],
  },
  illiquidity: 0.004,
  shift: 0.01,
  extrapolate: { value: "flat", args: [labelled(PAID), [[0.1], [0.1]]] },
});
