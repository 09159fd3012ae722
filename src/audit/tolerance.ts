import { isError, type Value } from "../workbook/workbook";

/** Well above what two JavaScript engines differ by, and a peso in ten thousand million. */
export const DEFAULT_TOLERANCE = 1e-10;

/** Numbers agree within `tolerance` times the larger of them, or of 1. All else must be equal; empty text is a blank. */
export function agree(a: Value, b: Value, tolerance: number): boolean {
  if (typeof a === "number" && typeof b === "number")
    return Math.abs(a - b) <= tolerance * Math.max(1, Math.abs(a), Math.abs(b));
  if (isError(a) && isError(b)) return a.error === b.error;
  return (a ?? "") === (b ?? "");
}
