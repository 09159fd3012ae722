import { calce } from "../../../src/taskpane/templates/calce";
import { rtia } from "../../../src/taskpane/templates/rtia";
import { tmr } from "../../../src/taskpane/templates/tmr";
import { calculateTemplate } from "../../support/calculate-template";

let sheet: Awaited<ReturnType<typeof calculateTemplate>>;
afterEach(() => sheet.close());
const rows = async (name: string) => (await sheet.block(name)).slice(1) as number[][];

test("the TMR at one year follows from the vendors' quotes", async () => {
  sheet = await calculateTemplate(tmr);
  const excess = (1 + ((0.0793 + 0.0815) / 2 + 0.0801) / 2) / 1.052 - 1.0264;
  expect((await rows("Reference"))[0][1]).toBeCloseTo(0.0264 + 0.6 * 0.45 * excess, 10);
});

test("the RTIA is the tranches' shortfall, and more bonds remove it", async () => {
  sheet = await calculateTemplate(rtia);
  const reserve = await sheet.value("RTIA_reserve");
  expect(reserve).toBeGreaterThan(0);
  expect(reserve).toBeCloseTo(-(await rows("Tranches"))[11][5], 2);
  await sheet.set("Bonds", 5e6, 2, 2);
  expect(await sheet.value("RTIA_reserve")).toBe(0);
});

test("the calce's annex counts the indexed bonds only, and its entries balance", async () => {
  sheet = await calculateTemplate(calce);
  expect((await rows("Annex"))[0].slice(0, 3)).toEqual([1, 30_000 + 4 * (1200 + 990 + 1250 + 600), 34_200]);
  const [, , debit, credit] = (await rows("Entries"))[6];
  expect(debit).toBeGreaterThan(0);
  expect(credit).toBe(debit);
});
