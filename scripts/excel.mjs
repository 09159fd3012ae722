// npm run start:excel, npm run start:web and npm stop: the add-in on https://localhost:3000, for trying it in Excel.
import { ensureInstalled, fail, node, npm, tool } from "./run.mjs";

const SERVER = "scripts/serve-addin.mjs";
const hasDesktopExcel = ["win32", "darwin"].includes(process.platform);

/** @param {"install" | "uninstall"} action */
function certificate(action) {
  tool("office-addin-dev-certs", "office-addin-dev-certs", action);
}

/**
 * Office's sideloading tool takes about 500 MB, so npm fetches it only when it is first needed.
 * @param {"start" | "stop"} action
 * @param {...string} options
 */
function sideloader(action, ...options) {
  npm("exec", "--yes", "--", "office-addin-debugging@7.0.0", action, "manifest.xml", "desktop", ...options);
}

function prepare() {
  ensureInstalled();
  node("scripts/build.mjs", "functions", "taskpane");
  certificate("install");
}

const ACTIONS = {
  desktop() {
    if (!hasDesktopExcel) fail("Desktop Excel needs Windows or macOS. For Excel on the web, run: npm run start:web");
    prepare();
    sideloader("start", "--app", "excel", "--no-debug", "--dev-server", `node ${SERVER}`, "--dev-server-port", "3000");
  },
  web() {
    prepare();
    node(SERVER);
  },
  stop() {
    ensureInstalled();
    if (hasDesktopExcel) sideloader("stop");
    certificate("uninstall");
  },
};

ACTIONS[process.argv[2]]();
