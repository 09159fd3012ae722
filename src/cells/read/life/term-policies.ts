import { TIME_TOLERANCE } from "../../../core/curves/curve";
import { calendarOf, MONTHS_IN_YEAR } from "../../../core/dates";
import { NOBODY } from "../../../core/life/pension";
import type { TermBasis, TermPolicies } from "../../../core/life/term-life";
import type { SelectRates } from "../../../core/life/term-projection";
import type { Work } from "../../../core/work";
import type { RowNotes } from "../../call/notes";
import { isBlank } from "../../cell";
import { type Key, label } from "../../keys";
import { lifeMessages, lifeWording } from "../../wording/life";
import { rangeMessages } from "../../wording/ranges";
import { valueMessages } from "../../wording/values";
import { valuationDateFor } from "../flows";
import type { TableShape } from "../header";
import type { InputTable } from "../table";
import { MALE, readAges, readSexes, requireSex } from "./people";

/** A term typed as 0.5833 years is seven months. */
const MONTH_TOLERANCE = 0.01;
const LONGEST_MONTHS = 200 * MONTHS_IN_YEAR;

export const TERM_COLUMNS: TableShape = {
  required: [["age", "birth"], "term", "sum_assured"],
  optional: [
    "id",
    "sex",
    "issue_date",
    "premium",
    "disability_sum",
    "count",
    "repricing",
    "savings_fund",
    "deposit",
    "guaranteed_rate",
  ],
};

export function* readTermPolicies(table: InputTable, basis: TermBasis, notes: RowNotes): Work<TermPolicies> {
  const { call } = table.input;
  if (table.has("premium") === call.has("tariff")) throw table.input.refusal(lifeMessages.needsPremium);
  const sex = readSex(table);
  yield;
  const ageMonths = readAgeMonths(table);
  const elapsed = readElapsed(table, basis.tariff?.method === "level");
  yield;
  const months = readMonthsToBoundary(table, elapsed);
  yield;
  const policies = {
    sex,
    ageMonths,
    elapsed,
    months,
    count: table.numbers("count", { blank: table.has("count") ? "slip" : 1 }),
    sumAssured: table.numbers("sum_assured"),
    disabilitySum: table.numbers("disability_sum"),
    premium: table.numbers("premium", { rule: { min: 0 }, blank: "slip" }),
  };
  yield;
  checkCover(table, policies, basis, notes);
  table.check();
  return policies;
}

function readSex(table: InputTable): Int8Array {
  const { input } = table;
  const bySex = input.call.has("female_table") || input.call.has("female_disability_table");
  if (bySex && !table.has("sex")) throw input.refusal(rangeMessages.missingColumn(label("sex")));
  if (table.has("sex") && !input.call.has("female_table")) input.note(lifeMessages.oneTableForBoth);
  const [sexes] = readSexes(table, ["sex"]);
  if (table.has("sex")) requireSex(table, sexes);
  return sexes.map((sex) => (sex === NOBODY ? MALE : sex));
}

function readAgeMonths(table: InputTable): Int32Array {
  const ages = readAges(table, "age", "birth");
  const ahead = table.input.call.choice("age_basis") === "nearest" ? MONTHS_IN_YEAR / 2 : 0;
  const ageMonths = new Int32Array(table.length);
  for (let row = 0; row < table.length; row++) {
    if (ages[row] === 0 && isBlank(table.cell(row, ageColumn(table))))
      table.slip(row, ageColumn(table), valueMessages.blank);
    ageMonths[row] = Math.min(Math.floor((ages[row] + TIME_TOLERANCE) * MONTHS_IN_YEAR), LONGEST_MONTHS) + ahead;
  }
  return ageMonths;
}

const ageColumn = (table: InputTable): Key => (table.has("birth") ? "birth" : "age");

/** The policy months that began before the valuation date. A table with no dates is of policies that start now. */
function readElapsed(table: InputTable, mustBeNew: boolean): Int32Array {
  const elapsed = new Int32Array(table.length);
  if (!table.has("issue_date")) return elapsed;
  const valuationDate = valuationDateFor(table.input);
  const today = calendarOf(valuationDate);
  table.dates("issue_date").forEach((date, row) => {
    if (date > valuationDate + 1) table.reject(row, "issue_date", lifeMessages.afterValuation);
    if (date === 0 || date >= valuationDate) return;
    const { year, month, day } = calendarOf(date);
    elapsed[row] = (today.year - year) * MONTHS_IN_YEAR + today.month - month + (today.day > day ? 1 : 0);
    if (mustBeNew) table.reject(row, "issue_date", lifeMessages.levelNeedsNewPolicy);
  });
  return elapsed;
}

/** To the end of the term, or to the next date on which the insurer may reprice. */
function readMonthsToBoundary(table: InputTable, elapsed: Int32Array): Int32Array {
  const terms = table.numbers("term");
  const usual = table.input.call.optionalNumber("repricing") ?? Infinity;
  const repricing = table.numbers("repricing", { blank: usual });
  return elapsed.map((gone, row) => {
    const term = Math.round(terms[row] * MONTHS_IN_YEAR);
    if (Math.abs(term - terms[row] * MONTHS_IN_YEAR) > MONTH_TOLERANCE)
      table.reject(row, "term", lifeMessages.notWholeMonths);
    const every = repricing[row] * MONTHS_IN_YEAR;
    const boundary = Math.min(term, Math.max(1, Math.ceil(gone / every)) * every);
    return Math.max(0, boundary - gone);
  });
}

function checkCover(table: InputTable, policies: TermPolicies, basis: TermBasis, notes: RowNotes): void {
  const { sex, ageMonths, months, sumAssured, disabilitySum } = policies;
  const ranges = basis.decrements.map(({ death, disability }, at) =>
    [death, disability, basis.tariff?.decrements[at].death].flatMap((rates) => (rates ? [agesOf(rates)] : [])),
  );
  for (let row = 0; row < table.length; row++) {
    if (sumAssured[row] + disabilitySum[row] === 0) table.slip(row, "sum_assured", valueMessages.blank);
    if (disabilitySum[row] > 0 && !basis.decrements[0].disability)
      table.reject(row, "disability_sum", lifeMessages.needs("disability_table"));
    if (months[row] === 0) {
      notes.add(row, lifeMessages.ended);
      continue;
    }
    const first = Math.floor(ageMonths[row] / MONTHS_IN_YEAR);
    const last = Math.floor((ageMonths[row] + months[row] - 1) / MONTHS_IN_YEAR);
    for (const { firstAge, endAge, isClosed } of ranges[sex[row]]) {
      const age = first < firstAge || isClosed ? first : last;
      if (age < firstAge || age >= endAge)
        table.reject(row, ageColumn(table), lifeWording.ageOutsideTable({ age, firstAge, endAge }));
    }
    if (last > ranges[sex[row]][0].endAge) notes.add(row, lifeMessages.outlastsTable);
  }
}

/** A policy may outlast only a table that `isClosed` by certain death. */
function agesOf({ firstAge, columns }: SelectRates): { firstAge: number; endAge: number; isClosed: boolean } {
  const { length } = columns[0];
  return { firstAge, endAge: firstAge + length, isClosed: columns.every((column) => column[length - 1] === 1) };
}
