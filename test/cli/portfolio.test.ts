import fc from "fast-check";
import { csvOf } from "../../src/cli/csv-output";
import { openPolicyFile } from "../../src/cli/stream/open-stream";
import { piecesOf } from "../../src/cli/stream/pieces";
import { Portfolio, wantedBy } from "../../src/cli/stream/portfolio";
import { splitRows } from "../../src/files/csv";
import { definitionOf, evaluateNow } from "../../src/functions";
import { expectClose, refusal, SEED } from "../support/call";
import { scratchFolder } from "../support/scratch";

/** Small enough to cut each file here into a dozen batches or more. */
const PIECE_BYTES = 400;
const { write } = scratchFolder();
const many = (make) => Array.from({ length: 200 }, (_, at) => make(at));

// Made-up portfolios. Some ids are repeated far apart, and some are blank.
const idOf = (at) => (at % 61 === 60 ? "" : `P${at % 190}`);
const PENSIONS = [
  ["id", "sex", "age", "pension", "spouse_sex", "spouse_age"],
  ...many((at) => [
    idOf(at),
    at % 2 ? "M" : "F",
    60 + at / 10,
    2e6 + 999 * at,
    ...(at % 3 ? ["F", 55 + at / 20] : ["", ""]),
  ]),
];
const PREMIUMS = [
  ["id", "cover", "start", "end", "premium", "expenses", "group"],
  ...many((at) => [
    idOf(at),
    at % 4 ? "fire" : "theft",
    46300 + at,
    46665 + at,
    1000 + at,
    (at * 37) % 400,
    at % 11 ? `G${at % 3}` : "",
  ]),
];
const TERMS = [
  ["id", "age", "term", "sum_assured", "premium"],
  ...many((at) => [idOf(at), 25 + at / 10, 1 + (at % 20), 1e8, 3e4 + at]),
];
const CALLS = {
  PENSION: [PENSIONS, 0.08, "valuation_date", "2026-12-31", "inflation", 0.03],
  UPR: [PREMIUMS, "2026-12-31", "loss_ratio", 0.82],
  TERMLIFE: [TERMS, "RV08_MALE", 0.08, "lapse", 0.05],
};

async function inBatches(name, content, rest, flags = {}) {
  const definition = definitionOf(name);
  const file = await openPolicyFile(write("policies.csv", content), flags, PIECE_BYTES);
  const job = { definition, batching: definition.batching, args: [null, ...rest], file, threads: 1 };
  const portfolio = new Portfolio(job, wantedBy(definition, job.batching, job.args), () => undefined);
  let csv = "";
  for await (const piece of portfolio.csv()) csv += piece;
  return { csv, notes: portfolio.notes.map(({ en }) => en) };
}

describe.each(Object.keys(CALLS))("%s in batches", (name) => {
  const [policies, ...rest] = CALLS[name];

  test.each([[[]], [["lang", "es"]], [["get", "total"]], [["get", "note"]]])(
    "gives to the last digit what one call gives, with %j",
    async (more) => {
      const whole = evaluateNow(name, [policies, ...rest, ...more]);
      const { csv, notes } = await inBatches(name, csvOf(policies), [...rest, ...more]);
      expect(csv).toBe(csvOf(whole.cells));
      expect(notes.sort()).toEqual(whole.notes.map(({ en }) => en).sort());
      expect(notes.join()).toContain("P1");
    },
  );

  test("names the first bad row, and counts the others in every batch", async () => {
    const spoilt = policies.map((row, at) => ([50, 120, 199].includes(at) ? row.with(3, "oops") : row));
    await expect(inBatches(name, csvOf(spoilt), rest)).rejects.toThrow(refusal(name, spoilt, ...rest));
  });
});

test.each([
  ["PENSION", "flows.amount"],
  ["PENSION", "runoff"],
  ["TERMLIFE", "monthly.amount"],
  ["TERMLIFE", "yearly.units"],
])("%s's %s add up over the batches", async (name, part) => {
  const [policies, ...rest] = [...CALLS[name], "get", part];
  const { csv } = await inBatches(name, csvOf(policies), rest);
  expectClose(csv.trim().split("\n").map(Number), evaluateNow(name, [policies, ...rest]).cells, 1e-10);
});

describe("what only the end of a file shows holds from its start", () => {
  const [, ...rest] = CALLS.PENSION;
  const plain = (last) => [["id", "sex", "age", "pension"], ...many((at) => [`P${at}`, "M", 70, 950_000]), last];

  test("an H makes every M a woman", async () => {
    const policies = plain(["Z", "H", 70, 950_000]);
    expect((await inBatches("PENSION", csvOf(policies), rest)).csv).toBe(
      csvOf(evaluateNow("PENSION", [policies, ...rest]).cells),
    );
  });

  test("a second thousands mark settles the first, and a Windows-1252 letter the encoding", async () => {
    const policies = plain(["Muñoz", "F", 70, 1_950_000]);
    const typed = csvOf(policies)
      .replaceAll(",", ";")
      .replaceAll("1950000", "1.950.000")
      .replaceAll("950000", "950.000");
    const { csv } = await inBatches("PENSION", Buffer.from(typed, "latin1"), rest);
    expect(csv).toBe(csvOf(evaluateNow("PENSION", [policies, ...rest]).cells));
  });

  test("with nothing to settle it, it is asked", async () => {
    const typed = csvOf(plain(["Z", "F", 70, 950_000])).replaceAll("950000", "950.000");
    await expect(inBatches("PENSION", typed, rest)).rejects.toThrow('D2 ("950.000") has two readings');
  });
});

test("rows are numbered as in the file, with its title, blank rows and footer", async () => {
  const [policies, ...rest] = CALLS.PENSION;
  const dressed = (rows) =>
    `sep=,\nPensionados\n\n${csvOf(rows.slice(0, 100))}\n\n${csvOf(rows.slice(100))}\nFuente: datos inventados`.replaceAll(
      "\n",
      "\r\n",
    );
  const { notes } = await inBatches("PENSION", Buffer.from(`\ufeff${dressed(policies)}`, "utf16le"), rest);
  expect(notes[0]).toContain("2, 208");
  const spoilt = policies.with(150, policies[150].with(2, "old"));
  await expect(inBatches("PENSION", dressed(spoilt), rest)).rejects.toThrow("row 156 (P149)");
});

test("wherever a file is cut, its pieces hold the same rows under the same numbers", async () => {
  const cell = fc.constantFrom("a", "ñ", "", '5" pipe', '"x,y"', '"two\nlines"', '"a ""b""\n"');
  const rows = fc.array(fc.array(cell, { minLength: 2, maxLength: 4 }), { minLength: 1, maxLength: 30 });
  await fc.assert(
    fc.asyncProperty(rows, fc.integer({ min: 1, max: 40 }), async (cells, pieceBytes) => {
      const content = cells.map((row) => `${row.join(",")}\n`).join("");
      const path = write("cut.csv", content.replaceAll("\n", "\r\n"));
      const found = [];
      for await (const { text, firstRow } of piecesOf({ path, encoding: "utf-8", pieceBytes }, ",")) {
        expect(firstRow).toBe(found.length + 1);
        found.push(...splitRows(text, ","));
      }
      expect(found).toEqual(splitRows(content, ","));
    }),
    { seed: SEED, numRuns: 60 },
  );
});
