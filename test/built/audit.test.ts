import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { readSavedBook } from "../../src/audit/xlsx/read";
import { workbookBytes } from "../support/files";
import { scratchFolder } from "../support/scratch";

const CLI = join(__dirname, "../../dist/cli.js");
const { folder, write } = scratchFolder();
const res = (line, language = "en") =>
  spawnSync(process.execPath, [CLI, ...line.split(" "), "--lang", language], { cwd: folder, encoding: "utf8" });
const read = (name) => readFileSync(join(folder, name), "utf8");

beforeAll(() => expect(res("sample .").status).toBe(0));

test("the audit exits with 0 when all agree, and with 1 when one differs, naming its cell", () => {
  expect(res("audit close-2.xlsx")).toMatchObject({ status: 0, stdout: expect.stringContaining("5 agree, 0 differ") });
  expect(res("audit close-2-altered.xlsx")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("Close!B5 differs"),
  });
  expect(res("audit close-2-altered.xlsx --tolerance 0,1").status).toBe(0);
});

test.each([
  ["audit missing.xlsx", /missing.xlsx: There is no such file/],
  ["audit cut.xlsx", /cut.xlsx: The file is damaged/],
  ["audit close-1.xlsx cut.xlsx", /cut.xlsx: The file is damaged/],
  ["audit none.xlsx", /has no RES formula/],
  ["audit unchecked.xlsx", /does not evaluate RAND/],
  ["audit close-1.xlsx --tolerance abc", /Give a number/],
  ["audit close-1.xlsx --nonsense", /unknown option/],
  ["audit close-1.xlsx --out close-1.xlsx", /would replace it/],
  ["audit close-1.xlsx --out nowhere/report.html", /no such file or folder/],
])("%s exits with 2 and says why", (line, cause) => {
  write("cut.xlsx", readFileSync(join(folder, "close-1.xlsx")).subarray(0, 2000));
  write("none.xlsx", workbookBytes({ S: [[1]] }));
  write("unchecked.xlsx", workbookBytes({ S: [[{ t: "n", f: "_xldudf_RES_DISCOUNT(110,RAND())", v: 100 }]] }));
  const { status, stdout, stderr } = res(line);
  expect([status, stdout + stderr]).toEqual([2, expect.stringMatching(cause)]);
});

test("the report is HTML or JSON, in a file or on standard output", () => {
  res("audit close-2.xlsx --out report.html", "es");
  expect(read("report.html")).toMatch(/^<!doctype html>[^]*Auditoría de un libro/);
  res("audit close-2.xlsx --out report.json");
  expect(res("audit close-2.xlsx --format json").stdout).toBe(read("report.json"));
  expect(JSON.parse(read("report.json"))).toMatchObject({
    format: "res-audit",
    formatVersion: 1,
    verdict: "agrees",
    loadedData: [{ name: "TES", state: "intact" }],
  });
});

test("two workbooks give what changed", () => {
  expect(res("audit close-1.xlsx close-2.xlsx")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("Close!B14 (TES): 0.095 → 0.097"),
  });
  expect(res("audit close-1.xlsx close-1.xlsx").status).toBe(0);
});

test("the samples never replace a file", () => {
  expect(res("sample .")).toMatchObject({ status: 1, stderr: expect.stringContaining("already exists") });
});

test("res working writes a call's working beside its inputs, or refuses and writes nothing", async () => {
  write("paid.csv", "origin,1,2\n2024,100,150\n2025,200,\n");
  expect(res("working CHAINLADDER @paid.csv tail 1.02 --out check.xlsx", "es").status).toBe(0);
  const { sheets } = await readSavedBook(readFileSync(join(folder, "check.xlsx")));
  expect(sheets.map(({ name }) => name)).toEqual(["Verificación CHAINLADDER", "Datos"]);
  expect(sheets[0].formulas.map(({ source }) => source)).toContain("Datos!B3");
  expect(res("working MACK @paid.csv --out mack.xlsx")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("MACK has no working"),
  });
  expect(existsSync(join(folder, "mack.xlsx"))).toBe(false);
});
