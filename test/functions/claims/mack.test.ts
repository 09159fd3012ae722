import { expectClose, notes, testEveryOption } from "../../support/call";
import { bare, labelled, PAID, part, patternProbes, RAA, total, triangleProbes } from "../../support/triangles";

const squares = (values) => values.map((value) => value ** 2);
/** f = 1.75, σ² = 100·0.25² + 100·0.25² = 12.5. */
const TWO_RATIOS = [[100, 150], [100, 200], [80]];

describe("MACK", () => {
  test("gives the standard errors that Mack (1994) prints for RAA", () => {
    const printed = [0, 206, 623, 747, 1469, 2002, 2209, 5358, 6333, 24566];
    expect(part("MACK", [bare(RAA)], "se").map(Math.round)).toEqual(printed);
    expect(Math.round(total("MACK", [bare(RAA)], "se"))).toBe(26909);
  });

  test("splits the error into process and parameter parts", () => {
    const errors = ["process_se", "parameter_se", "se"].map((key) => total("MACK", [bare(TWO_RATIOS)], key));
    expectClose(squares(errors), [12.5 * 80, (80 ** 2 * 12.5) / 200, 1400]);
    expectClose(total("MACK", [bare(TWO_RATIOS)], "cv"), Math.sqrt(1400) / 60);
  });

  test("takes α = 0 for the simple average", () => {
    expectClose(total("MACK", [bare(TWO_RATIOS), "average", "simple"], "se") ** 2, 80 ** 2 * 0.125 * (1 + 1 / 2));
  });

  test("counts a negative start in the factor and in its variance, but not in σ", () => {
    const triangle = bare([[100, 150], [100, 200], [-50, -50], [80]]);
    expectClose(squares(part("MACK", [triangle], "sigma")), [25]);
    expectClose(squares(part("MACK", [triangle], "factor_se")), [(25 * 250) / 150 ** 2]);
    expect(notes("MACK", triangle)).toContainEqual(expect.stringMatching(/σ from age 1 leaves out/));
  });

  test("adds to a tail only the error given", () => {
    const args = [bare(TWO_RATIOS), "tail", 1.1];
    expectClose(total("MACK", args, "se") ** 2, 1400 * 1.21);
    expect(notes("MACK", ...args)[0]).toMatch(/tail adds no error/);
    const variance = total("MACK", [...args, "tail_se", 0.02, "tail_sigma", 3], "se") ** 2;
    expectClose(variance, 1400 * 1.21 + 9 * 490 + (0.02 * 490) ** 2);
  });

  test("extrapolates σ from one earlier σ, and sets it to 0 with a note when there is none", () => {
    expectClose(squares(part("MACK", [bare([[100, 150, 160], [100, 200], [80]])], "sigma")), [12.5, 12.5]);
    expect(total("MACK", [bare([[100, 150], [80]])], "se")).toBe(0);
    expect(notes("MACK", bare([[100, 150], [80]]))[0]).toMatch(/σ from age 1 was set to 0/);
  });

  test("says so when a log-linear fit is not possible", () => {
    expect(notes("MACK", bare([[100, 150, 160], [100, 200], [80]]), "sigma", "loglinear")[0]).toMatch(/Mack's rule/);
  });

  testEveryOption("MACK", [labelled(PAID)], {
    ...patternProbes(),
    sigma: "loglinear",
    sigma_about: { value: "selected", with: ["factors", [[1.7, null, null, null]]] },
    tail_se: 0.01,
    tail_sigma: 0.5,
  });
});

describe("CDR", () => {
  test("gives R ChainLadder 0.2.21's one-year error for RAA", () => {
    expectClose(total("CDR", [bare(RAA)], "se"), 25181.950943799533);
  });

  test("equals Mack's error over the whole run-off, and grows with the horizon", () => {
    expectClose(part("CDR", [bare(RAA), "diagonals", 9], "se"), part("MACK", [bare(RAA)], "se"));
    const errors = [1, 2, 5, 9].map((diagonals) => total("CDR", [bare(RAA), "diagonals", diagonals], "se"));
    expect(errors).toEqual([...errors].sort((a, b) => a - b));
    expectClose(errors[3], total("MACK", [bare(RAA)], "se"));
  });

  test("notes that one diagonal of a quarterly triangle is not a year", () => {
    const quarterly = labelled(PAID, ["2025-Q1", "2025-Q2", "2025-Q3", "2025-Q4", "2026-Q1"]);
    expect(notes("CDR", quarterly)).toEqual([expect.stringMatching(/"diagonals", 4/)]);
  });

  testEveryOption("CDR", [labelled(PAID)], { ...triangleProbes(), sigma: "loglinear", diagonals: 2 });
});
