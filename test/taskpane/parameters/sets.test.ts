import { readFileSync } from "node:fs";
import { join } from "node:path";
import { evaluateNow } from "../../../src/functions";
import { checkValue, draftOf, parametersOf, typedForm } from "../../../src/taskpane/parameters/draft";
import { readSetFile, serialiseSet } from "../../../src/taskpane/parameters/set-file";
import { builtInSets, cellsOf, compareSets, parametersIn } from "../../../src/taskpane/parameters/sets";

const file = (content: unknown) => new Blob([typeof content === "string" ? content : JSON.stringify(content)]);

test.each(["es", "en"] as const)(
  "in %s every built-in set comes through the editor and its cells unchanged",
  (language) => {
    for (const set of builtInSets(language)) {
      expect(parametersOf(draftOf(set, language), language)).toEqual(set.parameters);
      expect(parametersIn(cellsOf(set.parameters, language))).toEqual(set.parameters);
    }
  },
);

test.each([
  ["coc", "5,5%", 0.055],
  ["coc", "0.055", 0.055],
  ["coc", "0", "0%"],
  ["alpha", "Calibrar", "calibrate"],
  ["timing", "anticipado", "start"],
  ["strict", "falso", false],
  ["valuation_date", "2026-12-31", "2026-12-31"],
  ["inflation", "3%", 0.03],
] as const)("%s typed as %s is %s", (key, typed, value) => expect(checkValue(key, typed)).toEqual({ value }));

test.each([
  ["coc", "6", "percentage"],
  ["coc", "-1%", "or more"],
  ["coc", " ", "Type a value"],
  ["tail", "1,025", "two readings"],
  ["inflation", "high", "number"],
  ["timing", "soon", "one of"],
  ["valuation_date", "2026-02-30", "date"],
] as const)("%s typed as %s is refused", (key, typed, cause) =>
  expect(checkValue(key, typed).problem?.en).toContain(cause),
);

test("a factor of three decimals is shown in a form with one reading", () => {
  expect(checkValue("tail", typedForm("tail", 1.025, "es"))).toEqual({ value: 1.025 });
});

test("a cost of capital of zero reaches a formula as a true zero", () => {
  const cells = cellsOf(parametersOf([{ key: "coc", typed: "0" }], "es")!, "es");
  expect(evaluateNow("COCRA", [[[100], [50]], 0.1, cells]).cells).toEqual([[0]]);
});

test("a comparison puts differences first, and takes a number and its text as equal", () => {
  const set = (values: object) => Object.entries(values).map(([key, value]) => ({ key, value, source: "" })) as never;
  expect(
    compareSets(set({ coc: 0.06, ufr: 0.02 }), set({ coc: "6%", tail: 1.1 })).map(({ key, differs }) => [key, differs]),
  ).toEqual([
    ["ufr", true],
    ["tail", true],
    ["coc", false],
  ]);
});

test("a curve is not taken for a set", () =>
  expect(
    parametersIn([
      ["tenor", "rate"],
      [1, 0.1],
    ]),
  ).toEqual([]));

test("a parameter file of format 1 opens, and is written back the same", async () => {
  const saved = readFileSync(join(__dirname, "../samples/parameters-v1.json"), "utf8");
  const set = await readSetFile(file(`\uFEFF${saved}`));
  expect(parametersOf(draftOf(set, "es"), "es")!.map(({ value }) => value)).toEqual([
    0.07,
    "calibrate",
    "2026-12-31",
    false,
  ]);
  expect(JSON.parse(serialiseSet(set))).toEqual(JSON.parse(saved));
});

const header = { format: "res-parameters", version: 1, name: "X" };
test.each([
  ["coc;0,06", "not a parameter file"],
  ["null", "not a parameter file"],
  [{ ...header, version: 2 }, "newer version"],
  [{ ...header, parameters: [{ key: "coc" }] }, "damaged"],
  [{ ...header, parameters: [{ key: "cocc", value: 1 }] }, '"cocc"'],
  [{ ...header, parameters: [0.06, 0.07].map((value) => ({ key: "coc", value })) }, "twice"],
])("the file %j is refused with its cause", (content, cause) =>
  expect(readSetFile(file(content))).rejects.toThrow(cause),
);
