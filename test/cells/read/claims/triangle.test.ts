import { serialOf } from "../../../../src/core/dates";
import { cells, expectClose, notes, refusal } from "../../../support/call";
import { bare, increments, labelled, PAID, part, SMALL, total } from "../../../support/triangles";

const ibnr = (...args) => part("CHAINLADDER", args, "ibnr");
const SMALL_IBNR = [0, 30, 78];

describe("labels", () => {
  test.each([
    ["years", [2024, 2025, 2026], [12, 24, 36]],
    ["years as text", ["2024", "2025", "2026"], ["1", "2", "3"]],
    ["months", [202411, 202412, 202501], [0, 1, 2]],
    ["quarters by their last month", [202409, 202412, 202503], [3, 6, 9]],
    ["numbered quarters", [202403, 202404, 202501], [1, 2, 3]],
    ["month ends", [1, 2, 3].map((month) => serialOf(2024, month + 1, 0)), [1, 2, 3]],
    ["ISO dates", ["2024-01-01", "2025-01-01", "2026-01-01"], [6, 18, 30]],
    ["quarters in words", ["2024-T4", "2025-T1", "2025-T2"], ["uno", "dos", "tres"]],
    ["any words", ["AY a", "AY b", "AY c"], [1, 2, 3]],
    ["a count", [1, 2, 3], [1, 2, 3]],
  ])("%s are recognised, and returned as given", (_, origins, ages) => {
    const triangle = labelled(SMALL, origins, ages);
    expectClose(ibnr(triangle), SMALL_IBNR);
    expect(part("CHAINLADDER", [triangle], "origin")).toEqual(origins);
    expect(notes("CHAINLADDER", triangle)).toEqual([]);
  });

  test("a title, an empty corner, spare blanks and a totals row are passed over", () => {
    const body = labelled(SMALL).slice(1);
    const range = bare([["Paid claims"], [], [null, 1, 2, 3, null], ...body, ["Total", 420, 450, 165], []]);
    expectClose(ibnr(range), SMALL_IBNR);
    expect(notes("CHAINLADDER", range)).toEqual(["triangle, row 7: the totals were left out."]);
  });

  test("origins may come without ages, and ages in words without origins", () => {
    expectClose(ibnr(labelled(SMALL).slice(1)), SMALL_IBNR);
    expect(notes("CHAINLADDER", labelled(SMALL).slice(1))[0]).toMatch(/first column was read as origins/);
    expectClose(ibnr(bare([["first", "second", "third"], ...SMALL])), SMALL_IBNR);
  });

  test("evenly spaced amounts are amounts", () => {
    expect(part("CHAINLADDER", [bare([[100, 200, 300], [200, 400], [300]])], "latest")).toEqual([300, 400, 300]);
  });

  test("labels overrides the guess either way", () => {
    const likeYears = bare([[2001, 3000, 3300], [2002, 3100], [2003]]);
    expect(part("CHAINLADDER", [likeYears, "labels", false], "latest")).toEqual([3300, 3100, 2003]);
    expectClose(ibnr(labelled(SMALL, [7, 9, 30]).slice(1), "labels", true), SMALL_IBNR);
  });
});

describe("shape", () => {
  test("origins may outnumber the ages, or be fewer", () => {
    expectClose(ibnr(bare([[100, 150], [200, 300], [120]])), [0, 0, 60]);
    expectClose(ibnr(bare(SMALL.slice(0, 2))), [0, 30]);
  });

  test("yearly origins with half-yearly ages are read with a step of 2", () => {
    const triangle = labelled([
      [10, 20, 30, 33],
      [20, 40],
    ]);
    expectClose(ibnr(triangle), [0, 26]);
    expect(notes("CHAINLADDER", triangle)[0]).toMatch(/2 ages to each origin/);
  });

  test("leading empty diagonals are missing history, and any other blank is a zero", () => {
    expectClose(part("CHAINLADDER", [labelled([[null, 150, 165], [200, 300], [120]])], "factors"), [1.5, 1.1]);
    expectClose(part("CHAINLADDER", [labelled([[100, 150, 165], [null, 300], [120]])], "factors"), [4.5, 1.1]);
  });

  test("a labelled origin after the last diagonal shows zeros, with a note", () => {
    expect(cells("CHAINLADDER", labelled([...SMALL, []]))[4]).toEqual([
      2004,
      0,
      0,
      0,
      0,
      expect.stringMatching(/starts after/),
    ]);
  });

  test("a triangle of zeros gives zeros, with a note", () => {
    expect(total("CHAINLADDER", [labelled([[0, 0], [0]])], "ultimate")).toBe(0);
    expect(notes("CHAINLADDER", labelled([[0, 0], [0]]))[0]).toMatch(/no value other than 0/);
  });

  test("increments give what their cumulative triangle does", () => {
    expectClose(ibnr(labelled(increments(SMALL)), "incremental", true), SMALL_IBNR);
  });

  test("numbers typed as text are read, and other text is refused by its cell", () => {
    expectClose(ibnr(labelled([[100, "150,0", 165], [200, 300], [120]])), SMALL_IBNR);
    expect(refusal("CHAINLADDER", labelled([[100, "n/d", 165], [200, 300], [120]]))).toMatch(/row 2, column 3.*n\/d/);
  });

  test("a side of over 1,200 is refused by name", () => {
    expect(refusal("CHAINLADDER", new Array(1201).fill([5]))).toMatch(/1200/);
  });
});

describe("a probable slip is refused, and noted when strict is FALSE", () => {
  test.each([
    ["a missing latest cell", [labelled([[100, 150, 165], [200], [120]])], /row 3, column 3: the latest value/],
    ["a hole", [labelled([[100, null, 165], [200, 300], [120]])], /row 2, column 3: a blank or 0 lies between/],
    ["an unlabelled totals row", [bare([...SMALL, [420, 450, 165]])], /latest value is blank/],
    ["the newest origin first", [bare([...SMALL].reverse())], /latest value is blank/],
    ["increments not flagged", [labelled(increments(PAID))], /half of their peak/],
    ["ages with no origins", [bare([[12, 24, 36], ...SMALL])], /looks like ages/],
    ["a skipped year", [labelled(SMALL, [2020, 2021, 2023])], /row 4, column 1: the label 2023/],
    ["a skipped quarter", [labelled(SMALL, ["2024-Q1", "2024-Q2", "2024-Q4"])], /"2024-Q4" breaks/],
    ["a skipped age", [labelled(SMALL, undefined, [12, 24, 48])], /column 4: the label 48/],
    ["an empty last diagonal", [labelled([...increments(SMALL), []]), "incremental", true], /last diagonal is wholly/],
    ["a tail as an increase", [labelled(SMALL), "tail", 0.05], /^tail/],
  ])("%s", (_, args, message) => {
    expect(refusal("CHAINLADDER", ...args)).toMatch(message);
    expect(notes("CHAINLADDER", ...args, "strict", false)).toContainEqual(expect.stringMatching(message));
  });
});
