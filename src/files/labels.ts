import { text, type Text } from "../cells/text";
import type { Kind } from "./types";

export const KIND_LABELS: Readonly<Record<Kind, Text>> = {
  curve: text("Curve", "Curva"),
  curve_history: text("History of curves", "Histórico de curvas"),
  betas: text("Nelson-Siegel or Svensson betas", "Betas de Nelson-Siegel o Svensson"),
  inflation: text("Inflation vector", "Vector de inflación"),
  wage_growth: text("Wage growth vector", "Vector de crecimiento salarial"),
  uvr: text("UVR series", "Serie de la UVR"),
  cpi: text("CPI series", "Serie del IPC"),
  minimum_wage: text("Minimum wage series", "Serie del salario mínimo"),
  series: text("Other series by date", "Otra serie por fecha"),
  life_table: text("Life table", "Tabla de mortalidad"),
  triangle: text("Triangle", "Triángulo"),
  policies: text("List of policies", "Lista de pólizas"),
  claims: text("List of claims", "Lista de siniestros"),
  bonds: text("List of bonds", "Lista de títulos"),
  parameters: text("Parameter set", "Conjunto de parámetros"),
  table: text("Other table", "Otra tabla"),
};
