import { text } from "../../cells/text";
import { serialOf } from "../../core/dates";
import { type Column, type Figure, FORMATS } from "./template";

/** What the templates of the TMR, the RTIA and the calce have in common. */
export const TENOR: Column = { header: text("tenor", "plazo"), labels: true };
export const RATE: Column = { header: text("rate", "tasa"), format: FORMATS.percent };
export const INVENTED = text("Made-up figure", "Cifra ficticia");
export const TMR_FORMATS = [FORMATS.whole, FORMATS.finePercent, FORMATS.finePercent, FORMATS.finePercent];

export const VALUATION_DATE: Figure = {
  label: text("Valuation date", "Fecha de valoración"),
  name: text("Valuation_date", "Fecha_valoracion"),
  value: serialOf(2025, 12, 31),
  format: FORMATS.date,
};

export const LAST_LIQUID_POINT: Figure = {
  label: text("Last liquid point, years", "Último punto líquido, años"),
  name: text("Last_liquid", "Ultimo_liquido"),
  value: 20,
  format: FORMATS.whole,
  note: text("The longest TES UVR", "El TES UVR más largo"),
};

export const SFC_PARAMETERS: Figure = {
  label: text("Parameter set", "Conjunto de parámetros"),
  name: text("TMR_set", "Conjunto_TMR"),
  value: "SFC_TMR_2017",
  note: text("SFC consultation paper", "Documento de consulta SFC"),
};

/** The columns that every list of bonds has. */
export const BOND_COLUMNS: readonly Column[] = [
  { header: "id", labels: true },
  { header: text("bond_type", "tipo_título") },
  { header: text("face", "valor_nominal"), format: FORMATS.money },
  { header: text("coupon", "cupón"), format: FORMATS.percent },
  { header: text("frequency", "frecuencia") },
  { header: text("maturity_date", "fecha_vencimiento"), format: FORMATS.date },
];
