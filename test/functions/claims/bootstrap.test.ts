import { evaluate } from "../../../src/functions";
import { cells, expectClose, notes, number, refusal, testEveryOption } from "../../support/call";
import { bare, labelled, PAID, part, RAA, SMALL, total, triangleProbes } from "../../support/triangles";

const FEW = ["simulations", 201];

test("agrees with R ChainLadder's 500,000 runs on RAA, within five standard errors", () => {
  const [, mean, sd, p75, p995] = cells("BOOTSTRAP", bare(RAA)).at(-1) as number[];
  expect(Math.abs(mean - 53881)).toBeLessThan(898);
  expect(Math.abs(sd - 18957)).toBeLessThan(854);
  expect(Math.abs(p75 - 65111)).toBeLessThan(1596);
  expect(Math.abs(p995 - 115307)).toBeLessThan(7246);
});

test("its scale parameter is Pearson's statistic over the degrees of freedom", () => {
  // f = 1.75: the fitted increments are 600/7, 450/7, 800/7 and 600/7, each 100/7 from its actual. n − p = 5 − 4.
  const pearson = [600, 450, 800, 600].reduce((sum, mean) => sum + (100 / 7) ** 2 / (mean / 7), 0);
  expectClose(number("BOOTSTRAP", bare([[100, 150], [100, 200], [80]]), ...FEW, "get", "dispersion"), pearson);
});

test("a triangle that fits exactly gives the chain ladder reserve with no spread", () => {
  expectClose(part("BOOTSTRAP", [bare(SMALL), ...FEW], "p99_5"), [0, 30, 78], 1e-9);
});

test("the same seed gives the same cells", () => {
  expect(cells("BOOTSTRAP", bare(RAA), ...FEW, "seed", 7)).toEqual(cells("BOOTSTRAP", bare(RAA), ...FEW, "seed", 7));
});

test("its summary is that of the simulated totals", () => {
  const args = [bare(RAA), ...FEW, "percentiles", [[0.05, 0.5, 1]]];
  const totals = part("BOOTSTRAP", args, "simulated").sort((a, b) => a - b);
  const mean = totals.reduce((a, b) => a + b) / 201;
  const sd = Math.sqrt(totals.reduce((sum, one) => sum + (one - mean) ** 2, 0) / 200);
  const found = ["mean", "sd", "p5", "p50", "p100", "sampling_error"].map((key) => total("BOOTSTRAP", args, key));
  expectClose(found, [mean, sd, totals[10], totals[100], totals[200], sd / Math.sqrt(201)]);
});

test("falling amounts give negative reserves, and a note says how", () => {
  const falling = bare([[100, 90, 85], [100, 92], [80]]);
  expect(total("BOOTSTRAP", [falling, ...FEW], "p99_5")).toBeLessThan(0);
  expect(notes("BOOTSTRAP", falling, ...FEW)).toEqual([expect.stringMatching(/−gamma\(\|m\|\): 201/)]);
});

test("refuses more simulations than a large triangle has room for", () => {
  expect(refusal("BOOTSTRAP", new Array(100).fill([5]), "simulations", 1e6)).toMatch(/^simulations: .* 250000/);
});

test("a long run frees the event loop, and can be cancelled", async () => {
  const control = new AbortController();
  setTimeout(() => control.abort(), 0);
  await expect(evaluate("BOOTSTRAP", [bare(RAA), "simulations", 1e6], control)).rejects.toThrow(/cancelled/);
});

testEveryOption("BOOTSTRAP", [labelled(PAID), ...FEW], {
  ...triangleProbes(...FEW),
  simulations: 50,
  seed: 2,
  percentiles: 0.9,
});
