import { KEY_FAMILIES, KEYS, keysNamed, namesOf } from "../../src/cells/keys";
import { fold } from "../../src/cells/keys/names";
import { optionKeysOf } from "../../src/cells/call/settings";
import { catalogue } from "../../src/functions";
import { PARAMETER_SETS } from "../../src/rules/parameter-sets";

const repeated = (names) => names.filter((name, at) => names.indexOf(name) !== at);

test("no key is declared twice", () => {
  expect(repeated(KEY_FAMILIES.flatMap((family) => Object.keys(family)))).toEqual([]);
});

test("a key's Spanish name leads back to it, so that a Spanish table feeds the next function", () => {
  const strays = Object.entries(KEYS).filter(([key, { es }]) => keysNamed(es)[0] !== key);
  expect(strays.map(([key, { es }]) => `${key}: ${es} is ${keysNamed(es)[0]}`)).toEqual([]);
});

test("no two options of one function share a name", () => {
  for (const definition of catalogue) {
    const names = optionKeysOf(definition).flatMap((key) => [...new Set(namesOf(key).map(fold))]);
    expect([definition.id, repeated(names)]).toEqual([definition.id, []]);
  }
});

test("the built-in sets hold only keys of the dictionary", () => {
  const keys = Object.values(PARAMETER_SETS).flatMap((set) => set.map(({ key }) => key));
  expect(keys.filter((key) => !(key in KEYS))).toEqual([]);
});
