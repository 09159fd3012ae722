import { pensions } from "../../../src/taskpane/templates/pensions";
import { sisTariff } from "../../../src/taskpane/templates/sis-tariff";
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
  await sheet.set("Experience", 1500, 6, 1);
  expect(await percent("Commercial_rate")).toBe("2.58");
  await sheet.set("Experience", 1015, 6, 1);
  await sheet.set("Covers", '=RES.INCIDENCE(INDEX(Experience,0,2),INDEX(Experience,0,4),"exclude",{3;4})', 1, 1);
  console.log(
    await sheet.block("Covers"),
    await sheet.block("Sensitivity"),
    await sheet.block("Sums"),
    await sheet.value("Disability_severity"),
    await sheet.value("Survivors_severity"),
  );
  sheet.close();
});
