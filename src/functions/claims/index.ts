import type { FunctionDefinition } from "../../cells/call/definition";
import { BOOTSTRAP } from "./bootstrap";
import { CHAINLADDER } from "./chain-ladder";
import { COMPAREMETHODS } from "./compare";
import { TRIANGLECONVERT } from "./convert";
import { BACKTEST, RESIDUALS } from "./diagnostics";
import { BORNHUETTER, CAPECOD, EXPECTEDLOSS } from "./expected-claims";
import { INCURREDCLAIMS } from "./incurred-claims";
import { LINKRATIOS } from "./link-ratios";
import { CDR, MACK } from "./mack";
import { MACKTESTS } from "./mack-tests";
import { MUNICH } from "./munich";
import { TRIANGLE } from "./triangle";

/** From a list of claims to the liability, in the order of the work. */
export const claimsFunctions: readonly FunctionDefinition[] = [
  TRIANGLE,
  TRIANGLECONVERT,
  LINKRATIOS,
  CHAINLADDER,
  MACK,
  CDR,
  BOOTSTRAP,
  BORNHUETTER,
  CAPECOD,
  EXPECTEDLOSS,
  MUNICH,
  COMPAREMETHODS,
  RESIDUALS,
  MACKTESTS,
  BACKTEST,
  INCURREDCLAIMS,
];
