// What the package exports: every function by name, as a formula calls it, and the typed core.
export { catalogue, evaluate, evaluateNow, explain, findFunction, Refusal } from "./functions";
export type { Control, Explanation, FunctionDefinition, Outcome } from "./functions";
export type { Cell } from "./cells/cell";
export type { Language, Text } from "./cells/text";
export { PARAMETER_SETS } from "./rules/parameter-sets";

export { Fault } from "./core/findings";
export { finish, type Work } from "./core/work";

// Curves and discounting
export { Curve, type Discounting } from "./core/curves/curve";
export { type Flows, presentValue } from "./core/curves/flows";
export { fitNelsonSiegel, type NelsonSiegel, nelsonSiegelRate } from "./core/curves/nelson-siegel";
export { RateVector } from "./core/curves/rate-vector";
export { extendReferenceRates, liquidReferenceRates, type ReferenceRates } from "./core/curves/reference-rate";
export { fitSmithWilson, type SmithWilsonSettings } from "./core/curves/smith-wilson";
export { equivalentRate, yieldOf } from "./core/curves/yield";

// Risk adjustment
export { aggregateCapital } from "./core/risk/capital";
export { costOfCapital } from "./core/risk/cost-of-capital";
export { type Distribution, lognormal, normal, simulated } from "./core/risk/distribution";

// Claims
export { chainLadder, type Pattern } from "./core/claims/chain-ladder";
export { estimateFactors } from "./core/claims/factors";
export { bootstrap } from "./core/claims/bootstrap";
export { bornhuetter } from "./core/claims/expected-claims";
export { valueClaims } from "./core/claims/liability";
export { munichSide, munichUltimates } from "./core/claims/munich";
export { mackVariances } from "./core/claims/mack";
export { developmentRisk } from "./core/claims/one-year";
export { fitPoisson } from "./core/claims/poisson-fit";
export { estimateScatter } from "./core/claims/sigma";
export { shapeTriangle } from "./core/claims/shape";
export { Triangle } from "./core/claims/triangle";

// Life and pricing
export { annuityFlows, type AnnuityTerms, insuranceFlows, type InsuranceTerms } from "./core/life/contingencies";
export { lifeExpectancy, LifeTable, singleLife, type Status, twoLives } from "./core/life/life-table";
export { type Lives, NOBODY, type PensionBasis, type Pensions } from "./core/life/pension";
export { valuePensions } from "./core/life/pension-portfolio";
export { type TermBasis, TermModel, type TermPolicies } from "./core/life/term-life";
export { type Cover, expectedIncidence, sisTariff, type TariffTerms } from "./core/pricing/tariff";
export { LIFE_TABLES } from "./rules/life-tables";

// Asset matching
export { type Bond, bondPayments } from "./core/matching/bonds";
export { type Calce, calce, type CalceAssets, type CalceRates } from "./core/matching/calce";
export { type IlliquidityRatio, illiquidityRatio } from "./core/matching/illiquidity-ratio";
export { type MatchingAdjustment, matchingAdjustment } from "./core/matching/matching-adjustment";
export { type Rtia, rtia } from "./core/matching/rtia";

// NIIF 17 and the other reserves
export { generalModel } from "./core/ifrs17/general-model";
export type { Balances, Close } from "./core/ifrs17/close";
export { premiumAllocation } from "./core/ifrs17/premium-allocation";
export { MonthlyCurve } from "./core/ifrs17/projection";
export { variableFee } from "./core/ifrs17/variable-fee";
export { recognise } from "./core/ifrs17/recognition";
export { Money } from "./core/numerics/money";
export { GroupLoss, shortfalls, unearnedPremiums, unexpiredShare } from "./core/reserves/unearned-premium";
