import { ifrs17Group } from "../../../src/taskpane/templates/ifrs17-group";
import { monthlyClose } from "../../../src/taskpane/templates/monthly-close";
import { calculateTemplate } from "../../support/calculate-template";
import { recordsIn } from "../../support/records";

let sheet: Awaited<ReturnType<typeof calculateTemplate>>;
afterEach(() => sheet.close());

async function totalOf(name, column) {
  const rows = await sheet.block(name);
  return rows[rows.length - 1][rows[0].indexOf(column)] as number;
}

test("the group's profit over its life is its net cash flow", async () => {
  sheet = await calculateTemplate(ifrs17Group);
  expect(await sheet.problems()).toEqual([]);
  expect(await totalOf("Roll_forward", "profit")).toBe(5000 - 400 - (1020 + 1210 + 1250 + 1330) - 370);
  expect(await totalOf("Roll_forward", "oci")).toBe(0);
});

test("the monthly close books a change of assumption, and carries its balances into the next month", async () => {
  sheet = await calculateTemplate(monthlyClose);
  expect(await sheet.problems()).toEqual([]);
  const booked = async () => {
    const lines = recordsIn((await sheet.block("Journal")) as never).filter(({ account }) => account.startsWith("P-"));
    return lines.reduce((total, { debit, credit }) => total + credit - debit, 0);
  };
  const opening = 2350 + 95 + 790 + 560 + 1330 + 910 + 855 + 39 + 240;
  const reserves = await totalOf("Summary", "gross_reserve");
  expect(opening + (await booked())).toBeCloseTo(reserves, 6);

  await sheet.set("Motor_loss_ratio", 0.9);
  expect(await totalOf("Summary", "gross_reserve")).toBeGreaterThan(reserves);
  expect(opening + (await booked())).toBeCloseTo(await totalOf("Summary", "gross_reserve"), 6);
  expect(await totalOf("Journal", "debit")).toBe(await totalOf("Journal", "credit"));

  const [december] = recordsIn((await sheet.block("Roll_forward")) as never);
  const [headers] = await sheet.block("Life_opening");
  for (const [across, header] of headers.entries())
    await sheet.set("Life_opening", december[header as string], 1, across);
  await sheet.set("Close_date", 46783);
  expect(await sheet.problems()).toEqual([]);
  expect(recordsIn((await sheet.block("Roll_forward")) as never)[0]).toMatchObject({
    period: 202801,
    opening: december.closing,
    estimate_change: 0,
  });
});
