import { cells, expectClose, notes, number, refusal, testEveryOption } from "../../support/call";
import { INCURRED, labelled, PAID, part, patternProbes, PREMIUM, SMALL, triangleProbes } from "../../support/triangles";

/** Its factors to ultimate are 1, 1.1 and 1.65. */
const TRIANGLE = labelled(SMALL);
const PREMIUMS = [[220], [440], [330]];
const ARGS = [TRIANGLE, PREMIUMS, 0.5];
const ALL = [labelled(PAID), PREMIUM, 0.7];

describe("BORNHUETTER", () => {
  test("reserves the part of the prior that has not emerged", () => {
    expectClose(part("BORNHUETTER", ARGS, "ibnr"), [0, 20, 65]);
  });

  test("is Benktander at two iterations, and tends to the chain ladder", () => {
    expectClose(part("BORNHUETTER", [...ARGS, "iterations", 2], "ibnr"), [0, 320 / 11, (185 * 0.65) / 1.65]);
    expectClose(part("BORNHUETTER", [...ARGS, "iterations", 100], "ibnr"), [0, 30, 78]);
  });

  test("takes premiums by label in any order, and a loss ratio by origin or from a set", () => {
    const byLabel = [
      ["origen", "prima"],
      [2003, 330],
      [2001, 220],
      [2002, 440],
    ];
    expectClose(part("BORNHUETTER", [TRIANGLE, byLabel, [[0.9], [0.5], [1]]], "ibnr"), [0, 20, 130]);
    expectClose(part("BORNHUETTER", [TRIANGLE, PREMIUMS, [["loss_ratio", 0.5]]], "ibnr"), [0, 20, 65]);
  });

  test.each([
    [[[220], [440]], 0.5, /premium: found 2 values/],
    [[[220], [440], [330], [990]], 0.5, /premium: found 4 values/],
    [[[220], [null], [330]], 0.5, /premium: .* origin 2002/],
    [
      [
        [2001, 220],
        [2002, 440],
        [2009, 330],
      ],
      0.5,
      /row 3.*origin 2009/,
    ],
    [
      [
        [2001, 220],
        [2002, 440],
      ],
      0.5,
      /origin 2003 has no row/,
    ],
    [PREMIUMS, 75, /^loss_ratio/],
    [PREMIUMS, null, /^loss_ratio/],
  ])("refuses premiums %j with a loss ratio of %j", (premium, lossRatio, message) => {
    expect(refusal("BORNHUETTER", TRIANGLE, premium, lossRatio)).toMatch(message);
  });

  testEveryOption("BORNHUETTER", ALL, { ...patternProbes(PREMIUM, 0.7), iterations: 2, loss_ratio: 0.8 });
});

describe("CAPECOD", () => {
  test("takes its loss ratio from the used-up premium", () => {
    expectClose(number("CAPECOD", TRIANGLE, PREMIUMS, "get", "loss_ratio"), 585 / (220 + 400 + 200));
  });

  test("reserves for a year with no claims, but not for one that has not started", () => {
    const args = [labelled([...SMALL.slice(0, 2), [0], []]), [...PREMIUMS, [500]]];
    expectClose(part("CAPECOD", args, "ibnr"), [0, (40 * 465) / 820, (130 * 465) / 820, 0]);
  });

  testEveryOption("CAPECOD", ALL.slice(0, 2), patternProbes(PREMIUM));
});

describe("EXPECTEDLOSS", () => {
  test("takes the prior as the ultimate, and notes one below the latest value", () => {
    expectClose(part("EXPECTEDLOSS", ARGS, "ibnr"), [-55, -80, 45]);
    expect(notes("EXPECTEDLOSS", ...ARGS)).toHaveLength(2);
  });

  testEveryOption("EXPECTEDLOSS", ALL, { ...triangleProbes(PREMIUM, 0.7), loss_ratio: 0.8 });
});

describe("COMPAREMETHODS", () => {
  const WITH_INCURRED = [...ALL, "incurred", labelled(INCURRED)];

  test.each([
    ["chain_ladder", "CHAINLADDER", ALL.slice(0, 1), "ultimate"],
    ["bornhuetter", "BORNHUETTER", ALL, "ultimate"],
    ["benktander", "BORNHUETTER", [...ALL, "iterations", 2], "ultimate"],
    ["cape_cod", "CAPECOD", ALL.slice(0, 2), "ultimate"],
    ["expected_loss", "EXPECTEDLOSS", ALL, "ultimate"],
    ["incurred_ladder", "CHAINLADDER", [labelled(INCURRED)], "ultimate"],
    ["munich_paid", "MUNICH", [labelled(PAID), labelled(INCURRED)], "munich_paid"],
  ])("its %s column is what %s gives", (method, id, args, key) => {
    expect(part("COMPAREMETHODS", WITH_INCURRED, method)).toEqual(part(id, args, key));
  });

  test("blends by each origin's weights, and its table feeds INCURREDCLAIMS in Spanish", () => {
    const weights = [
      ["origen", "escalera", "bornhuetter"],
      [2001, 1, null],
      [2002, 0.5, 0.5],
      [2003, null, 1],
    ];
    expectClose(part("COMPAREMETHODS", [...ARGS, "method_weights", weights], "ibnr"), [0, 25, 65]);
    const selected = cells("COMPAREMETHODS", ...ARGS, "pesos", weights, "lang", "es");
    expectClose(number("INCURREDCLAIMS", TRIANGLE, 0.1, "ultimate", selected, "get", "unpaid"), 90);
  });

  test.each([
    [
      [
        ["chain_ladder", "cape_cod"],
        [0.5, 0.4],
      ],
      /row 2: the shares add up to 0.9/,
    ],
    [
      [
        ["chain_ladder", "munich_paid"],
        [0.5, 0.5],
      ],
      /needs "incurred"/,
    ],
    [
      [
        ["chain_ladder", "cape_cod"],
        [1, 0],
        [0, 1],
      ],
      /origin column/,
    ],
  ])("refuses the weights %j", (weights, message) => {
    expect(refusal("COMPAREMETHODS", ...ARGS, "method_weights", weights)).toMatch(message);
  });

  testEveryOption("COMPAREMETHODS", ALL, {
    ...patternProbes(PREMIUM, 0.7),
    loss_ratio: 0.8,
    method_weights: [["cape_cod"], [1]],
    incurred: labelled(INCURRED),
    sigma: { value: "loglinear", args: WITH_INCURRED },
    last_sigma: { value: 0.5, args: WITH_INCURRED },
  });
});
