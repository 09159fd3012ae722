const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const { EsbuildPlugin } = require("esbuild-loader");
const { BannerPlugin, NormalModuleReplacementPlugin } = require("webpack");

const TARGET = "es2021";
const TYPESCRIPT = { test: /\.tsx?$/, loader: "esbuild-loader", options: { target: TARGET } };

/**
 * What every bundle shares. Types are checked by `tsc`, so the loader only strips them.
 * @param {string} name
 * @param {import("webpack").Configuration} own
 * @returns {import("webpack").Configuration}
 */
function bundle(name, own) {
  return {
    name,
    context: __dirname,
    mode: "production",
    devtool: false,
    performance: false,
    resolve: { extensions: [".ts", ".tsx", ".js"] },
    module: {
      rules: [TYPESCRIPT, { test: /\.css$/, use: ["style-loader", "css-loader"] }],
    },
    optimization: { minimizer: [new EsbuildPlugin({ target: TARGET })] },
    cache: {
      type: "filesystem",
      cacheDirectory: path.join(__dirname, ".cache/webpack"),
      buildDependencies: { config: [__filename] },
    },
    ...own,
    output: {
      path: path.join(__dirname, "dist"),
      filename: `${name}.js`,
      chunkFilename: `${name}.[id].js`,
      ...own.output,
    },
  };
}

/** @param {string} html a page, which is copied with the icons */
function page(html) {
  return new CopyPlugin({ patterns: [html, "assets/icon*"].map((from) => ({ from, info: { minimized: true } })) });
}

/** Univer's own minified builds. Bundling its modules one by one would slow `npm start` down. */
const prebuiltUniver = new NormalModuleReplacementPlugin(/^@univerjs\/(?!icons|preset)[\w-]+(\/facade)?$/, (module) => {
  const [scope, name, entry = "index"] = module.request.split("/");
  module.request = `${scope}/${name}/lib/umd/${entry}.js`;
});

module.exports = [
  bundle("functions", {
    entry: "./src/addin/functions.ts",
    module: { rules: [TYPESCRIPT, { test: /src.(functions|cells.keys)/, loader: "./config/without-manual.js" }] },
    optimization: { minimizer: [new EsbuildPlugin({ target: TARGET, legalComments: "external" })] },
  }),
  // Run by the build, to write the metadata and the help pages.
  bundle("generate", {
    entry: "./src/addin/generated-files.ts",
    target: "node20",
    optimization: { minimize: false },
    externals: { "custom-functions-metadata": "commonjs custom-functions-metadata" },
    output: { path: path.join(__dirname, ".cache"), library: { type: "commonjs-static" } },
  }),
  bundle("cli", {
    entry: { cli: "./src/cli/main.ts", "cli-worker": "./src/cli/stream/worker.ts" },
    target: "node20",
    optimization: { minimize: false },
    output: { filename: "[name].js", chunkFilename: "cli/[id].js" },
    plugins: [new BannerPlugin({ banner: "#!/usr/bin/env node", raw: true, entryOnly: true })],
  }),
  bundle("taskpane", { entry: "./src/addin/taskpane.ts", plugins: [page("src/addin/taskpane.html")] }),
  bundle("sheet", {
    entry: "./src/sheet/main.ts",
    plugins: [page("src/sheet/sheet.html"), prebuiltUniver],
    optimization: { minimize: false, concatenateModules: false, innerGraph: false },
  }),
  bundle("index", {
    entry: "./src/index.ts",
    target: "node20",
    optimization: { minimize: false },
    output: { library: { type: "commonjs-static" } },
  }),
];
