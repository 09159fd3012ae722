// npm run test:reference: the acceptance cases and the tests that read the reference data beside the project.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { ensureInstalled, fail, jest, node, ROOT } from "./run.mjs";

const RUNNER = "../shared/acceptance/run.mjs";
const GROUPS = ["core", "claims", "life", "matching", "ifrs17"];

if (!existsSync(join(ROOT, RUNNER)))
  fail("These tests need the reference data in ../shared, which is not part of the project.");
ensureInstalled();
node("scripts/build.mjs");
node(RUNNER, ...GROUPS);
jest("--selectProjects", "reference");
