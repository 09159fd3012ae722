import { text } from "../../cells/text";
import type { FittedTail } from "../../core/claims/tail";
import { type Block, f, FACTOR, symbols, type WorkingSheet } from "./sheet";

/** Fits ln(f − 1) = a + b·x to the factors above 1, with x the age k or its logarithm. Returns the tail's cell. */
export function writeFittedTail(
  sheet: WorkingSheet,
  factor: Block,
  { curve, periods }: Pick<FittedTail, "curve" | "periods">,
): string {
  const scaled = (age: string): string => (curve === "exponential" ? age : `LN(${age})`);
  const title = text(
    "Tail: least squares of y = ln(factor − 1) on x, over the factors above 1",
    "Cola: mínimos cuadrados de y = ln(factor − 1) contra x, con los factores mayores que 1",
  );
  const points = sheet.table(title, factor.height);
  const k = points.column(symbols("k"), (j) => j + 1);
  const x = points.column(symbols("x"), (j) => f`${scaled(k.at(j))}`, FACTOR).all;
  const w = points.column("weight", (j) => f`IF(${factor.at(j)}>1,1,0)`).all;
  const y = points.column(symbols("y"), (j) => f`IF(${factor.at(j)}>1,LN(${factor.at(j)}-1),0)`, FACTOR).all;
  const mean = sheet.figure(text("mean x", "x medio"), f`SUMPRODUCT(${w},${x})/SUM(${w})`, FACTOR);
  const slope = f`SUMPRODUCT(${w}*(${x}-${mean})*${y})/SUMPRODUCT(${w}*(${x}-${mean})^2)`;
  const b = sheet.figure(symbols("b"), slope, FACTOR);
  const a = sheet.figure(symbols("a"), f`SUM(${y})/SUM(${w})-${b}*${mean}`, FACTOR);
  const later = sheet.table(text("Later factors: 1 + e^(a + b·x)", "Factores posteriores: 1 + e^(a + b·x)"), periods);
  const age = later.column(symbols("k"), (j) => factor.height + 1 + j);
  const fitted = later.column("factor", (j) => f`1+EXP(${a}+${b}*${scaled(age.at(j))})`, FACTOR);
  return sheet.figure("tail", f`PRODUCT(${fitted.all})`, FACTOR);
}
