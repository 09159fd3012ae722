import { optionKeysOf } from "../../src/cells/call/settings";
import { evaluateNow, findFunction, Refusal } from "../../src/functions";

/** Fixed, so that a failing property fails again. */
export const SEED = 20240430;

export const columnOf = (values) => Array.from(values, (value) => [value]);

/** The cells that `=RES.id(...args)` fills. */
export const cells = (id, ...args) => evaluateNow(id, args).cells;

/** Those cells as one list. */
export const list = (id, ...args) => cells(id, ...args).flat() as number[];

/** The one number that a call gives. */
export function number(id, ...args): number {
  const result = cells(id, ...args);
  expect(result).toEqual([[expect.any(Number)]]);
  return result[0][0] as number;
}

export const notes = (id, ...args) => evaluateNow(id, args).notes.map((note) => note.en);

/** The English message with which a call is refused. */
export function refusal(id, ...args): string {
  try {
    evaluateNow(id, args);
  } catch (error) {
    if (error instanceof Refusal) return error.text.en;
    throw error;
  }
  throw new Error(`RES.${id} gave a result, and a refusal was expected`);
}

/** Holds that numbers agree to a relative tolerance, or an absolute one below 1. */
export function expectClose(actual, expected, tolerance = 1e-12) {
  const [found, wanted] = [[actual].flat(2), [expected].flat(2)];
  const agrees = (value, i) =>
    typeof value === "number" && Math.abs(value - wanted[i]) <= tolerance * Math.max(1, Math.abs(wanted[i]));
  expect(found.map((value, i) => (agrees(value, i) ? wanted[i] : value))).toEqual(wanted);
}

/**
 * Declares the test that no option of a function is accepted and ignored. `probes` has an entry for each option: the
 * `value` to try, any further arguments that it needs `with` it, and other `args` where the usual ones do not suit it.
 * A bare value stands for `{ value }`. The result, or else the part that `get` names, must change; a call that is
 * refused without the option and answered with it counts too.
 */
export function testEveryOption(id, args, probes) {
  const keys = optionKeysOf(findFunction(id)!).filter((key) => !["get", "lang", "strict"].includes(key));
  test.each(keys)(`${id}'s option %s changes its result`, (key) => {
    expect(probes).toHaveProperty(key);
    const probe = probes[key]?.value === undefined ? { value: probes[key] } : probes[key];
    const base = [...(probe.args ?? args), ...(probe.with ?? []), ...(probe.get ? ["get", probe.get] : [])];
    const changed = cells(id, ...base, key, probe.value);
    let unchanged;
    try {
      unchanged = cells(id, ...base);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
    expect(changed).not.toEqual(unchanged);
  });
}
