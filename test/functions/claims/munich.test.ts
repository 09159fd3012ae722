import { expectClose, notes, number, refusal, testEveryOption } from "../../support/call";
import { bare, INCURRED, labelled, PAID, part, scaled, total, triangleProbes } from "../../support/triangles";

/** The fire portfolio printed in Quarg and Mack (2004). */
// prettier-ignore
const FIRE = [
  bare([[576, 1804, 1970, 2024, 2074, 2102, 2131], [866, 1948, 2162, 2232, 2284, 2348], [1412, 3758, 4252, 4416, 4494], [2286, 5292, 5724, 5850], [1868, 3778, 4648], [1442, 4010], [2044]]),
  bare([[978, 2104, 2134, 2144, 2174, 2182, 2174], [1844, 2552, 2466, 2480, 2508, 2454], [2904, 4354, 4698, 4600, 4644], [3502, 5958, 6070, 6142], [2812, 4882, 4852], [2642, 4406], [5022]]),
];

test("gives the slopes and ultimates of R ChainLadder's manual for Quarg and Mack's portfolio", () => {
  const args = [...FIRE, "last_sigma", 0.1];
  expect(number("MUNICH", ...args, "get", "lambda_paid")).toBeCloseTo(0.636, 3);
  expect(number("MUNICH", ...args, "get", "lambda_incurred")).toBeCloseTo(0.436, 3);
  expect(Math.round(total("MUNICH", args, "munich_paid"))).toBe(32371);
  expect(Math.round(total("MUNICH", args, "munich_incurred"))).toBe(32688);
});

test("is the chain ladder, with a note, when incurred is always in proportion to paid", () => {
  const args = [labelled(PAID), labelled(scaled(PAID, 1.3))];
  expectClose(part("MUNICH", args, "munich_paid"), part("CHAINLADDER", [labelled(PAID)], "ultimate"));
  expect(notes("MUNICH", ...args)[0]).toMatch(/no residuals from which to fit λ/);
});

test("refuses triangles of other shapes or other years", () => {
  expect(refusal("MUNICH", labelled(PAID), FIRE[1])).toMatch(/^incurred: its origins, ages or last diagonal/);
  expect(refusal("MUNICH", labelled(PAID), labelled(INCURRED, [2002, 2003, 2004, 2005, 2006]))).toMatch(/differ/);
});

testEveryOption("MUNICH", [labelled(PAID), labelled(INCURRED)], {
  ...triangleProbes(labelled(INCURRED)),
  sigma: "loglinear",
  last_sigma: 0.5,
});
