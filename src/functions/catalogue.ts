import type { FunctionDefinition } from "../cells/call/definition";
import { claimsFunctions } from "./claims";
import { CONVERTRATE, CURVE, IMPLIEDINFLATION } from "./curves/curve";
import { DISCOUNT } from "./curves/discount";
import { CURVESHOCKS, DURATION, EQUIVALENTRATE, YIELD } from "./curves/flow-measures";
import { EXCESSRETURN, MEANCURVE, UFRESTIMATE } from "./curves/market-curves";
import { NELSONSIEGEL, NELSONSIEGELFIT } from "./curves/nelson-siegel";
import { SMITHWILSON } from "./curves/smith-wilson";
import { RATEVECTOR, TECHNICALRATE } from "./curves/technical-rate";
import { TMR } from "./curves/tmr";
import { PARAMS, VERSION } from "./general";
import { BONDFLOWS } from "./matching/bond-flows";
import { CALCE } from "./matching/calce";
import { CALCEENTRIES } from "./matching/calce-entries";
import { ILLIQUIDRATIO } from "./matching/illiquidity-ratio";
import { MATCHINGADJ, TOPDOWN } from "./matching/matching-adjustment";
import { RTIA } from "./matching/rtia";
import { ANNUITY, INSURANCE, LEVELPREMIUM, LIFERESERVE } from "./life/contingencies";
import { LIFEEXPECTANCY, LIFETABLE, SURVIVAL } from "./life/life-tables";
import { PENSION } from "./life/pension";
import { TERMLIFE } from "./life/term-life";
import { VOLATILITYADJ } from "./matching/volatility-adjustment";
import { INCIDENCE, PAYMENTDELAY } from "./pricing/experience";
import { RETIROPROGRAMADO } from "./pricing/retiro-programado";
import { PENSIONAMOUNT, SEVERITY, SUMAADICIONAL } from "./pricing/suma-adicional";
import { SISRATE, SISSENSITIVITY } from "./pricing/tariff";
import { ALLOCATE, RELEASE } from "./risk/allocation";
import { CAPITAL, COCRATE } from "./risk/capital";
import { CSM } from "./ifrs17/csm";
import { ESTIMATECHANGE } from "./ifrs17/estimate-change";
import { GMM, REINSURANCE } from "./ifrs17/gmm";
import { GROUPS, PAATEST } from "./ifrs17/groups";
import { PAA } from "./ifrs17/paa";
import { BRIDGE, RECONCILE } from "./ifrs17/reconcile";
import { VFA } from "./ifrs17/vfa";
import { CATRESERVE, DEVIATIONRESERVE, DISEASERESERVE } from "./reserves/cumulative";
import { QUAKEUPR } from "./reserves/earthquake";
import { JOURNAL, STATEMENT } from "./reserves/journal";
import { MATHRESERVE } from "./reserves/mathematical";
import { REINSURANCEASSET } from "./reserves/reinsurance-asset";
import { SUMMARY } from "./reserves/summary";
import { TRANSITION } from "./reserves/transition";
import { UPR } from "./reserves/upr";
import { COCRA } from "./risk/cocra";
import { CONFIDENCELEVEL, VALUEATRISK } from "./risk/confidence";

/** Every function, in the order of the reference. */
export const catalogue: readonly FunctionDefinition[] = [
  // Curves and discounting
  SMITHWILSON,
  DISCOUNT,
  TMR,
  TECHNICALRATE,
  RATEVECTOR,
  MEANCURVE,
  EXCESSRETURN,
  UFRESTIMATE,
  CURVE,
  CONVERTRATE,
  IMPLIEDINFLATION,
  NELSONSIEGEL,
  NELSONSIEGELFIT,
  YIELD,
  EQUIVALENTRATE,
  DURATION,
  CURVESHOCKS,
  // Risk adjustment
  COCRA,
  CAPITAL,
  COCRATE,
  ALLOCATE,
  RELEASE,
  VALUEATRISK,
  CONFIDENCELEVEL,
  // Claims
  ...claimsFunctions,
  // Life and pensions
  LIFETABLE,
  SURVIVAL,
  LIFEEXPECTANCY,
  ANNUITY,
  INSURANCE,
  LEVELPREMIUM,
  LIFERESERVE,
  PENSION,
  TERMLIFE,
  // SIS tariff
  INCIDENCE,
  PAYMENTDELAY,
  PENSIONAMOUNT,
  SUMAADICIONAL,
  SEVERITY,
  SISRATE,
  SISSENSITIVITY,
  RETIROPROGRAMADO,
  // Asset matching
  BONDFLOWS,
  RTIA,
  CALCE,
  CALCEENTRIES,
  MATCHINGADJ,
  TOPDOWN,
  ILLIQUIDRATIO,
  VOLATILITYADJ,
  // NIIF 17
  CSM,
  GMM,
  PAA,
  VFA,
  REINSURANCE,
  GROUPS,
  PAATEST,
  RECONCILE,
  BRIDGE,
  ESTIMATECHANGE,
  // Other reserves and the close
  UPR,
  MATHRESERVE,
  QUAKEUPR,
  CATRESERVE,
  DISEASERESERVE,
  DEVIATIONRESERVE,
  REINSURANCEASSET,
  TRANSITION,
  SUMMARY,
  STATEMENT,
  JOURNAL,
  // General
  PARAMS,
  VERSION,
];
