import { isKey } from "../../src/cells/keys";
import { catalogue, evaluateNow } from "../../src/functions";

const withBlanksAs = (args, blank) =>
  args.map((arg) => (Array.isArray(arg) ? arg.map((row) => row.map((cell) => cell ?? blank)) : arg));

test("names are unique, and of three or more letters", () => {
  const ids = catalogue.map(({ id }) => id);
  expect(ids.filter((id, at) => !/^[A-Z]{3,}$/.test(id) || ids.indexOf(id) !== at)).toEqual([]);
});

describe.each(catalogue.map((definition) => [definition.id, definition] as const))("%s", (id, { example, results }) => {
  test("gives one result for its example, whichever form a blank takes", () => {
    const [first, ...others] = [null, "", 0].map((blank) => evaluateNow(id, withBlanksAs(example, blank)).cells);
    expect(others).toEqual([first, first]);
  });

  test("lists every column and figure of its example among its results", () => {
    const [header, ...rows] = evaluateNow(id, example).get(undefined, "en");
    const names = header.join() === "item,value" ? rows.map(([item]) => item) : rows.length > 0 ? header : [];
    const unlisted = names.filter((name) => typeof name === "string" && isKey(name) && !results.includes(name));
    expect(unlisted).toEqual([]);
  });

  test("has a trace in both languages, of the same numbers", () => {
    const outcome = evaluateNow(id, example);
    const [english, spanish] = [outcome.get("trace", "en"), outcome.get("traza", "es")];
    const numbers = (trace) => trace.flat().filter((cell) => typeof cell === "number");
    expect(english.length).toBeGreaterThan(3);
    expect(spanish[0][0]).toBe("sección");
    expect(numbers(spanish)).toEqual(numbers(english));
  });
});
