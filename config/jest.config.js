const rootDir = require("node:path").join(__dirname, "..");

/** @param {string} displayName @param {string[]} testMatch @param {string[]} [ignored] */
const project = (displayName, testMatch, ignored = []) => ({
  displayName,
  rootDir,
  roots: ["<rootDir>/test"],
  testMatch,
  testPathIgnorePatterns: ignored,
  transform: {
    "\\.tsx?$": [
      "ts-jest",
      { diagnostics: false, tsconfig: { isolatedModules: true, module: "commonjs", target: "ES2022", jsx: "react-jsx" } },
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
