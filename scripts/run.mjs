// What the npm scripts share. It uses only Node itself, since it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
const OLDEST_NODE = 20;

/**
 * @param {string} path from the project's root
 * @returns {any}
 */
export function readJson(path) {
  return JSON.parse(readFileSync(join(ROOT, path), "utf8"));
}

/**
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(message);
  process.exit(1);
}

/**
 * Runs a script with this Node, without a shell, so that it works alike on Windows. A failure ends this process too.
 * @param {...string} args
 */
export function node(...args) {
  const { status } = spawnSync(process.execPath, args, { cwd: ROOT, stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

/** @param {...string} args */
export function npm(...args) {
  node(process.env.npm_execpath ?? fail("Run this script through npm: see the scripts in package.json."), ...args);
}

/**
 * Runs the command of an installed package.
 * @param {string} name the package
 * @param {string} command
 * @param {...string} args
 */
export function tool(name, command, ...args) {
  const { bin } = readJson(`node_modules/${name}/package.json`);
  node(join("node_modules", name, typeof bin === "string" ? bin : bin[command]), ...args);
}

/** @param {...string} args */
export function jest(...args) {
  tool("jest", "jest", "--config", "config/jest.config.js", ...args);
}

/** Installs the dependencies, unless each is already there in its locked version. */
export function ensureInstalled() {
  if (parseInt(process.versions.node) < OLDEST_NODE)
    fail(`RES needs Node ${OLDEST_NODE} or later; this is ${process.version}.`);
  const { packages } = readJson("package-lock.json");
  const isInstalled = Object.keys({ ...packages[""].dependencies, ...packages[""].devDependencies })
    .map((name) => `node_modules/${name}`)
    .every(
      (folder) =>
        existsSync(join(ROOT, folder, "package.json")) &&
        readJson(`${folder}/package.json`).version === packages[folder].version,
    );
  if (isInstalled) return;
  console.log("Installing the dependencies. This happens once.");
  npm("ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund");
}
