import { example } from "../../../src/taskpane/templates/example";
import { calculateTemplate } from "../../support/calculate-template";

let sheet: Awaited<ReturnType<typeof calculateTemplate>>;
beforeEach(async () => void (sheet = await calculateTemplate(example)));
afterEach(() => sheet.close());

const rows = async (name: string) => (await sheet.block(name)).slice(1) as number[][];
const sum = (terms: number[]) => terms.reduce((total, term) => total + term, 0);

describe("the worked example", () => {
  test("extends the SFC's real rates, made nominal, to 150 years and towards the nominal UFR", async () => {
    const curve = await rows("Extended");
    expect(curve).toHaveLength(150);
    // SFC paper, table 6: 2.44% at one year and 3.74% at thirty, in 2016 Q4.
    expect(curve[0][1]).toBeCloseTo(1.0244 * 1.03 - 1, 10);
    expect(curve[29][1]).toBeCloseTo(1.0374 * 1.03 - 1, 10);
    expect(curve[149][3]).toBeCloseTo(1.0225 * 1.03 - 1, 4);
  });

  test("has the best estimate and the risk adjustment that plain sums give", async () => {
    const [curve, flows] = [await rows("Extended"), await rows("Flows")];
    const best = sum(flows.map(([, amount], year) => amount * curve[year][2]));
    const held = sum(flows.map(([, , unpaid], year) => (unpaid / flows[0][2]) * curve[year][2]));
    expect(await sheet.value("Best_estimate")).toBeCloseTo(best, 6);
    expect(await sheet.value("Risk_adjustment")).toBeCloseTo(0.06 * 0.08 * best * held, 6);
  });

  test("recalculates when a rate or a parameter changes", async () => {
    const [best, ibnr] = [await sheet.value("Best_estimate"), await sheet.value("Total_IBNR")];
    await sheet.set("Curve", 0.025, 1, 1);
    expect(await sheet.value("Best_estimate")).toBeLessThan(best);
    const paid = sum((await rows("Paid")).map((row) => row.findLast((cell) => cell !== null)!));
    await sheet.set("Tail", 1);
    expect(await sheet.value("Total_IBNR")).toBeCloseTo((ibnr + paid) / 1.01 - paid, 6);
  });
});
