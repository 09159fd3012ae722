import { version } from "../../package.json";
import { cells, list, refusal } from "../support/call";

test("PARAMS spills key, value, description, and a source with its standing", () => {
  expect(cells("PARAMS", "CO_PENSIONS_2024")).toEqual([
    ["key", "value", "description", "source"],
    ["coc", 0.06, expect.any(String), expect.stringMatching(/2\.31\.4\.1\.5 \(draft/)],
    ["illiquidity", 0.0039, expect.any(String), expect.stringMatching(/art\. 13 \(draft/)],
  ]);
  expect(list("PARAMS", "SFC_TMR_2017", "get", "alfa")).toEqual([0.078054]);
});

test("PARAMS refuses an unknown set by listing the known ones", () => {
  expect(refusal("PARAMS", "CO_2030")).toMatch(/"CO_2030" is not a built-in set.*SIS_2024/);
});

test("VERSION is the package's", () => {
  expect(cells("VERSION")).toEqual([[version]]);
});
