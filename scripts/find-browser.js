const { existsSync } = require("node:fs");
const { delimiter, join } = require("node:path");

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge"];
const ON_WINDOWS = ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"];
const ON_MACOS = ["Google Chrome", "Chromium", "Microsoft Edge"];

/**
 * The path of an installed Chromium, Chrome or Edge. RES_BROWSER, when set, is the only place looked at.
 * @returns {string | undefined}
 */
function findBrowser() {
  const { RES_BROWSER, PATH = "", PROGRAMFILES, LOCALAPPDATA } = process.env;
  const programFolders = [PROGRAMFILES, process.env["PROGRAMFILES(X86)"], LOCALAPPDATA].filter(Boolean);
  const usual = [
    ...COMMANDS.flatMap((command) => PATH.split(delimiter).map((folder) => join(folder, command))),
    ...ON_WINDOWS.flatMap((program) => programFolders.map((folder) => join(folder, program))),
    ...ON_MACOS.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
  ];
  return (RES_BROWSER ? [RES_BROWSER] : usual).find((path) => existsSync(path));
}

module.exports = { findBrowser };
