import type { StyleName } from "./workbook";

export interface Style {
  readonly color: string;
  readonly fill?: string;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly size?: number;
  readonly alignRight?: boolean;
}

/** How each style looks, in every host. Inputs are blue on yellow, as financial models usually mark them. */
export const STYLES: Readonly<Record<StyleName, Style>> = {
  title: { color: "#12395B", bold: true, size: 16 },
  heading: { color: "#12395B", bold: true, size: 12 },
  header: { color: "#12395B", fill: "#DDE8F3", bold: true, alignRight: true },
  input: { color: "#0000C8", fill: "#FFF8DC" },
  result: { color: "#0B3D1E", fill: "#E2F0D9", bold: true },
  note: { color: "#595959", italic: true },
  warning: { color: "#A33E00", bold: true },
};
