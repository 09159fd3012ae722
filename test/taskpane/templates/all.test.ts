import { templates } from "../../../src/taskpane/templates";
import { layOut } from "../../../src/taskpane/templates/layout";
import { isValidName } from "../../../src/workbook/address";
import { calculateTemplate } from "../../support/calculate-template";

describe.each(templates.map((template) => [template.id, template] as const))("the template %s", (_, template) => {
  test("calculates without an error or a blocked spill, to the same numbers in both languages", async () => {
    const numbers: unknown[][] = [];
    for (const language of ["en", "es"] as const) {
      const sheet = await calculateTemplate(template, language);
      expect(await sheet.problems()).toEqual([]);
      const sheets = await Promise.all(sheet.layout.sheets.map(({ name }) => sheet.cells(name)));
      numbers.push(
        sheets
          .flat(2)
          .filter((value) => typeof value === "number")
          .sort(),
      );
      sheet.close();
    }
    expect(numbers[1]).toEqual(numbers[0]);
  });

  test.each(["en", "es"] as const)("has names that Excel takes, in %s", (language) => {
    const names = [...layOut(template, language).targets.values()].map(({ name }) => name);
    expect(names.filter((name) => !isValidName(name))).toEqual([]);
  });
});

test("no two templates share an id", () => {
  expect(new Set(templates.map(({ id }) => id)).size).toBe(templates.length);
});
