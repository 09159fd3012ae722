import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expectClose } from "../support/call";
import { total } from "../support/triangles";

const FOLDER = join(__dirname, "../../../shared/reference/triangles");

const read = (file) =>
  readFileSync(join(FOLDER, file), "utf8")
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(",").map((cell) => (cell === "" ? null : Number.isNaN(+cell) ? cell : +cell)));

describe.each(readdirSync(FOLDER))("%s", (file) => {
  const args = [read(file), "strict", false];

  test("has a finite Mack error, which its one-year error tends to as the horizon grows", () => {
    const se = total("MACK", args, "se");
    expect(se).toBeGreaterThanOrEqual(0);
    expectClose(total("CDR", [...args, "diagonals", 100], "se"), se, 1e-9);
  });

  test("has a bootstrap whose percentiles are in order", () => {
    const [p75, p995] = ["p75", "p99_5"].map((key) => total("BOOTSTRAP", [...args, "simulations", 200], key));
    expect(p995).toBeGreaterThanOrEqual(p75);
  });

  test("has future payments that add up to its chain ladder reserve", () => {
    const undiscounted = [args[0], "0%", ...args.slice(1), "elapsed_share", 1, "frequency", 4];
    expectClose(total("INCURREDCLAIMS", undiscounted, "amount"), total("CHAINLADDER", args, "ibnr"), 1e-9);
  });
});
