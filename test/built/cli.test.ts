import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { workbookBytes } from "../support/files";
import { scratchFolder } from "../support/scratch";

const CLI = join(__dirname, "../../dist/cli.js");
const { folder, write } = scratchFolder();
const argsOf = (line) => [CLI, "--lang", "en", ...line.split(" ")];
const res = (line, input = "") =>
  spawnSync(process.execPath, argsOf(line), { cwd: folder, input, encoding: "utf8", maxBuffer: 1e8 });
const valueOf = (line) => Number(res(line).stdout || NaN);
const refusedWith = (cause) => ({ status: 1, stdout: "", stderr: expect.stringContaining(cause) });

// Every file here is made up.
write("paid.csv", "origin,1,2\n2024,100,150\n2025,200,\n");
write("flows.csv", "Flujos\n\ntiempo;monto\n1;$ 1.100,00\n");
write("percent.csv", "plazo;tasa\n1;10\n2;10\n");
write("fraction.csv", "year,rate\n1,0.1\n");

test("a file is a range, and options follow as in the formula", () => {
  expect(res("call CHAINLADDER @paid.csv get total.ibnr")).toMatchObject({ status: 0, stdout: "100\n", stderr: "" });
  expect(res("call res.chainladder @- lang es", readFileSync(join(folder, "paid.csv"))).stdout).toMatch(/^origen,/);
});

test("percentages, negative numbers and ranges may be typed", () => {
  expect(valueOf("call DISCOUNT {0;121} 11% shift -0.01")).toBeCloseTo(100, 10);
});

test("a file of one number is a flat rate", () => {
  write("flat.csv", "0.1\n");
  expect(valueOf("call DISCOUNT {0;121} @flat.csv")).toBeCloseTo(100, 10);
});

test("a refusal goes to standard error, in either language, with a non-zero exit", () => {
  expect(res("call DISCONT 1 0.1")).toMatchObject(refusedWith("DISCOUNT"));
  expect(res("call DISCOUNT @none.csv 0.1")).toMatchObject(refusedWith("none.csv: There is no such file"));
  expect(res("call DISCOUNT @none.csv 0.1 --lang es")).toMatchObject(refusedWith("no existe"));
  expect(res("call CHAINLADDER @paid.csv --tail 1.05")).toMatchObject(refusedWith("--tail is not a flag"));
});

test("a refusal gives the row of the file", () => {
  write("bad.csv", "Title\n\ntime,amount\n1,5\n2,five\n");
  expect(res("call DISCOUNT @bad.csv 0.1")).toMatchObject(refusedWith("row 5 of the file"));
});

test("what has two readings is refused with the flag that settles it", () => {
  expect(res("call DISCOUNT @flows.csv @percent.csv")).toMatchObject(refusedWith("Settle it with --unit"));
  expect(valueOf("call DISCOUNT @flows.csv @percent.csv#unit=percent")).toBeCloseTo(1000, 9);
});

test("a shared flag leaves alone a file that is plain, and is refused if no file needs it", () => {
  expect(valueOf("call DISCOUNT @flows.csv @percent.csv inflation @fraction.csv --unit percent")).toBeCloseTo(1100, 9);
  expect(res("call DISCOUNT @flows.csv @fraction.csv --unit percent")).toMatchObject(
    refusedWith("No file leaves --unit"),
  );
});

test("a workbook's history gives the curve of a day", () => {
  write(
    "tes.xlsx",
    workbookBytes({
      Datos: [
        ["Fecha", "1 año (%)", "5 años (%)"],
        ["2026/07/30", 9, 11],
        ["2026/07/31", 10, 12],
      ],
    }),
  );
  expect(res("call DISCOUNT @flows.csv @tes.xlsx")).toMatchObject(refusedWith("--date 2026-07-31"));
  expect(res("read tes.xlsx --date last").stdout).toBe("tenor,rate\n1,0.1\n5,0.12\n");
});

test("one call's output is the next one's input", () => {
  expect(res("call SMITHWILSON @percent.csv#unit=percent 0.04 --out extended.csv").status).toBe(0);
  expect(valueOf("call DISCOUNT @flows.csv @extended.csv")).toBeCloseTo(1000, 8);
});

test("a result is never written over an input", () => {
  expect(res("call CHAINLADDER @paid.csv --out ./paid.csv")).toMatchObject(refusedWith("also an input"));
});

test("help lists the functions, or one function's options", () => {
  expect(res("call --help").stdout).toContain("CHAINLADDER");
  expect(res("call DISCOUNT --help").stdout).toContain("illiquidity");
});

describe("a long policy file", () => {
  const rows = Array.from(
    { length: 60_000 },
    (_, at) => `=P${at % 59_999},2026-07-01,2027-07-01,${1000 + (at % 97)},${at % 311},G${at % 7}\n`,
  );
  const content = `id,start,end,premium,expenses,group\n${rows.join("")}`;
  const call = (file) => `call UPR @${file} 2026-12-31 loss_ratio 0.9`;
  const strays = () => readdirSync(folder).filter((name) => name.endsWith(".tmp"));
  write("long.csv", content);

  test("gives the same on three threads as read whole, and its ids stay text", () => {
    const threaded = res(`${call("long.csv")} --threads 3`);
    expect(threaded.stdout === res(call("-"), content).stdout).toBe(true);
    expect(threaded.stdout).toContain("\n'=P59998,");
    expect(threaded.stderr).toContain("row 2");
  });

  test("refused at its last row, it prints nothing and leaves the earlier result", () => {
    write("spoilt.csv", `${content}Z,2026-07-01,soon,5,1,G1\n`);
    write("result.csv", "earlier");
    expect(res(call("spoilt.csv"))).toMatchObject(refusedWith("row 60002 (Z)"));
    expect(res(`${call("spoilt.csv")} --out result.csv`).status).toBe(1);
    expect([readFileSync(join(folder, "result.csv"), "utf8"), strays()]).toEqual(["earlier", []]);
  });

  // Windows ends a process without telling it.
  (process.platform === "win32" ? test.skip : test)("interrupted, it leaves no file", async () => {
    const child = spawn(process.execPath, argsOf(`${call("long.csv")} --threads 2 --out cut.csv`), { cwd: folder });
    const exit = once(child, "exit");
    while (strays().length === 0 && child.exitCode === null) await pause(5);
    child.kill("SIGINT");
    expect((await exit)[0]).toBe(130);
    expect(readdirSync(folder).filter((name) => name.includes("cut.csv"))).toEqual([]);
  });
});
