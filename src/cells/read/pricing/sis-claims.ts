import { NOBODY, type PensionBasis, type Pensions } from "../../../core/life/pension";
import { type Cause, pensionAmount, pensionShare } from "../../../core/pricing/ley-100";
import type { Work } from "../../../core/work";
import { LEY_100 } from "../../../rules/ley-100";
import type { Call } from "../../call/call";
import { REQUIRED, type Options } from "../../call/definition";
import type { RowNotes } from "../../call/notes";
import { isBlank } from "../../cell";
import { type Key, label } from "../../keys";
import { pricingMessages } from "../../wording/pricing";
import { rangeMessages } from "../../wording/ranges";
import { valueMessages } from "../../wording/values";
import { type Families, FAMILY_COLUMNS, readFamilies } from "../life/family";
import { BENEFIT_OPTIONS, PENSION_OPTIONS } from "../life/pension-basis";
import { type InputTable, readTable } from "../table";

/** The options of every function that values SIS claims. */
export const SIS_CLAIM_OPTIONS = { ...PENSION_OPTIONS, minimum_wage: REQUIRED, ...BENEFIT_OPTIONS } satisfies Options;

export interface SisClaims {
  readonly ids: readonly (string | number)[];
  readonly notes: RowNotes;
  readonly causes: readonly Cause[];
  readonly segments: readonly (string | number)[];
  readonly pensions: Pensions & Families;
  /** The pension as a share of the income base; 0 where the pension was given. */
  readonly shares: Float64Array;
  readonly savings: Float64Array;
  readonly bono: Float64Array;
}

/** A row describes the member, who is disabled or has died, and the family. */
export function* readSisClaims(call: Call, basis: PensionBasis): Work<SisClaims> {
  const minimumWage = call.number("minimum_wage");
  const table = readTable(call.input("claims"), {
    required: ["cause", "savings"],
    optional: [
      "pension",
      "ibl",
      "weeks",
      "disability_degree",
      "bono",
      "segment",
      "sex",
      ["age", "birth"],
      ...FAMILY_COLUMNS,
    ],
  });
  yield;
  const { ids, notes } = table.identify();
  const causes = table.choices("cause");
  const isDead = (row: number): boolean => causes[row] !== "disability";
  yield;
  const families = yield* readFamilies(table, basis.tables, notes, { isDead, isDisabled: (row) => !isDead(row) });
  for (let row = 0; row < table.length; row++)
    if (isDead(row) && families.beneficiaries.every((lives) => lives.table[row] === NOBODY))
      table.slip(row, "cause", pricingMessages.noSurvivors);
  yield;
  const { pension, shares } = readAmounts(table, causes, minimumWage);
  const [savings, bono, segments] = [table.numbers("savings"), table.numbers("bono"), table.texts("segment")];
  table.check();
  return { ids, notes, causes, segments, pensions: { ...families, pension }, shares, savings, bono };
}

/** A row's own pension, or else that of Ley 100. */
function readAmounts(
  table: InputTable,
  causes: readonly Cause[],
  minimumWage: number,
): { pension: Float64Array; shares: Float64Array } {
  const [given, ibl, weeks, degree] = (["pension", "ibl", "weeks", "disability_degree"] as const).map((key) =>
    table.numbers(key, key === "ibl" ? { rule: { min: 0 } } : {}),
  );
  const shares = new Float64Array(table.length);
  const need = (row: number, key: Key): void => {
    if (!table.has(key)) throw table.input.refusal(rangeMessages.missingColumn(label(key)));
    if (isBlank(table.cell(row, key))) table.slip(row, key, valueMessages.blank);
  };
  const pension = given.map((own, row) => {
    if (own > 0) return Math.max(own, minimumWage);
    need(row, table.has("ibl") || !table.has("pension") ? "ibl" : "pension");
    if (causes[row] !== "pensioner_death" && table.has("ibl")) need(row, "weeks");
    const share = pensionShare(LEY_100.scales, causes[row], weeks[row], degree[row]);
    if (share === undefined) table.reject(row, "disability_degree", pricingMessages.notDisabled(degree[row]));
    shares[row] = share ?? 0;
    return pensionAmount(ibl[row], shares[row], minimumWage);
  });
  return { pension, shares };
}
