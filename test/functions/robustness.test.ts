import fc from "fast-check";
import { optionKeysOf } from "../../src/cells/call/settings";
import { KEYS } from "../../src/cells/keys";
import { catalogue, evaluateNow, Refusal } from "../../src/functions";
import { SEED } from "../support/call";

const RUNS = Number(process.env.RES_FUZZ_RUNS ?? 150);

const number = fc.constantFrom(
  0,
  1,
  -1,
  2,
  3,
  12,
  0.5,
  -0.5,
  0.04,
  1e-300,
  150,
  2027,
  46387,
  1e9,
  -1e15,
  1e308,
  -1e308,
);
const cell = fc.oneof(
  number,
  number,
  fc.constantFrom(null, "", " ", true, false, "n/d", "0%", "1.234", "9,25%", "total", "2026-12-31", "M", {}),
);
const range = fc
  .tuple(fc.integer({ min: 1, max: 5 }), fc.integer({ min: 1, max: 5 }))
  .chain(([rows, columns]) =>
    fc.array(fc.array(cell, { minLength: columns, maxLength: columns }), { minLength: rows, maxLength: rows }),
  );

const asRange = (value) => (Array.isArray(value) ? value : [[value]]);
const mapCells = (rows, change) => rows.map((row, i) => row.map((value, j) => change(value, i, j)));

/** Ways to spoil a range that was right, so that a call gets past its first check. */
const spoiling = fc.oneof(
  fc.tuple(fc.nat(), fc.nat(), cell).map(
    ([row, column, value]) =>
      (rows) =>
        mapCells(rows, (old, i, j) => (i === row % rows.length && j === column % rows[0].length ? value : old)),
  ),
  fc.tuple(fc.nat(), cell).map(
    ([column, value]) =>
      (rows) =>
        mapCells(rows, (old, i, j) => (i > 0 && j === column % rows[0].length ? value : old)),
  ),
  number.map(
    (factor) => (rows) =>
      mapCells(rows, (old) => (typeof old === "number" && Number.isFinite(old * factor) ? old * factor : old)),
  ),
  fc.nat().map((at) => (rows) => rows.slice(0, 1 + (at % rows.length))),
  fc.nat().map((at) => (rows) => rows.map((row) => row.toSpliced(at % row.length, row.length > 1 ? 1 : 0))),
  fc.nat().map((at) => (rows) => [...rows, rows[at % rows.length]]),
  fc.constant((rows) => rows[0].map((_, j) => rows.map((row) => row[j]))),
  fc.constant((rows) => [rows[0], ...rows.slice(1).reverse()]),
  range.map((other) => () => other),
);

function callsOf(definition) {
  const { example, args } = definition;
  const keys = optionKeysOf(definition).filter((key) => !["get", "lang", "strict"].includes(key));
  const option = (key) =>
    fc.tuple(
      fc.constant(key),
      fc.oneof(number, fc.constantFrom(true, ...Object.keys(KEYS[key].choices ?? {})), cell, range),
    );
  const options =
    keys.length > 0 ? fc.array(fc.constantFrom(...keys).chain(option), { maxLength: 2 }) : fc.constant([]);
  const places = example.map((_, at) => at).filter((at) => at < args.length || typeof example[at] !== "string");
  const changes =
    places.length > 0 ? fc.array(fc.tuple(fc.constantFrom(...places), spoiling), { maxLength: 2 }) : fc.constant([]);
  return fc.tuple(changes, options, fc.boolean()).map(([spoilings, pairs, strict]) => {
    const spoilt = [...example];
    for (const [at, spoil] of spoilings) spoilt[at] = spoil(asRange(spoilt[at]));
    return [...spoilt, ...pairs.flat(), "strict", strict];
  });
}

/** What an action gives, or the words with which it is refused. Any other exception fails the test. */
function answerOf(action) {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    for (const words of [error.text.en, error.text.es]) expect(words).not.toMatch(/undefined|\[object|NaN|^.{0,15}$/);
    return undefined;
  }
}

function expectFiniteTable(rows) {
  const isCell = (value) =>
    Number.isFinite(value) || typeof value === "boolean" || (typeof value === "string" && !/undefined|NaN/.test(value));
  const isSound =
    rows.length > 0 && rows.every((row) => row.length > 0 && row.length === rows[0].length && row.every(isCell));
  expect(isSound ? [] : rows).toEqual([]);
}

const withBlanksAs = (args, blank) =>
  args.map((arg) => mapCells(asRange(arg), (value) => (value === null || value === "" || value === 0 ? blank : value)));

test.each(catalogue.map((definition) => [definition.id, definition] as const))(
  "%s gives a finite table or a worded refusal, the same for every form of a blank",
  (id, definition) => {
    fc.assert(
      fc.property(callsOf(definition), (args) => {
        const [outcome, withZeros] = [null, 0].map((blank) =>
          answerOf(() => evaluateNow(id, withBlanksAs(args, blank))),
        );
        expect(withZeros?.cells).toEqual(outcome?.cells);
        if (!outcome) return;
        for (const part of [undefined, "notes", "trace", ...definition.results]) {
          const rows = answerOf(() => outcome.get(part));
          if (rows) expectFiniteTable(rows);
        }
      }),
      { seed: SEED, numRuns: RUNS, endOnFailure: true },
    );
  },
);
