import { TIME_COLUMNS } from "../../cells/read/flows";
import { isLoneSeries } from "../../cells/read/list";
import { readTable } from "../../cells/read/table";
import { text } from "../../cells/text";
import { TIME_TOLERANCE } from "../../core/curves/curve";
import { PERIODS_EARLY } from "../../core/curves/flows";
import { DAYS_IN_YEAR, MONTHS_IN_YEAR } from "../../core/dates";
import { sequence } from "../../core/numerics/sequence";
import type { Content } from "../../workbook/workbook";
import { CURVE_KEYS, type OfTime, writeCurve } from "./curve";
import { DATE, valuationDate, writeInflation } from "./inflation";
import { claim, type Claim, type Desk, type Method } from "./method";
import { type Block, type Caption, f, FACTOR, MONEY } from "./sheet";

interface FlowCells {
  /** What the flows are dated by, and how a cell of it becomes years. */
  readonly unit: Caption;
  readonly moments: readonly Content[];
  readonly years: OfTime;
  readonly amounts: readonly Content[];
  readonly nominal?: readonly boolean[];
}

export const discountMethod: Method = {
  options: ["inflation", "frequency", "timing", "valuation_date", ...CURVE_KEYS],
  write(desk) {
    const { sheet, inputs } = desk;
    const flows = isLoneSeries(inputs.call.input("flows")) ? periodicFlows(desk) : datedFlows(desk);
    const discountAt = writeCurve(desk);
    const indexAt = inputs.call.has("inflation") ? writeInflation(desk) : undefined;

    const title = text("Flows: amount × index × discount", "Flujos: monto × índice × descuento");
    const table = sheet.table(title, Math.max(flows.amounts.length, 1));
    const moment = table.column(flows.unit, (i) => flows.moments[i] ?? 0, flows.unit === "date" ? DATE : undefined);
    const amount = table.column("amount", (i) => flows.amounts[i] ?? 0, MONEY);
    const time = flows.unit === "time" ? moment : table.column("time", (i) => f`${flows.years(moment.at(i))}`, FACTOR);
    const nominal = indexAt && flows.nominal && table.column("nominal", (i) => flows.nominal?.[i] ?? false);
    const indexOf = (i: number, index: string): Content => (nominal ? f`IF(${nominal.at(i)},1,${index})` : f`${index}`);
    const index = table.column("index", (i) => (indexAt ? indexOf(i, indexAt(time.at(i))) : 1), FACTOR);
    const discount = table.column("discount", (i) => f`${discountAt(time.at(i))}`, FACTOR);
    const value = table.column("present_value", (i) => f`${amount.at(i)}*${index.at(i)}*${discount.at(i)}`, MONEY);
    const total = sheet.figure("present_value", f`SUM(${value.all})`, MONEY, "result");
    const runOff = inputs.call.wants("runoff") ? [writeRunOff(desk, time, value, discountAt)] : [];
    return [claim(desk, "present_value", () => total, MONEY), ...runOff];
  },
};

function periodicFlows({ inputs }: Desk): FlowCells {
  const amounts = inputs.list(inputs.call.input("flows"), { rule: {} });
  const frequency = inputs.figure("frequency");
  const early = PERIODS_EARLY[inputs.call.choice("timing")];
  const years: OfTime = (period) => `${early ? `(${period}-${early})` : period}/${frequency}`;
  return { unit: "period", moments: sequence(amounts.length, 1), years, amounts };
}

function datedFlows(desk: Desk): FlowCells {
  const { inputs } = desk;
  const table = readTable(inputs.call.input("flows"), {
    required: [TIME_COLUMNS, "amount"],
    optional: ["nominal"],
    positional: ["time", "amount"],
    mayBeEmpty: true,
  });
  const unit = TIME_COLUMNS.find((key) => table.has(key) && table.length > 0) ?? "time";
  const today = unit === "date" ? valuationDate(desk) : undefined;
  return {
    unit,
    moments: inputs.column(table, unit, unit === "date" ? table.dates(unit) : table.numbers(unit)),
    years: (cell) =>
      today ? `(${cell}-${today})/${DAYS_IN_YEAR}` : `${cell}/${unit === "month" ? MONTHS_IN_YEAR : DAYS_IN_YEAR}`,
    amounts: inputs.column(table, "amount", table.numbers("amount")),
    nominal: table.has("nominal") ? table.flags("nominal") : undefined,
  };
}

function writeRunOff(desk: Desk, time: Block, value: Block, discountAt: OfTime): Claim {
  const title = text("Value of the flows after each year", "Valor de los flujos posteriores a cada año");
  const table = desk.sheet.table(title, desk.result("runoff").length);
  const year = table.column("year", (i) => i);
  const later = (i: number): string => `SUMPRODUCT((${time.all}>${year.at(i)}+${TIME_TOLERANCE})*${value.all})`;
  const runOff = table.column(
    "runoff",
    (i) => (i ? f`${later(i)}/${discountAt(year.at(i))}` : f`SUM(${value.all})`),
    MONEY,
  );
  return claim(desk, "runoff", (i) => runOff.at(i), MONEY);
}
