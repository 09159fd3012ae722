import { parse, tokenize, type AstExpression, type CallExpression, type LetDeclarator } from "@borgar/fx/xlsx";
import { resIdOf } from "../../audit/formula/syntax";
import { findFunction, type FunctionDefinition } from "../../functions";

/** One call of a RES function within a formula. */
export interface FormulaCall {
  readonly definition: FunctionDefinition;
  readonly node: CallExpression;
  /** What LET declares around the call. */
  readonly variables: readonly LetDeclarator[];
  /** Each argument as the formula writes it. */
  readonly written: readonly string[];
  /** Whether the call is the whole formula, so that the cell shows its result. */
  readonly isWhole: boolean;
}

/** The text of each argument. A node's own span leaves out brackets around it, so the call is split at its commas. */
function writtenArguments(call: string): string[] {
  const parts = [""];
  let depth = 0;
  for (const { value, type } of tokenize(call)) {
    const mark = type === "operator" ? value : "";
    if (mark === ")" || mark === "}") depth--;
    if (depth === 1 && mark === ",") parts.push("");
    else if (depth > 0) parts[parts.length - 1] += value;
    if (mark === "(" || mark === "{") depth++;
  }
  return parts.map((part) => part.trim());
}

function callsUnder(
  node: AstExpression | null,
  variables: readonly LetDeclarator[],
): Pick<FormulaCall, "node" | "variables">[] {
  if (node?.type === "LetExpression") {
    const { declarations, body } = node;
    const scope = (count: number): LetDeclarator[] => [...variables, ...declarations.slice(0, count)];
    return [
      ...callsUnder(body, scope(declarations.length)),
      ...declarations.flatMap(({ init }, index) => callsUnder(init, scope(index))),
    ];
  }
  if (!node || !("arguments" in node)) return [];
  const inner = node.arguments.flatMap((argument) => callsUnder(argument, variables));
  return node.type === "CallExpression" ? [{ node, variables }, ...inner] : inner;
}

/** The RES calls of a formula, the outermost first. */
export function callsIn(formula: string): FormulaCall[] {
  if (!/RES[._]/i.test(formula)) return [];
  const root = parse(tokenize(formula, { withLocation: true }));
  return callsUnder(root, []).flatMap(({ node, variables }) => {
    const definition = findFunction(resIdOf(node.callee.name ?? "") ?? "");
    if (!definition) return [];
    const written = writtenArguments(formula.slice(node.loc?.[0], node.loc?.[1])).slice(0, node.arguments.length);
    return [{ definition, node, variables, written, isWhole: node === root }];
  });
}
