import fc from "fast-check";
import { evaluateNow, Refusal } from "../../../src/functions";
import { cells, expectClose, notes, number, refusal, SEED } from "../../support/call";

const CAPITAL = [[100], [0], [0]];
/** On a curve of 0%, COCRA of 100 for one year is 100 × coc. */
const coc = (...args) => number("COCRA", CAPITAL, "0%", ...args) / 100;
// prettier-ignore
const set = (value) => [["key", "value"], ["coc", value], ["ufr", 0.02]];

describe("precedence", () => {
  test("a typed number beats any set, before it or after", () => {
    expectClose(
      [coc(0.05, set(0.07)), coc(0.05, "CO_LIFE_2024"), coc(set(0.07), "coc", 0.05, set(0.08))],
      [0.05, 0.05, 0.05],
    );
  });

  test("otherwise the later value wins", () => {
    expectClose(
      [coc(set(0.07), "CO_GENERAL_2024"), coc("CO_GENERAL_2024", set(0.07)), coc(0.05, "coc", 0.04)],
      [0.055, 0.07, 0.04],
    );
  });

  test("the trace says where each parameter came from, and what was replaced", () => {
    const { parameters } = evaluateNow("COCRA", [CAPITAL, 0.1, 0.05, "CO_PENSIONS_2024", "coc", 0.04]).explain("en");
    expect(parameters.map(({ key, value, from }) => [key, value, from])).toEqual(
      expect.arrayContaining([
        ["coc", 0.04, "typed"],
        ["coc", 0.05, "replaced"],
        ["illiquidity", 0.0039, "builtIn"],
        ["shift", 0, "default"],
      ]),
    );
    expect(parameters.find(({ key }) => key === "illiquidity").origin).toMatch(/CO_PENSIONS_2024.*art\. 13.*draft/);
  });
});

describe("parameter sets", () => {
  test("may have a title, a Spanish header, further columns and blank rows", () => {
    // prettier-ignore
    const range = [["Supuestos 2027", null, null], ["Clave", "Valor", "Fuente"], [0, 0, 0], [" Costo de capital", "6,5%", "acta"]];
    expectClose(coc(range), 0.065);
  });

  test.each(["en", "es"])("are what PARAMS spills, in %s", (lang) => {
    expectClose(coc(cells("PARAMS", "co general 2024", "lang", lang)), 0.055);
  });

  test("may not hold a key that the dictionary lacks", () => {
    expect(refusal("COCRA", CAPITAL, 0.1, 0.06, [["iliquidity", 0.003]])).toMatch(
      /row 1, column 1.*"iliquidity".*nearest is illiquidity/,
    );
  });

  test("must hold the key that they stand in for", () => {
    expect(refusal("COCRA", CAPITAL, 0.1, "SFC_TMR_2017")).toMatch(/^coc: it is required/);
    expect(refusal("COCRA", CAPITAL, 0.1, "CO_LIFE")).toMatch(/not a built-in set.*CO_LIFE_2024/);
  });
});

describe("pairs", () => {
  test("keys ignore case, accents and outer spaces, and take a space for an underscore", () => {
    expectClose(coc(0.06, " COSTO de Cápital ", 0.02), 0.02);
  });

  test("a key of another function is refused, naming the nearest", () => {
    expect(refusal("DISCOUNT", 100, 0.1, "shifts", 0.01)).toMatch(/nearest is shift/);
    expect(refusal("DISCOUNT", 100, 0.1, "tail", 1.05)).toMatch(/"tail" is neither an option of DISCOUNT/);
  });

  test("a value with no key, and a key with no value, are refused", () => {
    expect(refusal("DISCOUNT", 100, 0.1, 0.01)).toMatch(/found 0.01 where a key/);
    expect(refusal("DISCOUNT", 100, 0.1, "shift")).toMatch(/^shift: the option has no value/);
  });

  test("a blank is 0 where the default is, and a slip elsewhere", () => {
    expectClose(number("DISCOUNT", 110, 0.1, "shift", null), 100);
    expect(refusal("SMITHWILSON", [[0.03], [0.04]], 0.02, "convergence_min", "")).toMatch(
      /^convergence_min: it is blank/,
    );
    expect(refusal("DISCOUNT", 110, 0.1, "strict", 0)).toMatch(/^strict: .*TRUE or FALSE/);
  });

  test("an option with no effect on these inputs gets a note", () => {
    // prettier-ignore
    expect(notes("DISCOUNT", [[1, 5], [2, 5]], 0.1, "frequency", 12)).toEqual([expect.stringMatching(/^frequency: .*no effect/)]);
  });

  test("any list of options gives a result or a refusal", () => {
    const word = fc.constantFrom(
      "shift",
      "Iliquidez",
      "get",
      "trace",
      "lang",
      "es",
      "strict",
      "timing",
      "CO_LIFE_2024",
      "__proto__",
      "constructor",
      "total.",
      ".",
    );
    const cell = fc.oneof(word, fc.string(), fc.double(), fc.boolean(), fc.constant(null));
    const option = fc.oneof(
      { weight: 4, arbitrary: cell },
      fc.array(fc.array(cell, { maxLength: 3 }), { maxLength: 3 }),
    );
    fc.assert(
      fc.property(fc.array(option, { maxLength: 6 }), (options) => {
        try {
          expect(evaluateNow("DISCOUNT", [100, 0.1, ...options]).cells.length).toBeGreaterThan(0);
        } catch (error) {
          expect(error).toBeInstanceOf(Refusal);
        }
      }),
      { seed: SEED, numRuns: 3000 },
    );
  });
});
