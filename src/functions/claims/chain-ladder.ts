import type { FunctionDefinition } from "../../cells/call/definition";
import { PATTERN_OPTIONS, readPattern } from "../../cells/read/claims/pattern";
import { readTriangle } from "../../cells/read/claims/triangle";
import { text } from "../../cells/text";
import { decree, literature, sources } from "../sources";
import {
  develop,
  EXAMPLE_TRIANGLE,
  patternItems,
  PROJECTION_RESULTS,
  projectionTable,
  traceLadder,
} from "./projection";

export const CHAINLADDER: FunctionDefinition = {
  id: "CHAINLADDER",
  family: "claims",
  summary: text(
    "Ultimate cost and IBNR of each origin, by chain ladder.",
    "Costo final e IBNR de cada origen, por el método de la escalera (chain ladder).",
  ),
  details: text(
    "The triangle is observed up to its last diagonal with a non-zero value, and a blank inside it is a zero. exclude applies first, then last, then drop_high and drop_low (one ratio each, the oldest in a tie, never an age's only one). A factor with no positive denominator is 1, with a note. A fitted tail regresses ln(f − 1) on age (exponential) or on ln(age) (inverse_power), and runs tail_periods on.",
    "El triángulo se observa hasta su última diagonal con un valor distinto de cero, y un vacío dentro de él es un cero. Primero se aplica exclude, luego last y luego drop_high y drop_low (un cociente cada uno, el más antiguo en un empate, nunca el único de una edad). Un factor sin denominador positivo es 1, con una nota. La cola ajusta ln(f − 1) contra la edad (exponential) o contra ln(edad) (inverse_power), y se prolonga según tail_periods.",
  ),
  source: sources(literature("Mack (1993)"), decree("2.31.4.4.7")),
  args: ["triangle"],
  options: PATTERN_OPTIONS,
  results: PROJECTION_RESULTS,
  example: [EXAMPLE_TRIANGLE, "tail", 1.02],
  compute(call) {
    const data = readTriangle(call.input("triangle"));
    const pattern = readPattern(call, data);
    return {
      main: projectionTable(data, develop(data, pattern)),
      items: patternItems(data, pattern),
      steps: (trace) => traceLadder(trace, data, pattern),
    };
  },
};
