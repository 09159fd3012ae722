const rootDir = require("node:path").join(__dirname, "..");

/** @param {string} displayName @param {string[]} testMatch @param {string[]} [ignored] */
const project = (displayName, testMatch, ignored = []) => ({
  displayName,
  rootDir,
  roots: ["<rootDir>/test"],
  testMatch,
  testPathIgnorePatterns: ignored,
  // Univer's CommonJS build requires ES modules. Its UMD build, which the embedded sheet ships, does not.
  moduleNameMapper: {
    "^@univerjs/(?!icons)([\\w-]+)$": "@univerjs/$1/lib/umd/index.js",
    "^@univerjs/([\\w-]+)/facade$": "@univerjs/$1/lib/umd/facade.js",
  },
  transform: {
    "\\.tsx?$": [
      "ts-jest",
      {
        diagnostics: false,
        tsconfig: { isolatedModules: true, module: "commonjs", target: "ES2022", jsx: "react-jsx" },
      },
    ],
  },
});

module.exports = {
  rootDir,
  testTimeout: 120_000,
  projects: [
    project("unit", ["**/*.test.ts?(x)"], ["/test/(browser|built|reference)/"]),
    project("built", ["**/test/built/**/*.test.ts"]),
    project("browser", ["**/test/browser/**/*.test.ts"]),
    project("reference", ["**/test/reference/**/*.test.ts"]),
  ],
};
