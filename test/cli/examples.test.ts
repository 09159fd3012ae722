import { readFileSync } from "node:fs";
import { join } from "node:path";
import { csvOf } from "../../src/cli/csv-output";
import { runCall } from "../../src/cli/run-call";
import { catalogue, evaluateNow } from "../../src/functions";
import { workbookBytes } from "../support/files";
import { scratchFolder } from "../support/scratch";

const { folder, write } = scratchFolder();
const out = join(folder, "result.csv");

const colombian = (cell) => (typeof cell === "number" ? String(cell).replace(".", ",") : (cell ?? ""));
const FORMS = {
  "a Colombian CSV": (rows) => `sep=;\r\n${rows.map((row) => row.map(colombian).join(";")).join("\r\n")}`,
  "a workbook": (rows) => workbookBytes({ Datos: rows }),
};

describe.each(Object.keys(FORMS))("with each range in %s", (form) => {
  test.each(catalogue.map(({ id, example }) => [id, example]))(
    "%s gives what its formula does",
    async (id, example) => {
      const words = example.map((value, at) =>
        Array.isArray(value) ? `@${write(`${at}`, FORMS[form](value))}` : String(value),
      );
      await runCall(id, words, { out, threads: 1, decimal: "comma" });
      expect(readFileSync(out, "utf8")).toBe(csvOf(evaluateNow(id, example).cells));
    },
  );
});
