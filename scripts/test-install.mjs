// npm run test:install: installs the package outside the checkout, from its tarball and from git, and uses each copy.
// The git copy is the last commit. With `tarball` or `git` as an argument, only that way is tried.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ensureInstalled, fail, readJson, ROOT } from "./run.mjs";

ensureInstalled();
const { default: xlsx } = await import("@e965/xlsx");
const { name, version } = readJson("package.json");
const NPM = process.env.npm_execpath ?? fail("Run this script through npm: npm run test:install.");
const scratch = mkdtempSync(join(tmpdir(), "res-install-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

/** @param {string} cwd @param {...string} args @returns {string} what Node prints for those arguments */
const run = (cwd, ...args) =>
  execFileSync(process.execPath, args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] }).trim();

/** Goes through the command that npm linked, as a user does. @param {string} cwd @param {...string} args */
const res = (cwd, ...args) => run(cwd, NPM, "exec", "--no", "--offline", "--", "res", ...args);

/** @param {string} printed @param {number} expected */
const assertNear = (printed, expected) =>
  assert.ok(Math.abs(Number(printed) / expected - 1) < 1e-12, `${printed} is not ${expected}`);

/** @type {Record<string, () => string>} what to give to `npm install` */
const WAYS = {
  tarball() {
    run(ROOT, NPM, "pack", "--loglevel=error", "--pack-destination", scratch);
    return join(scratch, readdirSync(scratch).find((file) => file.endsWith(".tgz")) ?? fail("npm pack wrote nothing."));
  },
  git() {
    const commit = execFileSync("git", ["rev-parse", "HEAD"], { cwd: ROOT, encoding: "utf8" }).trim();
    return `git+${pathToFileURL(ROOT).href.replace(/\/$/, "")}#${commit}`;
  },
};

/** A small call, and one long enough to need the worker threads. @param {string} folder */
function checkCall(folder) {
  assert.equal(res(folder, "--version"), version);
  writeFileSync(join(folder, "flows.csv"), "tiempo;monto\n1;$ 1.100,00\n");
  assertNear(res(folder, "call", "DISCOUNT", "@flows.csv", "0.1"), 1000);
  const policies = Array.from({ length: 50_000 }, (_, id) => `P${id},2027-01-01,2028-01-01,110,10\n`);
  writeFileSync(join(folder, "policies.csv"), `id,start,end,premium,expenses\n${policies.join("")}`);
  const total = res(folder, "call", "UPR", "@policies.csv", "2026-12-31", "get", "total.reserve", "--threads", "2");
  assertNear(total, 100 * policies.length);
}

/** @param {string} folder */
function checkAudit(folder) {
  for (const saved of [1000, 1001]) {
    const sheet = xlsx.utils.aoa_to_sheet([[1100, 0.1, { t: "n", v: saved, f: "_xldudf_RES_DISCOUNT(A1,B1)" }]]);
    writeFileSync(join(folder, `${saved}.xlsx`), xlsx.write(xlsx.utils.book_new(sheet), { type: "buffer" }));
  }
  res(folder, "audit", "1000.xlsx");
  assert.throws(() => res(folder, "audit", "1001.xlsx"), { status: 1 });
}

/** @param {string} folder */
async function checkServe(folder) {
  const cli = join(folder, "node_modules", name, "dist/cli.js");
  const server = spawn(process.execPath, [cli, "serve", "--port", "0", "--no-open"], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  try {
    const [line] = await Promise.race([once(server.stdout, "data"), once(server, "exit")]);
    const [url] = /http:\/\/localhost:\d+\//.exec(String(line)) ?? fail("res serve printed no address.");
    const page = await (await fetch(url)).text();
    const parts = [...page.matchAll(/(?:src|href)="(?!data:|https?:)([^"#]+)"/g)].map(([, path]) => path);
    assert.ok(
      parts.some((path) => path.endsWith(".js")),
      "The sheet's page loads no script.",
    );
    for (const path of parts) assert.equal((await fetch(new URL(path, url), { method: "HEAD" })).status, 200, path);
  } finally {
    server.kill();
  }
}

/** Compiles a user's module against the declarations, strictly, and runs it. @param {string} folder */
function checkImport(folder) {
  writeFileSync(
    join(folder, "use.mts"),
    `import { costOfCapital, Curve, evaluateNow, type Outcome } from "${name}";
    const outcome: Outcome = evaluateNow("DISCOUNT", [1100, 0.1]);
    const cost: number = costOfCapital([1100], Curve.flat(0.1), 0.06);
    // @ts-expect-error The declarations would be worthless if they took this.
    export const misuse = () => costOfCapital("capital", Curve.flat(0.1), 0.06);
    console.log(outcome.cells[0][0], cost);`,
  );
  run(folder, join(ROOT, "node_modules/typescript/bin/tsc"), "--strict", "--module", "nodenext", "use.mts");
  const [value, cost] = run(folder, "use.mjs").split(" ");
  assertNear(value, 1000);
  assertNear(cost, 60);
  assert.equal(run(folder, "--print", `typeof require("${name}").evaluate`), "function");
}

for (const way of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(WAYS)) {
  const folder = join(scratch, way);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "private": true }');
  run(folder, NPM, "install", "--no-audit", "--no-fund", "--prefer-offline", WAYS[way]());
  checkCall(folder);
  checkAudit(folder);
  await checkServe(folder);
  checkImport(folder);
  console.log(`From ${way}: res call, res audit, res serve and the typed import work.`);
}
