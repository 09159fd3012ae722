import { text } from "../../cells/text";
import { CURVE_KEYS, type OfTime, writeCurve } from "./curve";
import { claim, type Desk, type Method } from "./method";
import { f, FACTOR, MONEY, PERCENT, symbols } from "./sheet";

export const cocraMethod: Method = {
  options: ["coc", "driver", "duration", "taper", "taper_floor", ...CURVE_KEYS],
  write(desk) {
    const { sheet, inputs } = desk;
    const costs = inputs.call.has("duration") ? byDuration(desk) : yearByYear(desk);
    const total = sheet.figure("risk_adjustment", f`${costs}`, MONEY, "result");
    return [claim(desk, "risk_adjustment", () => total, MONEY)];
  },
};

function loneCapital({ sheet, inputs }: Desk): string {
  return sheet.figure("capital", inputs.list(inputs.call.input("capital"))[0], MONEY);
}

function byDuration(desk: Desk): string {
  const { sheet, inputs } = desk;
  const factors = [inputs.figure("coc", PERCENT), inputs.figure("duration"), loneCapital(desk)];
  const discountAt = writeCurve(desk);
  sheet.line(text("coc × duration × capital × P(1)", "coc × duración × capital × P(1)"), "heading");
  return [...factors, sheet.figure(symbols("P(1)"), f`${discountAt("1")}`, FACTOR)].join("*");
}

function yearByYear(desk: Desk): string {
  const { sheet, inputs } = desk;
  const { call } = inputs;
  const coc = inputs.figure("coc", PERCENT);
  const today = call.has("driver") ? loneCapital(desk) : undefined;
  const given = inputs.list(call.input(today ? "driver" : "capital"));
  const weightAt = call.has("taper") ? taper(desk) : undefined;
  const discountAt = writeCurve(desk);
  const title = text("cost = coc × capital × weight × P(year + 1)", "costo = coc × capital × peso × P(año + 1)");
  const table = sheet.table(title, given.length);
  const year = table.column("year", (t) => t);
  const first = table.column(today ? "driver" : "capital", (t) => given[t], MONEY);
  const capital = today ? table.column("capital", (t) => f`${today}*${first.at(t)}/${first.at(0)}`, MONEY) : first;
  const weight = table.column("weight", (t) => (weightAt && t > 0 ? f`${weightAt(year.at(t))}` : 1), FACTOR);
  const discount = table.column("discount", (t) => f`${discountAt(`${year.at(t)}+1`)}`, FACTOR);
  const cost = table.column("cost", (t) => f`${coc}*${capital.at(t)}*${weight.at(t)}*${discount.at(t)}`, MONEY);
  return `SUM(${cost.all})`;
}

function taper({ inputs }: Desk): OfTime {
  const [factor, floor] = [inputs.figure("taper"), inputs.figure("taper_floor")];
  return (year) => `MAX(${factor}^${year},${floor})`;
}
