import { type Text, text } from "../../cells/text";
import { sequence } from "../../core/numerics/sequence";
import type { OfTime } from "./curve";
import { writeSolution } from "./linear-system";
import { type Block, f, FACTOR, symbols, type Table, type WorkingSheet } from "./sheet";

/** The rates to fit. With `coupons` they are par rates, and `periods` is the number of coupon dates. */
export interface MarketCells {
  readonly tenor: Block;
  readonly rate: Block;
  readonly coupons?: { readonly cell: string; readonly periods: number };
}

export interface FitCells {
  readonly discountAt: OfTime;
  /** The forward intensity less w, at a time past the last payment. */
  readonly gapAt: OfTime;
}

const KERNEL = "H(t, u) = (α·(t + u) + e^(−α·(t + u)) − α·|t − u| − e^(−α·|t − u|)) / 2";

/** Wilson's kernel with no MIN or MAX in it, so that `u` may be a whole column. */
function kernel(alpha: string, t: string, u: string): string {
  return `(${alpha}*(${t}+${u}-ABS(${t}-${u}))+EXP(-${alpha}*(${t}+${u}))-EXP(-${alpha}*ABS(${t}-${u})))/2`;
}

/** Writes one Smith-Wilson fit: P(t) = e^(−w·t) · (1 + Σ H(t, u)·q). */
export function writeFit(sheet: WorkingSheet, market: MarketCells, w: string, alpha: string): FitCells {
  const { tenor, coupons } = market;
  const count = coupons?.periods ?? tenor.height;
  const table = sheet.table(symbols(KERNEL), count);
  const u = table.column(symbols("u"), (j) => (coupons ? f`${j + 1}/${coupons.cell}` : f`${tenor.at(j)}`));
  const h = table.matrix(
    sequence(count).map((j) => f`${u.at(j)}`),
    (i, j) => f`${kernel(alpha, u.at(i), u.at(j))}`,
    FACTOR,
  );
  const weightAt = coupons ? parWeights(sheet, market, w, u, h) : zeroWeights(sheet, market, w, h);
  const weights = sheet.table(text("Weights", "Pesos"), count);
  weights.column(symbols("u"), (j) => f`${u.at(j)}`);
  const q = weights.column(symbols("q"), (j) => f`${weightAt(j)}`, FACTOR);
  return {
    discountAt: (t) => `EXP(-${w}*${t})*(1+SUMPRODUCT(${kernel(alpha, t, u.all)}*${q.all}))`,
    gapAt(t) {
      const fading = `EXP(-${alpha}*${t})*SUMPRODUCT(SINH(${alpha}*${u.all})*${q.all})`;
      return `${alpha}*${fading}/(1+${alpha}*SUMPRODUCT(${u.all},${q.all})-${fading})`;
    },
  };
}

function zeroWeights(sheet: WorkingSheet, { tenor, rate }: MarketCells, w: string, h: Block): (j: number) => string {
  const table = sheet.table(
    text("H·q = b, with b = price × e^(w·u) − 1", "H·q = b, con b = precio × e^(w·u) − 1"),
    h.height,
  );
  const price = table.column(text("price", "precio"), (i) => f`(1+${rate.at(i)})^(-${tenor.at(i)})`, FACTOR);
  const b = table.column(symbols("b"), (i) => f`${price.at(i)}*EXP(${w}*${tenor.at(i)})-1`, FACTOR);
  const q = writeSolution(sheet, h, b);
  return (j) => q.at(j);
}

function parWeights(sheet: WorkingSheet, market: MarketCells, w: string, u: Block, h: Block): (j: number) => string {
  const { tenor, rate } = market;
  const perYear = market.coupons?.cell ?? "";
  const size = tenor.height;
  const byInstrument = (title: Text): Table => {
    const table = sheet.table(title, size);
    table.column("tenor", (i) => f`${tenor.at(i)}`);
    return table;
  };
  const dates = sequence(u.height).map((j) => f`${u.at(j)}`);
  const payments = byInstrument(text("Q: payments × e^(−w·u)", "Q: pagos × e^(−w·u)")).matrix(
    dates,
    (i, j) => {
      const last = `ROUND(${tenor.at(i)}*${perYear},0)`;
      return f`(IF(${j + 1}<=${last},${rate.at(i)}/${perYear},0)+IF(${j + 1}=${last},1,0))*EXP(-${w}*${u.at(j)})`;
    },
    FACTOR,
  );
  const product = (left: Block, right: Block) => (i: number, j: number) =>
    f`SUMPRODUCT(${left.across(i)},${right.across(j)})`;
  const qh = byInstrument(symbols("Q·H")).matrix(dates, product(payments, h), FACTOR);
  const system = byInstrument(symbols("Q·H·Qᵀ·x = b; b = 1 − Σ Q; q = Qᵀ·x"));
  const a = system.matrix(sequence(size, 1), product(qh, payments), FACTOR);
  const b = system.column(symbols("b"), (i) => f`1-SUM(${payments.across(i)})`, FACTOR);
  const x = writeSolution(sheet, a, b);
  return (j) => `SUMPRODUCT(${payments.down(j)},${x.down(0, 0, size - 1)})`;
}
