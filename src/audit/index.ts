/**
 * The audit of a saved workbook, in a browser and in Node alike:
 *
 *     const report = await audit(await openForAudit(bytes, name), { language: "es" });
 *     const page = reportHtml(report);
 */
export { audit } from "./audit";
export { compare } from "./compare";
export { type AuditOptions, openForAudit } from "./open";
export { reportHtml } from "./report/html";
export { summaryOf } from "./report/summary";
export type { AnyReport, AuditReport, ComparisonReport } from "./report/types";
export { DEFAULT_TOLERANCE } from "./tolerance";
