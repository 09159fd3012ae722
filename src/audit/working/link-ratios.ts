import type { InputTriangle } from "../../cells/read/claims/triangle";
import { type Text, text } from "../../cells/text";
import type { FactorRules } from "../../core/claims/factors";
import type { Content } from "../../workbook/workbook";
import type { Desk } from "./method";
import { type Block, f, FACTOR } from "./sheet";

/** The two sums whose quotient is the factor from an age to the next. */
export type FactorSums = (age: number) => readonly [numerator: Content, denominator: Content];

/** Writes which link ratios count, one table for each rule in use, in the order in which the rules apply. */
export function writeLinkRatios(desk: Desk, data: InputTriangle, cumulative: Block, rules: FactorRules): FactorSums {
  const { sheet, inputs } = desk;
  const { triangle, origins, ages } = data;
  const perRatio = (title: Text, cell: (i: number, j: number) => Content, numberFormat?: string): Block => {
    const table = sheet.table(title, origins.length);
    table.column("origin", (i) => origins[i]);
    const hasRatio = (i: number, j: number): boolean => triangle.isObserved(i, j) && triangle.isObserved(i, j + 1);
    return table.matrix(ages.slice(0, -1), (i, j) => (hasRatio(i, j) ? cell(i, j) : null), numberFormat);
  };
  const ratiosOf = (counted: Block): Block =>
    perRatio(
      text("Ratios that count", "Cocientes que cuentan"),
      (i, j) =>
        f`IF(AND(${counted.at(i, j)}=1,${cumulative.at(i, j)}>0),${cumulative.at(i, j + 1)}/${cumulative.at(i, j)},"")`,
      FACTOR,
    );
  const onlyLast = (counted: Block): Block => {
    const last = inputs.figure("last");
    const title = text("Only the latest", "Solo los más recientes");
    return perRatio(title, (i, j) => f`IF(SUM(${counted.down(j, i)})<=${last},${counted.at(i, j)},0)`);
  };
  const without = (counted: Block, extreme: "MAX" | "MIN", title: Text): Block => {
    const ratios = ratiosOf(counted);
    return perRatio(title, (i, j) => {
      const [all, was] = [ratios.down(j), counted.at(i, j)];
      return f`IF(COUNT(${all})<2,${was},IF(MATCH(${extreme}(${all}),${all},0)=${i + 1},0,${was}))`;
    });
  };

  const title = text("1 where a ratio counts, 0 where it is excluded", "1 si el cociente cuenta, 0 si se excluye");
  let counted = perRatio(title, (i, j) => (rules.isExcluded?.(i, j) ? 0 : 1));
  if (rules.last !== undefined) counted = onlyLast(counted);
  if (rules.dropHigh) counted = without(counted, "MAX", text("Without the highest", "Sin el mayor"));
  if (rules.dropLow) counted = without(counted, "MIN", text("Without the lowest", "Sin el menor"));
  if (rules.average === "volume") {
    const total = (j: number, age: number): Content => f`SUMPRODUCT(${counted.down(j)},${cumulative.down(age)})`;
    return (j) => [total(j, j + 1), total(j, j)];
  }
  const ratios = ratiosOf(counted);
  return (j) => [f`SUM(${ratios.down(j)})`, f`COUNT(${ratios.down(j)})`];
}
