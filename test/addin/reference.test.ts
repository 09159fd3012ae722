import { readFileSync } from "node:fs";
import { referencePages } from "../../src/addin/reference";

// Writing a page runs every example on it.
test.each(Object.entries(referencePages()))("%s is as `npm run docs` writes it today", (path, page) => {
  expect(readFileSync(path, "utf8")).toBe(page);
});
