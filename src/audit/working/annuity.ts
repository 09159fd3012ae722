import { readAge, readStatus } from "../../cells/read/life/status";
import { text } from "../../cells/text";
import { TIME_TOLERANCE } from "../../core/curves/curve";
import { PERIODS_EARLY } from "../../core/curves/flows";
import { CURVE_KEYS, writeCurve } from "./curve";
import { writeLifeTable } from "./life-table";
import { claim, type Desk, type Method } from "./method";
import { type Block, f, FACTOR, PERCENT, type Table } from "./sheet";

/** Adds a life's columns to the table of payments, and returns that of its survival. */
type Life = (payments: Table, time: Block) => Block;

const LIFE_KEYS = ["fractional", "mortality_factor", "longevity", "table2", "age2", "status"] as const;

export const annuityMethod: Method = {
  options: ["frequency", "timing", "term", "deferral", "growth", ...LIFE_KEYS, ...CURVE_KEYS],
  write(desk) {
    const { sheet, inputs } = desk;
    const { call } = inputs;
    const [frequency, deferral, growth] = [
      inputs.figure("frequency"),
      inputs.figure("deferral"),
      inputs.figure("growth", PERCENT),
    ];
    const term = call.has("term") ? inputs.figure("term") : undefined;
    const ages = [inputs.figure("age", undefined, readAge(call)), ...(call.has("age2") ? [inputs.figure("age2")] : [])];
    inputs.figure("longevity");
    const discountAt = writeCurve(desk);
    const lives = ages.map((age, index) => writeLife(desk, index ? "table2" : "table", age));

    const years = Math.min(call.optionalNumber("term") ?? Infinity, readStatus(call).horizon - call.number("deferral"));
    const title = text("Payments: amount × probability × discount", "Pagos: monto × probabilidad × descuento");
    const table = sheet.table(title, Math.max(1, Math.ceil(years * call.number("frequency") - TIME_TOLERANCE)));
    const early = PERIODS_EARLY[call.choice("timing")];
    const period = table.column("period", (i) => i + 1);
    const paidAfter = (i: number): string => `(${period.at(i)}-${early})/${frequency}`;
    const time = table.column("time", (i) => f`${deferral}+${paidAfter(i)}`, FACTOR);
    const grown = (i: number): string => `(1+${growth})^INT((${period.at(i)}-1)/${frequency})/${frequency}`;
    const amount = table.column(
      "amount",
      (i) => (term ? f`IF(${paidAfter(i)}>${term}+${TIME_TOLERANCE},0,${grown(i)})` : f`${grown(i)}`),
      FACTOR,
    );
    const [first, second] = lives.map((life) => life(table, time));
    const probability = second ? writeBoth(desk, table, first, second) : first;
    const discount = table.column("discount", (i) => f`${discountAt(time.at(i))}`, FACTOR);
    const value = table.column(
      "present_value",
      (i) => f`${amount.at(i)}*${probability.at(i)}*${discount.at(i)}`,
      FACTOR,
    );
    const total = sheet.figure("annuity", f`SUM(${value.all})`, FACTOR, "result");
    return [claim(desk, "annuity", () => total, FACTOR)];
  },
};

function writeLife(desk: Desk, key: "table" | "table2", age: string): Life {
  const survivorsAt = writeLifeTable(desk, key);
  const today = desk.sheet.figure(
    text("Survivors at today's age", "Sobrevivientes a la edad actual"),
    f`${survivorsAt(age)}`,
    FACTOR,
  );
  return (payments, time) => {
    const attained = payments.column(key === "table" ? "age" : "age2", (i) => f`${age}+${time.at(i)}`, FACTOR);
    return payments.column("survival", (i) => f`${survivorsAt(attained.at(i))}/${today}`, FACTOR);
  };
}

function writeBoth({ inputs }: Desk, payments: Table, first: Block, second: Block): Block {
  const isJoint = inputs.call.choice("status") === "joint";
  return payments.column(
    "probability",
    (i) => {
      const both = `${first.at(i)}*${second.at(i)}`;
      return isJoint ? f`${both}` : f`${first.at(i)}+${second.at(i)}-${both}`;
    },
    FACTOR,
  );
}
