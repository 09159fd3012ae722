import type { Grid } from "../grid";
import type { Kind } from "../types";
import { betas } from "./betas";
import { curve } from "./curve";
import { curveHistory } from "./curve-history";
import { eiopaCurve, isEiopa } from "./eiopa";
import type { Reader } from "./kind";
import { lifeTable } from "./life-table";
import { list } from "./list";
import { series } from "./series";
import { triangle } from "./triangle";
import { vector } from "./vector";

const words = (keys: string): string[] => keys.split(" ");

/** The columns that the functions take from each kind of list, offered as roles. */
const LIST_KEYS = {
  policies: words(
    "id sex age birth disabled pension payments end_age spouse_sex spouse_age spouse_birth spouse_disabled child_sex " +
      "child_age child_birth start end premium expenses group commercial_discount sum_assured term issue_date cover",
  ),
  claims: words("claim occurrence_date transaction_date amount segment"),
  bonds: words("id maturity_date coupon face frequency bond_type rating market_rate purchase_rate date time amount pd"),
};

const READERS: Readonly<Record<Kind, Reader>> = {
  curve,
  curve_history: curveHistory,
  betas,
  inflation: vector("inflation"),
  wage_growth: vector("wage_growth"),
  uvr: series("index"),
  cpi: series("index"),
  minimum_wage: series("amount"),
  series: series("value"),
  life_table: lifeTable,
  triangle,
  policies: list(LIST_KEYS.policies),
  claims: list(LIST_KEYS.claims),
  bonds: list(LIST_KEYS.bonds),
  parameters: list([]),
  table: list([]),
};

export function readerOf(kind: Kind, grid: Grid): Reader {
  return kind === "curve" && isEiopa(grid) ? eiopaCurve(grid) : READERS[kind];
}
