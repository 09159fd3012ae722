import type { Cell } from "../../cells/cell";
import { text, type Language, type Text } from "../../cells/text";
import { evaluate, type Outcome } from "../../functions";
import { areaOfBlock, fullAddress, SHEET_COLUMNS, SHEET_ROWS } from "../../workbook/address";
import { isError, type Position, type Value, type Workbook } from "../../workbook/workbook";
import { showTime } from "../display";
import { cellsAt, type SheetContent } from "../new-sheet";
import { messageOf } from "../problem";
import type { Work } from "../work";
import { argumentValues, type ArgumentValue } from "./argument-values";
import type { FormulaCall } from "./formula-calls";

/** Two runs of one function differ at most in their last digits, as when an argument is arithmetic. */
const AGREEMENT = 1e-9;

export interface Subject {
  readonly cell: Position;
  readonly formula: string;
  readonly call: FormulaCall;
}

export interface Calculated extends Subject {
  readonly args: readonly ArgumentValue[];
  readonly outcome: Outcome;
  /** Set where the cells do not show what the inputs give now. */
  readonly mismatch?: Text;
}

export type Explained = Calculated | (Subject & { readonly failure: Text });

function agrees(shown: Value, computed: Cell): boolean {
  if (typeof shown !== "number" || typeof computed !== "number") return (shown ?? "") === computed;
  return Math.abs(shown - computed) <= AGREEMENT * Math.max(1, Math.abs(computed));
}

async function mismatchAt(workbook: Workbook, cell: Position, cells: readonly Cell[][]): Promise<Text | undefined> {
  const area = areaOfBlock(cell, cells);
  if (area.row + area.rows > SHEET_ROWS || area.column + area.columns > SHEET_COLUMNS) return undefined;
  const shown = await workbook.read(area);
  const [[first]] = shown;
  if (isError(first) && first.error === "#SPILL!") {
    return text(
      `The result needs ${fullAddress(area)}, and some of those cells are in use. Empty them, or move the formula.`,
      `El resultado necesita ${fullAddress(area)}, y algunas de esas celdas están ocupadas. Vacíelas, o mueva la fórmula.`,
    );
  }
  if (cells.every((row, down) => row.every((value, across) => agrees(shown[down][across], value)))) return undefined;
  return text(
    "The cells do not show what their inputs give now, which is what is explained here. Recalculate the workbook.",
    "Las celdas no muestran lo que dan hoy sus datos, que es lo que aquí se explica. Recalcule el libro.",
  );
}

/** Calculates a call again from the workbook's cells. A refusal is its outcome too, with the whole message. */
export async function explainCall(
  workbook: Workbook,
  subject: Subject,
  { signal, progress }: Work,
): Promise<Explained> {
  const { cell, call } = subject;
  try {
    const args = await argumentValues(workbook, cell, call);
    const outcome = await evaluate(
      call.definition.id,
      args.map(({ value }) => value),
      { signal, onProgress: progress },
    );
    return {
      ...subject,
      args,
      outcome,
      mismatch: call.isWhole ? await mismatchAt(workbook, cell, outcome.cells) : undefined,
    };
  } catch (error) {
    signal.throwIfAborted();
    return { ...subject, failure: messageOf(error) };
  }
}

/** The trace as values: a record of this moment, which later changes to the inputs do not touch. */
export function traceSheet({ cell, formula, call, outcome }: Calculated, language: Language): SheetContent {
  const trace = outcome.get("trace", language).map((row) => row.map((value) => (value === "" ? null : value)));
  const place = fullAddress(cell);
  const time = showTime(Date.now());
  const heading = [
    [text(`Trace of ${place}`, `Traza de ${place}`)[language]],
    [formula],
    [
      text(
        `Values as of ${time}; they do not follow later changes.`,
        `Valores al ${time}; no siguen los cambios posteriores.`,
      )[language],
    ],
    [],
  ];
  return {
    name: `${text("Trace", "Traza")[language]} ${call.definition.id}`,
    cells: [...heading, ...trace],
    formats: [
      { area: cellsAt(heading.length, 0, 1, trace[0].length), style: "header", columnWidth: 16 },
      { area: cellsAt(0, 1), columnWidth: 32 },
      { area: cellsAt(0, 0), style: "title" },
      { area: cellsAt(1, 0, 2), style: "note" },
    ],
  };
}
