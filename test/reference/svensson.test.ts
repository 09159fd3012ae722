import { readFileSync } from "node:fs";
import { join } from "node:path";
import { cells, columnOf, expectClose, list } from "../support/call";

const ecb = JSON.parse(readFileSync(join(__dirname, "../../../shared/reference/svensson.json"), "utf8"));
const published = ecb.zero.map((percent) => Math.expm1(percent / 100));

// The rates, and each of six parameters, are published to 1e-6 of a per cent.
const PRINTED = 2e-8;

test("the European Central Bank's betas give its curve", () => {
  const betas = [[...ecb.svensson_beta, ...ecb.svensson_tau]];
  expectClose(
    list("NELSONSIEGEL", betas, "in_percent", true, "tenors", columnOf(ecb.times), "get", "rate"),
    published,
    PRINTED,
  );
});

test("a Svensson fit of its curve gives that curve back", () => {
  const quotes = ecb.times.map((tenor, i) => [tenor, ecb.zero[i] / 100]);
  const curve = cells("CURVE", quotes, "compounding", "continuous");
  expectClose(list("NELSONSIEGELFIT", curve, "svensson", true, "get", "rate"), published, PRINTED);
});
