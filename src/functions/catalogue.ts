import type { FunctionDefinition } from "../cells/call/definition";
import { CHAINLADDER } from "./claims/chain-ladder";
import { DISCOUNT } from "./curves/discount";
import { SMITHWILSON } from "./curves/smith-wilson";
import { PARAMS, VERSION } from "./general";
import { ALLOCATE, RELEASE } from "./risk/allocation";
import { CAPITAL, COCRATE } from "./risk/capital";
import { COCRA } from "./risk/cocra";
import { CONFIDENCELEVEL, VALUEATRISK } from "./risk/confidence";

/** Every function, in the order of the reference. */
export const catalogue: readonly FunctionDefinition[] = [
  // Curves and discounting
  SMITHWILSON,
  DISCOUNT,
  // Risk adjustment
  COCRA,
  CAPITAL,
  COCRATE,
  ALLOCATE,
  RELEASE,
  VALUEATRISK,
  CONFIDENCELEVEL,
  // Claims
  CHAINLADDER,
  // Life and pensions
  // SIS tariff
  // Asset matching
  // NIIF 17
  // Other reserves and the close
  // General
  PARAMS,
  VERSION,
];
