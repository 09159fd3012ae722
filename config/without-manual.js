// A webpack loader for dist/functions.js, which Excel loads before anything calculates. It leaves out the text that only
// the reference and the pane show: a quarter of the script. test/built/functions.test.ts holds that no result changes.
const { readFileSync } = require("node:fs");
const ts = require("typescript");

const MANUAL_PROPERTIES = ["details", "help", "example"];
const PARAMETER_SETS = require.resolve("../src/rules/parameter-sets.ts");

/** @param {ts.Node} node @returns {string | undefined} */
const nameOf = (node) => (ts.isPropertyAssignment(node) && ts.isIdentifier(node.name) ? node.name.text : undefined);

/**
 * The stretch of a node's text that is only for the manual, and what takes its place.
 * @param {ts.Node} node @param {Set<string>} keptKeys
 * @returns {{ start: number, end: number, instead: string } | undefined}
 */
function manualPartOf(node, keptKeys) {
  const name = nameOf(node);
  if (name === undefined) return undefined;
  const { initializer, parent } = /** @type {ts.PropertyAssignment} */ (node);
  if (MANUAL_PROPERTIES.includes(name) && parent.properties.some((sibling) => nameOf(sibling) === "summary"))
    return { start: node.getStart(), end: node.end, instead: "...{}" };
  if (ts.isCallExpression(initializer) && initializer.expression.getText() === "key" && !keptKeys.has(name))
    return { start: initializer.arguments[1].end, end: initializer.end, instead: ")" };
  return undefined;
}

/**
 * @this {import("webpack").LoaderContext<unknown>}
 * @param {string} source
 * @returns {string}
 */
module.exports = function withoutManual(source) {
  // RES.PARAMS spills the descriptions of the built-in sets' keys.
  this.addDependency(PARAMETER_SETS);
  const keptKeys = new Set(readFileSync(PARAMETER_SETS, "utf8").match(/\w+(?=: [\d.]+)/g));
  let [output, copied] = ["", 0];
  /** @param {ts.Node} node @returns {void} */
  const visit = (node) => {
    const part = manualPartOf(node, keptKeys);
    if (!part) return void ts.forEachChild(node, visit);
    output += source.slice(copied, part.start) + part.instead;
    copied = part.end;
  };
  visit(ts.createSourceFile(this.resourcePath, source, ts.ScriptTarget.Latest, true));
  return output + source.slice(copied);
};
