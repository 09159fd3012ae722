import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

const DOORS = ["addin", "taskpane", "sheet", "cli"];
const SERVICES = ["files", "workbook", "audit"];

/** For each folder of `src`, the folders that it may not import. Imports run doors → functions → cells → core. */
const FORBIDDEN = {
  core: ["rules", "cells", "functions", ...SERVICES, ...DOORS],
  rules: ["cells", "functions", ...SERVICES, ...DOORS],
  cells: ["functions", ...SERVICES, ...DOORS],
  functions: [...SERVICES, ...DOORS],
  files: ["workbook", "audit", ...DOORS],
  workbook: ["audit", ...DOORS],
  audit: DOORS,
  taskpane: ["sheet", "cli"],
  sheet: ["cli"],
};

const importDirection = Object.entries(FORBIDDEN).map(([folder, others]) => ({
  files: [`src/${folder}/**`],
  rules: {
    "no-restricted-imports": [
      "error",
      {
        patterns: [
          { regex: `^(\\.\\./)+(${others.join("|")})(/|$)`, message: `${folder}/ may not import this layer.` },
        ],
      },
    ],
  },
}));

export default typescript.config(
  { ignores: ["dist", "site", ".cache"] },
  js.configs.recommended,
  ...typescript.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: "error" } },
  { files: ["**/*.js"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  { files: ["test/**"], languageOptions: { globals: { ...globals.jest, ...globals.browser } } },
  {
    files: ["src/**"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  {
    files: ["src/{core,rules,cells,functions}/**"],
    rules: { "no-restricted-globals": ["error", "window", "document", "fetch", "process", "Office", "Excel", "Intl"] },
  },
  ...importDirection,
);
