import { readFileSync } from "node:fs";
import { join } from "node:path";
import { LIFE_TABLES } from "../../src/rules/life-tables";
import { number } from "../support/call";

const csv = (path) =>
  readFileSync(join(__dirname, "../../../shared", path), "utf8")
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(",").map((cell) => (Number.isNaN(Number(cell)) ? cell : Number(cell))));

test.each([
  ["RV08", "rv08"],
  ["DISABLED", "disabled"],
])("the built-in %s tables are the transcribed ones", (name, file) => {
  const [{ firstAge, qx }, women] = [LIFE_TABLES[`${name}_MALE`], LIFE_TABLES[`${name}_FEMALE`]];
  expect(qx.map((q, year) => [firstAge + year, q, women.qx[year]])).toEqual(csv(`tables/${file}.csv`).slice(1));
});

test("TERMLIFE gives the published net cash flow of lifelib's BasicTerm_M", () => {
  const policies = [
    ["id", "age", "sex", "term", "count", "sum_assured"],
    ...csv("reference/basicterm/model_point_table.csv").slice(1),
  ];
  const spot = csv("reference/basicterm/disc_rate_ann.csv").slice(1);
  const curve = Array.from({ length: 240 }, (_, k) => [(k + 1) / 12, spot[Math.floor((k + 1) / 12)][1] || "0%"]);
  const options = Object.entries({
    age_basis: "last",
    lapse: [[0.1], [0.08], [0.06], [0.04], [0.02]],
    tariff: "level",
    premium_loading: 1 / 3,
    decimals: 2,
    first_commission_rate: 1,
    initial_expense: 300,
    yearly_expense: 60,
    inflation: 0.01,
    get: "total.best_estimate",
  }).flat();
  expect(number("TERMLIFE", policies, csv("reference/basicterm/mort_table.csv"), curve, ...options)).toBeCloseTo(
    -14_489_630.5346,
    4,
  );
});
