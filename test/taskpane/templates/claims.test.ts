import { claims } from "../../../src/taskpane/templates/claims";
import { calculateTemplate } from "../../support/calculate-template";

const sum = (terms) => terms.reduce((total, term) => total + term, 0);

test("the claims template carries every payment into the triangle, and a changed one into the liability", async () => {
  const sheet = await calculateTemplate(claims, "es");
  const rows = async (name) => (await sheet.block(name)).slice(1) as number[][];
  expect(await sheet.problems()).toEqual([]);

  const [, latest, , , , , , , ibnr] = (await rows("Methods")).at(-1)!;
  expect(latest).toBe(sum((await rows("Payments")).map((row) => row[3])));
  const before = await rows("Liability");
  expect(before[0][1]).toBeCloseTo(sum((await rows("Origins")).map((row) => row[2])), 6);
  expect(before[0][3]).toBeCloseTo(ibnr, 6);

  // A larger late payment lengthens the pattern.
  await sheet.set("Payments", 50_000, 3, 3);
  expect((await rows("Liability")).at(-1)![3]).toBeGreaterThan(before.at(-1)![3]);
  sheet.close();
});
