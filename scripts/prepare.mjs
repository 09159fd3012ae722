// Builds what the package ships, when npm packs it, links it or installs it from git.
import { realpathSync, rmSync } from "node:fs";
import { join } from "node:path";
import { ensureInstalled, node, ROOT, tool } from "./run.mjs";

const { npm_command: command = "", npm_config_global: global, INIT_CWD: startedIn = ROOT } = process.env;

// npm also runs this after fetching a checkout's own dependencies, and there the other scripts build what they need.
const startedHere = join(realpathSync(startedIn), "/").startsWith(join(realpathSync(ROOT), "/"));
if (["install", "ci"].includes(command) && startedHere && global !== "true") process.exit();

ensureInstalled();
rmSync(join(ROOT, "dist"), { recursive: true, force: true });
node("scripts/build.mjs");
tool("typescript", "tsc", "--project", "config/tsconfig.types.json");
