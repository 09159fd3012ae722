import fc from "fast-check";
import { Curve } from "../../../src/core/curves/curve";
import { RateVector } from "../../../src/core/curves/rate-vector";
import { serialOf } from "../../../src/core/dates";
import { LifeTable } from "../../../src/core/life/life-table";
import { NOBODY, pensionMonths } from "../../../src/core/life/pension";
import { valuePensions } from "../../../src/core/life/pension-portfolio";
import { sum } from "../../../src/core/numerics/sum";
import { finish } from "../../../src/core/work";
import { LIFE_TABLES } from "../../../src/rules/life-tables";
import { expectClose, SEED } from "../../support/call";

const tables = Object.values(LIFE_TABLES).map(({ firstAge, qx }) => new LifeTable(firstAge, qx));
const curve = new Curve([1, 10, 150], [0.09, 0.07, 0.05]);
const age = fc.oneof(
  fc.integer({ min: 0, max: 110 }),
  fc.integer({ min: 0, max: 110_999 }).map((n) => n / 1000),
);
const person = fc.record({ table: fc.integer({ min: NOBODY, max: 3 }), age, endAge: fc.constantFrom(0, 0, 25) });
const policy = fc.record({
  people: fc.array(person, { minLength: 4, maxLength: 4 }),
  pension: fc.integer({ min: 50, max: 2000 }),
  payments: fc.integer({ min: 12, max: 14 }),
});

test("the fast valuation is the month-by-month sum, and a row's value does not depend on the others", () => {
  fc.assert(
    fc.property(
      fc.array(policy, { minLength: 1, maxLength: 4 }),
      fc.integer({ min: 1, max: 12 }),
      fc.boolean(),
      (rows, month, lifelong) => {
        const portfolio = (chosen) => {
          const lives = (at) => ({
            table: Int8Array.from(chosen, ({ people }) => people[at].table),
            age: Float64Array.from(chosen, ({ people }) => people[at].age),
            endAge: at === 1 && lifelong ? undefined : Float64Array.from(chosen, ({ people }) => people[at].endAge),
          });
          const column = (key) => Float64Array.from(chosen, (row) => row[key]);
          return {
            pensioner: lives(0),
            beneficiaries: [1, 2, 3].map(lives),
            pension: column("pension"),
            payments: column("payments"),
          };
        };
        const basis = {
          tables,
          valuationDate: serialOf(2026, month + 1, 0),
          inflation: new RateVector([0.06, 0.03]),
          minimumWage: 100,
          wageGrowth: new RateVector([0.1, 0.02, 0.02, 0.045]),
          survivorShare: 0.8,
          expenseLoading: 0.02,
          funeral: { least: 5, most: 10 },
        };
        const pensions = portfolio(rows);
        const { values, flows, schedule } = finish(valuePensions(pensions, basis, curve, true));
        const plain = rows.map((_, row) => pensionMonths(pensions, row, basis, schedule));
        expectClose(
          [...values],
          plain.map((months) => sum(months.map(({ month, flow }) => flow * curve.discount(month / 12)))),
          1e-11,
        );
        expectClose(sum(flows), sum(plain.flat().map(({ flow }) => flow)), 1e-11);
        expect(finish(valuePensions(portfolio(rows.slice(-1)), basis, curve)).values[0]).toBe(values.at(-1));
      },
    ),
    { seed: SEED, numRuns: 40 },
  );
});
