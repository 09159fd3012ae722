/** How far a source binds an insurer. */
export type Standing = "enacted" | "draft" | "consultation" | "secondary" | "exercise";

export interface Source {
  readonly en: string;
  readonly es: string;
  readonly standing: Standing;
}

export interface Parameter {
  readonly key: string;
  readonly value: number;
  readonly source: Source;
}

const decree = (article: string): Source => ({
  en: `Ministerio de Hacienda and URF, April 2024 draft amending Decreto 2555 de 2010, art. ${article}`,
  es: `Ministerio de Hacienda y URF, proyecto de abril de 2024 que modifica el Decreto 2555 de 2010, art. ${article}`,
  standing: "draft",
});
const SFC_PAPER: Source = {
  en: "Superintendencia Financiera de Colombia, technical paper on the technical interest rate and the RTIA",
  es: "Superintendencia Financiera de Colombia, documento técnico de tasa de interés técnico y RTIA",
  standing: "consultation",
};
const SOLVENCY_II: Source = {
  en: "Solvency II as applied from 2016, taken from a study that compares it with NIIF 17",
  es: "Solvencia II según se aplica desde 2016, tomada de un estudio que la compara con la NIIF 17",
  standing: "enacted",
};
const CIRCULAR_803: Source = {
  en: "Chile's insurance supervisor, Circular N° 803 of 13 June 1988",
  es: "Supervisor de seguros de Chile, Circular N° 803 del 13 de junio de 1988",
  standing: "enacted",
};
const DEVIATION_2013: Source = {
  en: "Decreto 2555 de 2010, art. 2.31.4.5.1, as worded in 2013",
  es: "Decreto 2555 de 2010, art. 2.31.4.5.1, en su redacción de 2013",
  standing: "secondary",
};
const SIS_EXERCISE: Source = {
  en: "Tarifación Seguro Previsional 2024",
  es: "Tarifación Seguro Previsional 2024",
  standing: "exercise",
};

function from(source: Source, values: Record<string, number>): Parameter[] {
  return Object.entries(values).map(([key, value]) => ({ key, value, source }));
}

/** The built-in sets. Formulas depend on them, so a set never changes: new figures get a new name. */
export const PARAMETER_SETS: Readonly<Record<string, readonly Parameter[]>> = {
  CO_LIFE_2024: from(decree("2.31.4.1.5"), { coc: 0.06 }),
  CO_GENERAL_2024: from(decree("2.31.4.1.5"), { coc: 0.055 }),
  CO_PENSIONS_2024: [...from(decree("2.31.4.1.5"), { coc: 0.06 }), ...from(decree("13"), { illiquidity: 0.0039 })],
  SFC_TMR_2017: from(SFC_PAPER, {
    ufr: 0.0225,
    alpha: 0.078054,
    convergence_period: 70,
    convergence_min: 90,
    public_share: 0.4,
    credit_share: 0.55,
  }),
  SOLVENCY_II_2016: from(SOLVENCY_II, { coc: 0.06, convergence_period: 40, convergence_min: 60, recovery: 0.3 }),
  SOLVENCY_II_VA_2016: from(SOLVENCY_II, {
    application_ratio: 0.65,
    country_threshold: 0.01,
    eea_correction: 0.3,
    other_correction: 0.35,
  }),
  CL_CALCE_1988: from(CIRCULAR_803, { base_rate: 0.03, prudence: 0.8 }),
  CO_OCCUPATIONAL_2024: [
    ...from(decree("2.31.4.4.8"), { disease_share: 0.02 }),
    ...from(DEVIATION_2013, { deviation_share: 0.04, ceiling_share: 0.25, cover_share: 0.5 }),
  ],
  SIS_2024: from(SIS_EXERCISE, { funeral_rate: 0.0002, incapacity_rate: 0.0015, loading: 0.0061 }),
};
