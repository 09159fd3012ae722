// Builds dist/. With bundle names as arguments (see webpack.config.js), builds only those.
import { promisify } from "node:util";
import webpack from "webpack";
import bundles from "../webpack.config.js";
import { writeGeneratedFiles } from "./generated-files.mjs";

const wanted = process.argv.slice(2);
if (wanted.includes("functions")) wanted.push("generate");
const chosen = bundles.filter(({ name }) => wanted.length === 0 || wanted.includes(name));
const compiler = webpack(chosen);
const stats = await promisify(compiler.run.bind(compiler))();
await promisify(compiler.close.bind(compiler))();
if (stats.hasErrors() || stats.hasWarnings()) console.error(stats.toString("errors-warnings"));
if (stats.hasErrors()) process.exit(1);
if (chosen.some(({ name }) => name === "generate")) await writeGeneratedFiles();
console.log(`Built ${chosen.map(({ name }) => name).join(", ")}.`);
