import { type Style, STYLES } from "../../workbook/styles";
import type { Format } from "../../workbook/workbook";
import { escaped } from "../markup";

/** Lower numbers are Excel's built-in formats. */
const FIRST_CUSTOM_FORMAT = 164;
const PLAIN: Style = { color: "#000000" };

type Look = Pick<Format, "style" | "numberFormat">;

const argb = (color: string): string => `FF${color.slice(1)}`;
const list = (tag: string, items: readonly string[]): string =>
  `<${tag} count="${items.length}">${items.join("")}</${tag}>`;

/** The looks that a file's cells use, each under a number. */
export class StyleTable {
  private readonly looks: Look[] = [{}];

  indexOf({ style, numberFormat }: Look): number {
    const found = this.looks.findIndex((look) => look.style === style && look.numberFormat === numberFormat);
    return found >= 0 ? found : this.looks.push({ style, numberFormat }) - 1;
  }

  /** The content of `styleSheet`. The first two fills are reserved. */
  get xml(): string {
    const styles = this.looks.map(({ style }) => (style ? STYLES[style] : PLAIN));
    const formats = this.looks.map(
      ({ numberFormat = "General" }, i) =>
        `<numFmt numFmtId="${FIRST_CUSTOM_FORMAT + i}" formatCode="${escaped(numberFormat)}"/>`,
    );
    const fonts = styles.map(
      ({ bold, italic, size = 11, color }) =>
        `<font>${bold ? "<b/>" : ""}${italic ? "<i/>" : ""}<sz val="${size}"/><color rgb="${argb(color)}"/><name val="Calibri"/></font>`,
    );
    const pattern = (type: string, inner = ""): string =>
      `<fill><patternFill patternType="${type}">${inner}</patternFill></fill>`;
    const fills = styles.map(({ fill }) =>
      fill ? pattern("solid", `<fgColor rgb="${argb(fill)}"/>`) : pattern("none"),
    );
    const cells = styles.map(
      ({ alignRight, fill }, i) =>
        `<xf numFmtId="${this.looks[i].numberFormat ? FIRST_CUSTOM_FORMAT + i : 0}" fontId="${i}" fillId="${fill ? i + 2 : 0}" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1" applyFill="1" applyAlignment="1">${alignRight ? '<alignment horizontal="right"/>' : ""}</xf>`,
    );
    return [
      list("numFmts", formats),
      list("fonts", fonts),
      list("fills", [pattern("none"), pattern("gray125"), ...fills]),
      list("borders", ["<border/>"]),
      list("cellStyleXfs", ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
      list("cellXfs", cells),
    ].join("");
  }
}
