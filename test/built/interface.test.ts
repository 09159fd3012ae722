import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import ts from "typescript";
import { KEYS, namesOf } from "../../src/cells/keys";
import { catalogue, evaluateNow } from "../../src/functions";
import { PARAMETER_SETS } from "../../src/rules/parameter-sets";

/** Everything that users' formulas and programs may rely on. `RES_RECORD=1` adds to it what is new, and drops nothing. */
const RECORD = "test/built/released-interface.json";

function functionFacts({ id, args, settable, options, results, example }) {
  const [header, ...rows] = evaluateNow(id, example).get(undefined, "en");
  const order = header.join() === "item,value" ? rows.map(([item]) => item) : rows.length > 0 ? header : [];
  return [
    [`${id} arguments`, [args.map((key) => (key === settable ? `${key}°` : key)).join()]],
    [
      `${id} options`,
      Object.entries(options).map(([key, value]) =>
        value === null || typeof value === "symbol" ? key : `${key}=${value}`,
      ),
    ],
    [`${id} results`, results],
    [
      `${id} order`,
      order.flatMap((key, at) =>
        typeof key === "string" && key in KEYS && key !== "note" ? [`${at + 1}:${key}`] : [],
      ),
    ],
  ];
}

function keyFacts([key, { choices = {} }]) {
  const words = Object.entries<string[]>(choices).flatMap(([word, names]) =>
    [word, ...names].map((name) => `${word}=${name}`),
  );
  return [`key ${key}`, [`es=${KEYS[key].es}`, ...namesOf(key).slice(2), ...words]];
}

function commandFacts() {
  const help = (...command) =>
    execFileSync(process.execPath, ["dist/cli.js", ...command, "--help"], { encoding: "utf8" });
  const flagsOf = (text) =>
    [...text.matchAll(/^ {2}(?:(-\w), )?(--[\w-]+)/gm)].flatMap(([, short, long]) => (short ? [short, long] : [long]));
  const commands = [
    ...help()
      .split("Commands:")[1]
      .matchAll(/^ {2}(\w+)/gm),
  ]
    .map(([, name]) => name)
    .filter((name) => name !== "help");
  return commands.map((name) => [`res ${name}`, flagsOf(help(name))]);
}

function exportFacts() {
  const { statements } = ts.createSourceFile("index.ts", readFileSync("src/index.ts", "utf8"), ts.ScriptTarget.Latest);
  const clauses = statements.filter(ts.isExportDeclaration).map(({ exportClause }) => exportClause as ts.NamedExports);
  return ["exports", clauses.flatMap(({ elements }) => elements.map(({ name }) => name.text))];
}

const current: Record<string, string[]> = Object.fromEntries([
  ...catalogue.flatMap(functionFacts),
  ...Object.entries(KEYS).map(keyFacts),
  // One fact for a whole set: a built-in set may not even grow.
  ...Object.entries(PARAMETER_SETS).map(([name, set]) => [
    `set ${name}`,
    [set.map(({ key, value }) => `${key}=${value}`).join()],
  ]),
  ...commandFacts(),
  exportFacts(),
]);
const released: Record<string, string[]> = JSON.parse(readFileSync(RECORD, "utf8"));

if (process.env.RES_RECORD) {
  for (const [subject, facts] of Object.entries(current))
    released[subject] = [...new Set([...(released[subject] ?? []), ...facts])];
  writeFileSync(RECORD, JSON.stringify(released, null, 2));
  execFileSync(process.execPath, [require.resolve("prettier/bin/prettier.cjs"), "--write", RECORD]);
}

const missingFrom = (one, other) =>
  Object.entries<string[]>(other).flatMap(([subject, facts]) =>
    facts.filter((fact) => !one[subject]?.includes(fact)).map((fact) => `${subject}: ${fact}`),
  );

test("nothing that was released has gone or changed", () => {
  expect(missingFrom(current, released)).toEqual([]);
});

test("all that is on offer is recorded", () => {
  expect(missingFrom(released, current)).toEqual([]);
});
