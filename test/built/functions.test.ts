import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { catalogue, evaluateNow } from "../../src/functions";
import { PARAMETER_SETS } from "../../src/rules/parameter-sets";

const script = readFileSync("dist/functions.js", "utf8");
const registered = new Map();
// No DOM and no network: the script gets `CustomFunctions` and a timer, and nothing else.
runInNewContext(script, { setTimeout, CustomFunctions: { associate: (id, run) => registered.set(id, run) } });

async function built({ id, args: data }, args) {
  const ranges = args.map((arg) => (Array.isArray(arg) ? arg : [[arg]]));
  const cells = await registered.get(id)(...ranges.slice(0, data.length), ranges.slice(data.length), {});
  return JSON.parse(JSON.stringify(cells));
}

test("functions.js registers the whole catalogue, in under 500 KB", () => {
  expect([...registered.keys()]).toEqual(catalogue.map(({ id }) => id));
  expect(Buffer.byteLength(script)).toBeLessThan(500_000);
});

test.each(catalogue.map((definition) => [definition.id, definition] as const))(
  "%s gives the source's result and trace, though the script lacks the manual's text",
  async (id, definition) => {
    const examples = id === "PARAMS" ? Object.keys(PARAMETER_SETS).map((name) => [name]) : [definition.example];
    for (const example of examples)
      for (const args of [example, [...example, "get", "trace", "lang", "es"]])
        expect(await built(definition, args)).toEqual(evaluateNow(id, args).cells);
  },
);
