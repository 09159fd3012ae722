import { readPattern } from "../../cells/read/claims/pattern";
import { type InputTriangle, readTriangle } from "../../cells/read/claims/triangle";
import { frameOf } from "../../cells/read/claims/frame";
import { isBlank } from "../../cells/cell";
import { numberIn, markAmong } from "../../cells/read/value";
import { complaintsAt } from "../../cells/read/scalar";
import { text } from "../../cells/text";
import type { Content } from "../../workbook/workbook";
import { type FactorSums, writeLinkRatios } from "./link-ratios";
import { claim, type Claim, type Desk, type Method } from "./method";
import { type Block, f, FACTOR, MONEY } from "./sheet";
import { writeFittedTail } from "./tail";

export const chainLadderMethod: Method = {
  options: [
    "average",
    "last",
    "exclude",
    "drop_high",
    "drop_low",
    "factors",
    "tail",
    "tail_periods",
    "incremental",
    "labels",
    "step",
  ],
  write(desk) {
    const { sheet, inputs } = desk;
    const { call } = inputs;
    const data = readTriangle(call.input("triangle"));
    const { triangle, origins, ages } = data;
    const { rules, fittedTail, tail: typedTail } = readPattern(call, data);
    // A tail that could not be fitted is 1, where `strict` is FALSE.
    const tailAsGiven = fittedTail ? "" : inputs.figure("tail", FACTOR, typedTail);
    if (call.has("last")) inputs.figure("last");
    const cumulative = writeTriangle(desk, data);
    const factor = writeFactors(desk, data, writeLinkRatios(desk, data, cumulative, rules));
    const tail = fittedTail ? writeFittedTail(sheet, factor, fittedTail) : tailAsGiven;

    const table = sheet.table(
      text("ultimate = latest × cdf", "costo_final = actual × factor_acumulado"),
      origins.length,
    );
    const ifStarted = (cell: (i: number, age: number) => Content) => (i: number) =>
      triangle.hasStarted(i) ? cell(i, triangle.lastAge(i)) : 0;
    const toUltimate = (age: number): Content =>
      age < ages.length - 1 ? f`PRODUCT(${factor.down(0, age)})*${tail}` : f`${tail}`;
    table.column("origin", (i) => origins[i]);
    const latest = table.column(
      "latest",
      ifStarted((i, age) => f`${cumulative.at(i, age)}`),
      MONEY,
    );
    const cdf = table.column(
      "cdf",
      ifStarted((_, age) => toUltimate(age)),
      FACTOR,
    );
    const ultimate = table.column("ultimate", (i) => f`${latest.at(i)}*${cdf.at(i)}`, MONEY);
    const ibnr = table.column("ibnr", (i) => f`${ultimate.at(i)}-${latest.at(i)}`, MONEY);
    const name = text("total ibnr", "ibnr total");
    const total = sheet.figure(name, f`SUM(${ibnr.all})`, MONEY, "result");
    return [
      ...(call.wants("completed") ? [writeCompleted(desk, data, cumulative, factor)] : []),
      ...(ages.length > 1 ? [claim(desk, "factors", (j) => factor.at(j), FACTOR)] : []),
      claim(desk, "tail", () => tail, FACTOR),
      claim(desk, "ultimate", (i) => ultimate.at(i), MONEY),
      claim(desk, "ibnr", (i) => ibnr.at(i), MONEY),
      { name, cells: [total], expected: desk.result("total.ibnr"), numberFormat: MONEY },
    ];
  },
};

/** Writes the triangle as given and, if it holds increments, their running sums. Returns the cumulative values. */
function writeTriangle({ sheet, inputs }: Desk, { triangle, origins, ages }: InputTriangle): Block {
  const { call } = inputs;
  const input = call.input("triangle");
  const { top, bottom, hasOrigins } = frameOf(input, call.has("labels") ? call.flag("labels") : undefined);
  const left = hasOrigins ? 1 : 0;
  const mark = markAmong(() => input.cells.slice(top, bottom).flatMap((row) => row.slice(left)));
  const givenAt = (row: number, column: number): Content => {
    const cell = input.cells[row][column];
    return inputs.cell(input, row, column, isBlank(cell) ? 0 : numberIn(cell, {}, 0, complaintsAt(input), mark));
  };
  const write = (en: string, es: string, cell: (i: number, j: number) => Content): Block => {
    const table = sheet.table(text(en, es), origins.length);
    table.column("origin", (i) => origins[i]);
    return table.matrix(ages, (i, j) => (triangle.isObserved(i, j) ? cell(i, j) : null), MONEY);
  };
  const given = write("Triangle", "Triángulo", (i, j) => givenAt(top + i, left + j));
  if (!call.flag("incremental")) return given;
  return write("Cumulative triangle", "Triángulo acumulado", (i, j) => f`SUM(${given.across(i, 0, j)})`);
}

function writeFactors({ sheet, inputs }: Desk, { ages }: InputTriangle, sumsAt: FactorSums): Block {
  const { call } = inputs;
  const title = text("factor = numerator / denominator", "factor = numerador / denominador");
  const table = sheet.table(title, ages.length - 1);
  table.column("age", (j) => ages[j]);
  const numerator = table.column("numerator", (j) => sumsAt(j)[0], MONEY);
  const denominator = table.column("denominator", (j) => sumsAt(j)[1], MONEY);
  const estimate = (j: number): string => `IF(${denominator.at(j)}>0,${numerator.at(j)}/${denominator.at(j)},1)`;
  if (!call.has("factors")) return table.column("factor", (j) => f`${estimate(j)}`, FACTOR);
  const typed = inputs.list(call.input("factors"), { keepTrailing: true });
  const selected = table.column(text("selected", "elegido"), (j) => typed[j], FACTOR);
  return table.column("factor", (j) => f`IF(${selected.at(j)}=0,${estimate(j)},${selected.at(j)})`, FACTOR);
}

function writeCompleted(desk: Desk, { triangle, origins, ages }: InputTriangle, given: Block, factor: Block): Claim {
  const table = desk.sheet.table(text("Completed triangle", "Triángulo completado"), origins.length);
  table.column("origin", (i) => origins[i]);
  const square = table.matrix(
    ages,
    (i, j, self) =>
      j <= Math.max(0, triangle.lastAge(i)) ? f`${given.at(i, j)}` : f`${self.at(i, j - 1)}*${factor.at(j - 1)}`,
    MONEY,
  );
  return claim(desk, "completed", (n) => square.at(Math.floor(n / ages.length), n % ages.length), MONEY);
}
