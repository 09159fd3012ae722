const { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } = require("node:fs");
const { createHash } = require("node:crypto");
const { join } = require("node:path");

const DEVELOPMENT_BASE = "https://localhost:3000";
/** What Excel loads, out of all that is built. */
const PUBLISHED = /^(assets|help|(functions|taskpane)\b.*\.(js|json|html|txt))$/;
const WITH_ADDRESSES = /\.(json|html|xml)$/;
const THIS_MACHINE = /(^|\.)localhost\.?$|^127\.|^0\.0\.0\.0$|^\[::1?\]$/;

/**
 * The address as the manifest will hold it, without a last slash.
 * @param {string} address
 * @returns {string}
 */
function baseOf(address) {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (url?.protocol !== "https:") throw new Error(`"${address}" is not an https:// address, which Office requires.`);
  if (THIS_MACHINE.test(url.hostname))
    throw new Error(`"${address}" is this machine. To try the add-in here, run: npm run start:excel`);
  const base = url.origin + url.pathname.replace(/\/+$/, "");
  if (url.username || url.search || url.hash || /[&'"$]|\.(html|xml)$/.test(base)) {
    throw new Error(
      `"${address}" must be a plain folder, such as https://example.com/res, with no user, query, file, & or quote.`,
    );
  }
  return base;
}

/**
 * The production manifest. It has its own id, the same for an address every time, so that a trial on localhost and the
 * deployed add-in do not share Office's cache, and an upgrade replaces the version before it.
 * @param {string} manifest the development one
 * @param {string} base
 * @param {string} version the package's
 * @returns {string}
 */
function productionManifest(manifest, base, version) {
  const hash = createHash("sha256").update(base).digest("hex");
  const id = hash.replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, "$1-$2-4$3-8$4-$5");
  return manifest
    .replace(/<Id>.*?</, `<Id>${id}<`)
    .replace(/<Version>.*?</, `<Version>${version.replace(/[-+].*/, "")}.0<`)
    .replaceAll(DEVELOPMENT_BASE, base);
}

/**
 * Writes the static site from dist/. The folder is replaced only if it is empty or holds an earlier site.
 * @param {string} root the project
 * @param {string} base
 * @param {string} folder
 */
function writeSite(root, base, folder) {
  const isOurs = (/** @type {string} */ name) => PUBLISHED.test(name) || name === "manifest.xml";
  const present = existsSync(folder) ? readdirSync(folder) : [];
  if (present.length > 0 && !(present.includes("manifest.xml") && present.every(isOurs))) {
    throw new Error(`${folder} holds other files. Choose an empty folder.`);
  }
  for (const name of present) rmSync(join(folder, name), { recursive: true });
  for (const name of readdirSync(join(root, "dist")).filter((built) => PUBLISHED.test(built))) {
    cpSync(join(root, "dist", name), join(folder, name), { recursive: true });
  }
  for (const name of readdirSync(folder, { recursive: true }).filter((file) => WITH_ADDRESSES.test(file))) {
    writeFileSync(join(folder, name), readFileSync(join(folder, name), "utf8").replaceAll(DEVELOPMENT_BASE, base));
  }
  const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  writeFileSync(
    join(folder, "manifest.xml"),
    productionManifest(readFileSync(join(root, "manifest.xml"), "utf8"), base, version),
  );
}

module.exports = { baseOf, writeSite };
