import { type CellError, isError } from "../../../workbook/workbook";
import type { ExcelFunction, Library } from "../arguments";
import { isGrid, lifted, NOT_AVAILABLE, raise, toFlag, toWhole } from "../values";
import { scalar } from "./scalars";

function onError(isCaught: (error: CellError) => boolean): ExcelFunction {
  return (args) => {
    args.expect(2);
    const values = args.values(0);
    if (!isGrid(values)) return isError(values) && isCaught(values) ? args.values(1) : values;
    return lifted([values, args.values(1)], (value, other) => (isError(value) && isCaught(value) ? other : value));
  };
}

/** With one condition, only the branch that is taken is evaluated, and it may be a reference. */
export const logic: Library = {
  IF(args) {
    args.expect(2, 3);
    const condition = args.values(0);
    if (!isGrid(condition))
      return toFlag(condition) ? (args.operand(1) ?? 0) : args.count > 2 && (args.operand(2) ?? 0);
    const branches = [args.values(1), args.count > 2 && args.values(2)];
    return lifted([condition, ...branches], (flag, yes, no) => (toFlag(flag) ? yes : no));
  },
  CHOOSE(args) {
    const index = args.values(0);
    const checked = (at: number): number => (at >= 1 && at < args.count ? at : raise("#VALUE!"));
    if (!isGrid(index)) return args.operand(checked(toWhole(index)));
    const choices = args.from(1).map((at) => args.values(at));
    return lifted([index, ...choices], (...values) => values[checked(toWhole(values[0]))]);
  },
  IFERROR: onError(() => true),
  IFNA: onError(({ error }) => error === NOT_AVAILABLE.error),
  IFS: scalar(2, Infinity, (...values) => {
    const at = values.findIndex((value, position) => position % 2 === 0 && toFlag(value));
    return at < 0 ? NOT_AVAILABLE : (values[at + 1] ?? 0);
  }),
};
