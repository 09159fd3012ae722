import type { FunctionDefinition } from "../../cells/call/definition";
import {
  ADJUSTMENT_OPTIONS,
  readAdjustment,
  readLifeTable,
  tableSource,
  traceTables,
} from "../../cells/read/life/life-table";
import { readAge, readStatus, TWO_LIVES_OPTIONS } from "../../cells/read/life/status";
import { readNumber } from "../../cells/read/scalar";
import { figure, table, type TableOutput } from "../../cells/result/output";
import { text } from "../../cells/text";
import { lifeExpectancy, type LifeTable, singleLife } from "../../core/life/life-table";
import { sequence } from "../../core/numerics/sequence";
import { decree, literature } from "../sources";

const RADIX = 1_000_000;

export const BOWERS = literature("Bowers et al., Actuarial Mathematics (1997)");

export const LIFETABLE: FunctionDefinition = {
  id: "LIFETABLE",
  family: "life",
  summary: text(
    "A life table, built in or your own, after any adjustment.",
    "Una tabla de mortalidad, incorporada o propia, con sus ajustes.",
  ),
  details: text(
    "qx = min(1, q × mortality_factor × (1 − longevity)); lx starts at 1,000,000. A table ends with certain death in its last year. The item source says where it comes from and how sure that is.",
    "qx = mín(1; q × factor_mortalidad × (1 − longevidad)); lx empieza en 1.000.000. Una tabla termina con muerte segura en su último año. El concepto fuente dice de dónde proviene y con qué certeza.",
  ),
  source: decree("2.31.4.3.2"),
  args: ["table"],
  options: ADJUSTMENT_OPTIONS,
  results: ["age", "qx", "lx", "expectancy", "source"],
  example: ["RV08_FEMALE", "longevity", 0.2],
  compute(call) {
    const input = call.input("table");
    return {
      main: columnsOf(readLifeTable(input, readAdjustment(call))),
      items: { source: tableSource(input) },
      steps: (trace) => trace.say(text("l(x + 1) = l(x) × (1 − qx)", "l(x + 1) = l(x) × (1 − qx)")),
    };
  },
};

export const SURVIVAL: FunctionDefinition = {
  id: "SURVIVAL",
  family: "life",
  summary: text(
    "Probability that one life, or two, survive some years.",
    "Probabilidad de que una vida, o dos, sobrevivan unos años.",
  ),
  details: text(
    "l(age + time) / l(age). Two lives are independent.",
    "l(edad + tiempo) / l(edad). Dos vidas son independientes.",
  ),
  source: BOWERS,
  args: ["table", "age", "time"],
  options: TWO_LIVES_OPTIONS,
  results: ["survival"],
  example: ["RV08_MALE", 62, 10],
  compute(call) {
    const status = readStatus(call);
    const time = readNumber(call.input("time"), 0);
    return {
      main: figure("survival", status.survival(time)),
      steps(trace) {
        traceTables(trace, call, ["table", "table2"]);
        const times = [...sequence(Math.ceil(Math.min(time, status.horizon))), time];
        trace.table(
          text("survival = l(age + time) / l(age)", "supervivencia = l(edad + tiempo) / l(edad)"),
          table({ time: times, survival: times.map(status.survival) }),
        );
      },
    };
  },
};

export const LIFEEXPECTANCY: FunctionDefinition = {
  id: "LIFEEXPECTANCY",
  family: "life",
  summary: text("Complete expectation of life at an age, in years.", "Esperanza de vida completa a una edad, en años."),
  source: BOWERS,
  args: ["table", "age"],
  options: ADJUSTMENT_OPTIONS,
  results: ["expectancy"],
  example: ["RV08_FEMALE", 57],
  compute(call) {
    const lifeTable = readLifeTable(call.input("table"), readAdjustment(call));
    const age = readAge(call);
    const { survival } = singleLife(lifeTable, age);
    return {
      main: figure("expectancy", lifeExpectancy(lifeTable, age)),
      steps(trace) {
        traceTables(trace, call, ["table"]);
        const ages = [age, ...sequence(lifeTable.endAge - Math.floor(age), Math.floor(age) + 1)];
        trace.table(
          text(
            "expectancy = the area under survival, by trapezoids",
            "esperanza_vida = área bajo la supervivencia, por trapecios",
          ),
          table({ age: ages, survival: ages.map((reached) => survival(reached - age)) }),
        );
      },
    };
  },
};

function columnsOf(lifeTable: LifeTable): TableOutput {
  const { firstAge, qx, lx } = lifeTable;
  const age = sequence(qx.length, firstAge);
  return table({
    age,
    qx,
    lx: qx.map((_, year) => RADIX * lx[year]),
    expectancy: age.map((reached) => lifeExpectancy(lifeTable, reached)),
  });
}
