import { type AstExpression, isFunction, parse, type Token, tokenize, tokenTypes } from "@borgar/fx/xlsx";
import { AUDIT_LIMITS } from "../limits";
import { cannot } from "./reasons";

/** A saved file holds `_xldudf_RES_NAME`; a file made by another program may hold `RES.NAME`. */
const RES_NAME = /^(?:_xldudf_RES[_.]|(?:_xl(?:udf|l|fn)\.)?RES\.)(\w+)$/i;
const PREFIX = /^(?:_xl(?:fn|ws|pm)\.)+/i;
const STRING = /"(?:[^"]|"")*"/.source;
/** The link that Excel sometimes saves before an add-in's function, outside any string. */
const LINK_BEFORE_RES = new RegExp(`(${STRING})|\\[\\d+\\]!(?=_xldudf_)`, "gi");
const SAVED_FORMS = new RegExp(`(${STRING})|_xlfn\\.ANCHORARRAY\\(([^()]+)\\)|(_xldudf_RES_)|_xl(?:fn|ws|pm)\\.`, "gi");

/** The name after `RES.`, for one of our functions. */
export function resIdOf(name: string): string | undefined {
  return RES_NAME.exec(name)?.[1].toUpperCase();
}

/** A function's or a variable's name without the prefixes that the file adds. */
export function plainName(name: string): string {
  return name.replace(PREFIX, "").toUpperCase();
}

function unlinked(source: string): string {
  return source.replace(LINK_BEFORE_RES, "$1");
}

/** The formula as English Excel shows it. */
export function shownFormula(source: string): string {
  const shown = unlinked(source).replace(
    SAVED_FORMS,
    (_, string?: string, anchor?: string, res?: string) => string ?? (anchor ? `${anchor}#` : res ? "RES." : ""),
  );
  return `=${shown}`;
}

/** The words of a formula outside its strings, in capitals, with a `(` after each function. */
export function wordsOf(source: string): string[] {
  return (
    source
      .replace(new RegExp(STRING, "g"), " ")
      .toUpperCase()
      .match(/[\p{L}_\\][\p{L}\d_.\\?]*\(?/gu) ?? []
  );
}

export function parseFormula(source: string): AstExpression {
  if (source.length > AUDIT_LIMITS.formulaLength) throw cannot.readSoLong();
  const tokens = tokenize(unlinked(source));
  checkNesting(tokens);
  try {
    // The parser knows LET only without its prefix.
    return parse(
      tokens.map((token) => (isFunction(token) ? { ...token, value: token.value.replace(PREFIX, "") } : token)),
    );
  } catch {
    throw cannot.parse();
  }
}

function checkNesting(tokens: readonly Token[]): void {
  let depth = 0;
  for (const { type, value } of tokens) {
    if (type !== tokenTypes.OPERATOR) continue;
    if (value === ")") depth--;
    else if (value === "(" && ++depth > AUDIT_LIMITS.nesting) throw cannot.nest();
  }
}
