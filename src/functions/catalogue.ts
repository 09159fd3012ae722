import type { FunctionDefinition } from "../cells/call/definition";
import { CHAINLADDER } from "./claims/chain-ladder";
import { DISCOUNT } from "./curves/discount";
import { SMITHWILSON } from "./curves/smith-wilson";
import { PARAMS, VERSION } from "./general";
import { COCRA } from "./risk/cocra";

/** Every function, in the order of the reference. */
export const catalogue: readonly FunctionDefinition[] = [
  // Curves and discounting
  SMITHWILSON,
  DISCOUNT,
  // Risk adjustment
  COCRA,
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
