import { pensions } from "../../../src/taskpane/templates/pensions";
import { sisTariff } from "../../../src/taskpane/templates/sis-tariff";
import { fullAddress } from "../../../src/workbook/address";
import { calculateTemplate } from "../../support/calculate-template";

test("the pension portfolio adds up, and its risk adjustment follows the longevity shock", async () => {
  const sheet = await calculateTemplate(pensions, "es");
  const [estimate, adjustment] = [
    await sheet.value("Pensions_best_estimate"),
    await sheet.value("Pensions_risk_adjustment"),
  ];
  expect((await sheet.block("Values")).at(-1)![1]).toBeCloseTo(estimate, 2);
  expect(await sheet.value("Runoff")).toBeCloseTo(estimate, 2);
  expect(adjustment).toBeGreaterThan(0);
  await sheet.set("Longevity", 0.3);
  expect(await sheet.value("Pensions_risk_adjustment")).toBeGreaterThan(adjustment);
  sheet.close();
});

test("the SIS tariff gives the published rates, and moves as its guide says", async () => {
  const sheet = await calculateTemplate(sisTariff);
  const percent = async (name) => (100 * (await sheet.value(name))).toFixed(2);
  expect([await percent("Pure_rate"), await percent("Risk_rate"), await percent("Commercial_rate")]).toEqual([
    "1.75",
    "1.92",
    "2.53",
  ]);
  const after = async (name, value, back, down = 0, across = 0) => {
    await sheet.set(name, value, down, across);
    const rate = await percent("Commercial_rate");
    await sheet.set(name, back, down, across);
    return rate;
  };
  expect([
    await after("Experience", 1500, 1015, 6, 1),
    await after("Years_averaged", 3, 6),
    await after("Covers", 500, 441.488714, 1, 3),
    await after("Loading", 0.005, 0.0061),
  ]).toEqual(["2.58", "2.45", "2.65", "2.42"]);

  await sheet.set("Covers", { formula: "=Disability_severity" }, 1, 3);
  await sheet.set("Covers", { formula: "=Survivors_severity" }, 2, 3);
  expect([await percent("Commercial_rate"), await after("SIS_rate", 0.07, 0.08)]).toEqual(["2.52", "2.83"]);
  sheet.close();
});

test("the SIS tariff without 2020 and 2021 is as its guide says", async () => {
  const sheet = await calculateTemplate(sisTariff);
  const { area } = sheet.layout.targets.get("Experience")!;
  const column = (across) =>
    fullAddress({ ...area, row: area.row + 1, rows: 6, column: area.column + across, columns: 1 });
  for (const cover of [1, 2])
    await sheet.set("Covers", { formula: `=RES.INCIDENCE(${column(cover)},${column(3)},"exclude",{3;4})` }, cover, 1);
  expect(100 * (await sheet.value("Commercial_rate"))).toBeCloseTo(2.5, 2);
  sheet.close();
});
