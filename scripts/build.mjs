// Builds dist/. With bundle names as arguments (see webpack.config.js), builds only those.
import { promisify } from "node:util";
import webpack from "webpack";
import bundles from "../webpack.config.js";

const wanted = process.argv.slice(2);
const chosen = bundles.filter(({ name }) => wanted.length === 0 || wanted.includes(name));
const compiler = webpack(chosen);
const stats = await promisify(compiler.run.bind(compiler))();
await promisify(compiler.close.bind(compiler))();
if (stats.hasErrors() || stats.hasWarnings()) console.error(stats.toString("errors-warnings"));
if (stats.hasErrors()) process.exit(1);
console.log(`Built ${chosen.map(({ name }) => name).join(", ")}.`);
