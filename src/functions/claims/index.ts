import type { FunctionDefinition } from "../../cells/call/definition";
import { BOOTSTRAP } from "./bootstrap";
import { CHAINLADDER } from "./chain-ladder";
import { BORNHUETTER, CAPECOD, EXPECTEDLOSS } from "./expected-claims";
import { CDR, MACK } from "./mack";

/** From a list of claims to the liability, in the order of the work. */
export const claimsFunctions: readonly FunctionDefinition[] = [
  CHAINLADDER,
  MACK,
  CDR,
  BOOTSTRAP,
  BORNHUETTER,
  CAPECOD,
  EXPECTEDLOSS,
];
