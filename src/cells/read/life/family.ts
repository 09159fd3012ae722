import type { LifeTable } from "../../../core/life/life-table";
import { lastMonthEntitled, type Lives, NOBODY, type Pensions } from "../../../core/life/pension";
import type { Work } from "../../../core/work";
import { LEY_100 } from "../../../rules/ley-100";
import type { RowNotes } from "../../call/notes";
import { isBlank } from "../../cell";
import type { Key } from "../../keys";
import { lifeMessages, lifeWording } from "../../wording/life";
import { valueMessages } from "../../wording/values";
import type { ColumnChoice } from "../header";
import type { InputTable } from "../table";
import { DISABLED } from "./pension-basis";
import { FEMALE, MALE, readAges, readSexes, requireSex } from "./people";

const USUAL_PAYMENTS = 13;

/** The columns that describe one person of a row. */
interface Person {
  readonly age: Key;
  readonly birth: Key;
  readonly sex?: Key;
  readonly disabled?: Key;
}

const PENSIONER: Person = { sex: "sex", age: "age", birth: "birth", disabled: "disabled" };
const SPOUSE: Person = { sex: "spouse_sex", age: "spouse_age", birth: "spouse_birth", disabled: "spouse_disabled" };
const CHILD: Person = { sex: "child_sex", age: "child_age", birth: "child_birth", disabled: "child_disabled" };
const FATHER: Person = { age: "father_age", birth: "father_birth" };
const MOTHER: Person = { age: "mother_age", birth: "mother_birth" };

const columnsOf = ({ sex, age, birth, disabled }: Person): ColumnChoice[] =>
  sex && disabled ? [sex, [age, birth], disabled] : [[age, birth]];

/** The optional columns of every table of pensions. */
export const FAMILY_COLUMNS: readonly ColumnChoice[] = [
  "id",
  "payments",
  ...[SPOUSE, CHILD, FATHER, MOTHER].flatMap(columnsOf),
];

/** Everything about a portfolio but its amounts. */
export interface Families extends Omit<Pensions, "pension"> {
  /** The age column of each of `beneficiaries`, which names it. */
  readonly beneficiaryKeys: readonly Key[];
}

/** What a table of claims knows of each row's member. */
export interface MemberState {
  isDead(row: number): boolean;
  isDisabled(row: number): boolean;
}

export function* readFamilies(
  table: InputTable,
  tables: readonly LifeTable[],
  notes: RowNotes,
  member?: MemberState,
): Work<Families> {
  const [sex, spouseSex, childSex] = readSexes(table, ["sex", "spouse_sex", "child_sex"]);
  requireSex(table, sex, member?.isDead);
  yield;
  const endAge = table.has("end_age") ? table.numbers("end_age") : undefined;
  const pensioner = { ...readLives(table, PENSIONER, sex, member), endAge };
  const people: [Person, Lives][] = [];
  for (const person of [SPOUSE, CHILD, FATHER, MOTHER]) {
    if (
      !columnsOf(person)
        .flat()
        .some((key) => table.has(key))
    )
      continue;
    yield;
    const lives = person.sex
      ? readLives(table, person, person === SPOUSE ? spouseSex : childSex)
      : readParents(table, person, person === FATHER ? MALE : FEMALE);
    people.push([person, person === CHILD ? withChildLimit(lives) : lives]);
  }
  yield;
  checkLives(table, PENSIONER, pensioner, tables, notes);
  for (const [person, lives] of people) checkLives(table, person, lives, tables, notes);
  const payments = table.numbers("payments", { blank: USUAL_PAYMENTS });
  noteParents(people, notes);
  return {
    pensioner,
    beneficiaries: people.map(([, lives]) => lives),
    beneficiaryKeys: people.map(([person]) => person.age),
    payments,
  };
}

const ageColumn = (table: InputTable, { age, birth }: Person): Key => (table.has(birth) ? birth : age);

/** Turns `sexes` into each life's table. */
function readLives(table: InputTable, person: Person, sexes: Int8Array, member?: MemberState): Lives {
  const age = readAges(table, person.age, person.birth);
  const disabled = person.disabled && table.has(person.disabled) ? table.flags(person.disabled) : undefined;
  for (let row = 0; row < sexes.length; row++) {
    if (member?.isDead(row)) sexes[row] = NOBODY;
    else if (sexes[row] !== NOBODY) sexes[row] += disabled?.[row] || member?.isDisabled(row) ? DISABLED : 0;
    else if (person !== PENSIONER && (age[row] > 0 || disabled?.[row]))
      table.slip(
        row,
        age[row] > 0 ? ageColumn(table, person) : person.disabled,
        lifeMessages.withoutSex(String(person.sex)),
      );
  }
  return { table: sexes, age };
}

/** A parent counts where an age is given. */
function readParents(table: InputTable, person: Person, sex: number): Lives {
  const age = readAges(table, person.age, person.birth);
  return { table: new Int8Array(age.length).map((_, row) => (age[row] > 0 ? sex : NOBODY)), age };
}

function withChildLimit(children: Lives): Lives {
  const isLimited = (row: number): boolean => children.table[row] !== NOBODY && children.table[row] < DISABLED;
  return { ...children, endAge: children.age.map((_, row) => (isLimited(row) ? LEY_100.childEndAge : 0)) };
}

/** Children and orphans may be younger than their table. Only a child's age may be 0. */
function checkLives(
  table: InputTable,
  person: Person,
  lives: Lives,
  tables: readonly LifeTable[],
  notes: RowNotes,
): void {
  const column = ageColumn(table, person);
  const isDate = column === person.birth;
  for (let row = 0; row < table.length; row++) {
    if (lives.table[row] === NOBODY) continue;
    const age = lives.age[row];
    if (age === 0 && isBlank(table.cell(row, column)) && (person !== CHILD || isDate || !table.has(column)))
      table.slip(row, column, isDate ? valueMessages.blankDate : valueMessages.blank);
    const lifeTable = tables[lives.table[row]];
    const { firstAge, endAge } = lifeTable;
    if (lifeTable.survivors(age) === 0 || (age < firstAge && person !== CHILD && !lives.endAge?.[row]))
      table.reject(row, column, lifeWording.ageOutsideTable({ age, firstAge, endAge }));
    if (lastMonthEntitled(lives, row) < 1)
      notes.add(row, person === CHILD ? lifeMessages.childTooOld : lifeMessages.ended);
  }
}

function noteParents(people: readonly [Person, Lives][], notes: RowNotes): void {
  const parents = people.filter(([person]) => !person.sex).map(([, lives]) => lives.table);
  const closer = people.filter(([person]) => person.sex).map(([, lives]) => lives.table);
  const anyIn = (columns: Int8Array[], row: number): boolean => columns.some((tables) => tables[row] !== NOBODY);
  parents[0]?.forEach(
    (_, row) => anyIn(parents, row) && anyIn(closer, row) && notes.add(row, lifeMessages.parentsWithOthers),
  );
}
