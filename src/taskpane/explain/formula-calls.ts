import { parse, tokenize, type AstExpression, type CallExpression } from "@borgar/fx";
import { findFunction, type FunctionDefinition } from "../../functions";

/** One call of a RES function within a formula. */
export interface FormulaCall {
  readonly definition: FunctionDefinition;
  readonly node: CallExpression;
  /** Each argument as the formula writes it. */
  readonly written: readonly string[];
  /** Whether the call is the whole formula, so that the cell shows its result. */
  readonly isWhole: boolean;
}

export function definitionOf({ callee }: CallExpression): FunctionDefinition | undefined {
  const id = /^(?:RES\.|_xldudf_RES_)(\w+)$/i.exec(callee.name ?? "")?.[1];
  return id === undefined ? undefined : findFunction(id);
}

function childrenOf(node: AstExpression): (AstExpression | null)[] {
  if ("arguments" in node) return node.arguments;
  if (node.type === "LetExpression") return [...node.declarations.map(({ init }) => init), node.body];
  return node.type === "LambdaExpression" ? [node.body] : [];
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

/** The RES calls of a formula, the outermost first. */
export function callsIn(formula: string): FormulaCall[] {
  if (!/RES[._]/i.test(formula)) return [];
  const root = parse(tokenize(formula, { withLocation: true }));
  const visit = (node: AstExpression | null): FormulaCall[] => {
    if (!node) return [];
    const inner = childrenOf(node).flatMap(visit);
    const definition = node.type === "CallExpression" ? definitionOf(node) : undefined;
    if (!definition || node.type !== "CallExpression") return inner;
    const written = writtenArguments(formula.slice(node.loc?.[0], node.loc?.[1])).slice(0, node.arguments.length);
    return [{ definition, node, written, isWhole: node === root }, ...inner];
  };
  return visit(root);
}
