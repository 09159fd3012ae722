import { catalogue, evaluateNow, findFunction } from "../../src/functions";
import { resultCharts } from "../../src/taskpane/charts/result-charts";
import { histogram } from "../../src/taskpane/charts/shapes";
import { previewChart } from "../../src/taskpane/import/preview-chart";

function chartsOf(id: string, ...given: unknown[]) {
  const definition = findFunction(id)!;
  const args = given.length > 0 ? given : definition.example;
  const outcome = evaluateNow(id, args);
  return { charts: resultCharts({ definition, args, outcome }), column: (key: string) => outcome.get(key).flat() };
}
const heights = (series) => series.points.map(([, y]) => y);

test.each(catalogue.map(({ id }) => id))("whatever is charted of %s's example is finite", (id) => {
  const points = chartsOf(id).charts.flatMap(({ series }) => series.flatMap((one) => one.points.flat()));
  expect(points.filter((value) => !Number.isFinite(value))).toEqual([]);
});

test("a curve has its rates, its forwards and the UFR of its parameter set, whatever part the cell shows", () => {
  const { charts, column } = chartsOf(
    "SMITHWILSON",
    [
      [1, 0.03],
      [5, 0.04],
      [10, 0.04],
    ],
    "SFC_TMR_2017",
    "lang",
    "es",
    "get",
    "alpha",
  );
  expect(charts[0].series.map(heights)).toEqual([column("rate"), column("forward"), Array(150).fill(0.0225)]);
});

test("development is cumulative and stops at the diagonal", () => {
  const [chart] = chartsOf(
    "MACK",
    [
      [100, 50, 15],
      [200, 90, 0],
      [300, 0, 0],
    ],
    "incremental",
    true,
  ).charts;
  expect(chart.series.map(heights)).toEqual([[100, 150, 165], [200, 290], [300]]);
});

test("each residual is drawn by age, by origin and by calendar period", () => {
  const { charts, column } = chartsOf("RESIDUALS", findFunction("RESIDUALS")!.example[0]);
  expect(charts.slice(0, 3).map(({ series }) => heights(series[0]))).toEqual(Array(3).fill(column("standardised")));
  const [byAge] = charts;
  expect(byAge.series[0].points.map(([x]) => byAge.categories![x])).toEqual(column("age").map(String));
});

test("the bootstrap's histogram holds every simulation, around their mean", () => {
  const { charts, column } = chartsOf("BOOTSTRAP");
  const { points } = charts[0].series[0];
  const mean = points.reduce((sum, [x, share]) => sum + x * share, 0);
  expect(points.reduce((sum, [, share]) => sum + share, 0)).toBeCloseTo(1, 12);
  expect(Math.abs(mean - Number(column("total.mean")[0]))).toBeLessThan((points[1][0] - points[0][0]) / 2);
});

test("a histogram of equal values is one bar", () => {
  expect(histogram([5, 5], { en: "", es: "" }, "").series[0].points).toEqual([[5, 1]]);
});

test.each(["RTIA", "CALCE"])("%s sets assets against liabilities by tranche, without the total", (id) => {
  const { charts, column } = chartsOf(id);
  expect(charts[0].series.map(heights)).toEqual([column("assets"), column("liabilities")]);
});

test("a roll-forward has the CSM and its release by period", () => {
  const { charts, column } = chartsOf("GMM");
  expect(charts[0].categories).toEqual(["2027", "2028"]);
  expect(charts[0].series.map(heights)).toEqual([column("csm"), column("csm_release")]);
});

test("a list is previewed by the spread of its largest amounts", () => {
  const cells = [
    ["id", "age", "premium"],
    [900001, 30, 1000],
    [900002, 40, 3000],
  ];
  expect(previewChart("policies", { cells, hasHeader: true, formats: ["general", "general", "general"] })?.xTitle).toBe(
    "premium",
  );
});
