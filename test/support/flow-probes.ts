/** Probes, for `testEveryOption`, of the options that reading flows brings. `argsWith` puts flows into a call. */
export const flowProbes = (argsWith, amounts = [[100], [100], [1100]]) => ({
  inflation: { value: 0.03, args: argsWith(amounts) },
  frequency: { value: 2, args: argsWith(amounts) },
  timing: { value: "middle", args: argsWith(amounts) },
  valuation_date: {
    value: "2025-12-31",
    args: argsWith([
      ["date", "amount"],
      ["2027-06-30", 1200],
    ]),
  },
});

/** The same for the options of a curve. `argsWith` puts into a call a curve that ends too early. */
export const curveProbes = (argsWith) => ({
  shift: 0.01,
  illiquidity: 0.004,
  extrapolate: {
    value: "flat",
    args: argsWith([
      [0.25, 0.04],
      [0.5, 0.05],
    ]),
  },
});
