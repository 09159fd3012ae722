import { readdirSync, readFileSync } from "node:fs";
import { catalogue } from "../../src/functions";

test("every function that has options is named in a suite that tries each of them", () => {
  const suites = readdirSync("test/functions", { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".test.ts"))
    .map((name) => readFileSync(`test/functions/${name}`, "utf8"))
    .filter((source) => /testEveryOption\(/.test(source));
  const withOptions = catalogue.filter(({ options, settable }) => settable || Object.keys(options).length > 0);
  const untried = withOptions.filter(({ id }) => !suites.some((source) => source.includes(`"${id}"`)));
  expect(untried.map(({ id }) => id)).toEqual([]);
});
