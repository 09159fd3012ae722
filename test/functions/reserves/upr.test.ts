import fc from "fast-check";
import { expectClose, list, notes, number, refusal, SEED, testEveryOption } from "../../support/call";
import { tableOf } from "../../support/records";

const TODAY = 46387;
/** A policy of 100 days, `left` of them still to run. */
const policy = (left, more = {}) => ({
  start: TODAY + left - 100,
  end: TODAY + left,
  premium: 1000,
  expenses: 100,
  ...more,
});
const get = (part, policies, ...options) => list("UPR", tableOf(policies), TODAY, ...options, "get", part);

describe("UPR", () => {
  test("holds all of a future start, and nothing of a cover that has ended", () => {
    expect(get("reserve", [policy(150), policy(100), policy(25), policy(0), policy(-5)])).toEqual([
      900, 900, 225, 0, 0,
    ]);
  });

  test("uses coverage units in the rows that give them", () => {
    expect(
      get("unexpired", [policy(25, { units: 10, remaining_units: 6 }), policy(25, { units: 10 }), policy(25)]),
    ).toEqual([0.6, 0, 0.25]);
  });

  test("takes SOAT's discounts, compensation and transfers from the premium", () => {
    expect(get("reserve", [policy(50, { legal_discount: 100, compensation: -40, transfers: 140 })])).toEqual([350]);
  });

  test("tests for a loss on the premium before its commercial discount, and only when given a ratio", () => {
    const discounted = [policy(50, { commercial_discount: 200 })];
    expectClose(get("loss", discounted, "loss_ratio", 0.7, "expense_ratio", 0.1), [30]);
    expect(get("loss", discounted)).toEqual([0]);
  });

  test("nets within a group and never across groups", () => {
    const rows = [
      ["A", 1.2],
      ["a", 1],
      ["A", 0.7],
      ["B", 0.1],
      ["", 1],
    ].map(([group, loss_ratio]) => policy(100, { group, loss_ratio }));
    expectClose(get("loss", rows), [150, 50, 0, 0, 100]);
  });

  test("never has more loss by group than by policy", () => {
    const row = fc.record({
      left: fc.integer({ min: -9, max: 120 }),
      expenses: fc.nat(400),
      group: fc.constantFrom("A", "B"),
    });
    const holds = fc.property(fc.array(row, { minLength: 1 }), (rows) => {
      const alone = get(
        "loss",
        rows.map(({ left, expenses }) => policy(left, { expenses })),
        "loss_ratio",
        0.8,
      );
      const grouped = get(
        "loss",
        rows.map(({ left, ...more }) => policy(left, more)),
        "loss_ratio",
        0.8,
      );
      return grouped.every((loss, at) => loss >= 0 && loss <= alone[at] + 1e-9);
    });
    fc.assert(holds, { seed: SEED });
  });

  test("notes a repeated id only within one cover", () => {
    const covers = (...names) => tableOf(names.map((cover) => policy(50, { id: "P", cover })));
    expect(notes("UPR", covers("fire", "theft"), TODAY)).toEqual([]);
    expect(notes("UPR", covers("fire", "fire"), TODAY)).toHaveLength(1);
  });

  test.each([
    [/not after its start/, { end: TODAY - 60 }],
    [/not after its start.*strict/, { end: TODAY - 50 }],
    [/start.*blank/, { start: null }],
    [/more than/, { units: 1, remaining_units: 2 }],
    [/remaining_units/, { units: 1 }],
  ])("refuses: %s", (message, more) => expect(refusal("UPR", tableOf([policy(50, more)]), TODAY)).toMatch(message));

  testEveryOption("UPR", [tableOf([policy(50)]), TODAY], {
    loss_ratio: 1,
    expense_ratio: { value: 0.2, with: ["loss_ratio", 0.8] },
  });
});

describe("QUAKEUPR", () => {
  const args = [
    tableOf([
      {
        start: TODAY - 60,
        end: TODAY + 40,
        pure_premium: 1000,
        ceded_share: 0.7,
        expense_component: 250,
        expenses: 50,
      },
    ]),
    TODAY,
  ];

  test("holds the retained pure premium and the expense component, and releases the former", () => {
    expectClose(number("QUAKEUPR", ...args, "get", "total.reserve"), 200);
    expectClose(number("QUAKEUPR", ...args, "opening_date", TODAY - 30, "get", "total.released_premium"), 90);
  });
  testEveryOption("QUAKEUPR", args, { opening_date: TODAY - 30 });
});
