import type { Language, Text } from "../../cells/text";
import { isError, type Value } from "../../workbook/workbook";
import { escaped } from "../markup";
import { WORDS } from "./words";

/** Markup that is safe to put in a page. Anything else is escaped on its way in, so a workbook's text stays text. */
export class Html {
  constructor(readonly markup: string) {}
}

export type Piece = Html | string | number | false | undefined | readonly Piece[];

function markupOf(piece: Piece): string {
  if (piece instanceof Html) return piece.markup;
  if (Array.isArray(piece)) return piece.reduce((markup: string, one: Piece) => markup + markupOf(one), "");
  return piece === false || piece === undefined ? "" : escaped(String(piece));
}

/** A template tag. It is not named `html`, which the formatter would fill with white space. */
export function h(words: TemplateStringsArray, ...pieces: Piece[]): Html {
  return new Html(words.reduce((markup, word, i) => markup + markupOf(pieces[i - 1]) + word));
}

const STYLE = new Html(`
body{max-width:1100px;margin:0 auto;padding:16px 24px 48px;font:14px/1.45 "Segoe UI",system-ui,sans-serif;color:#1b1b1b;background:#fff}
h1,h2{color:#12395b}h1{font-size:22px}h2{margin:28px 0 8px;font-size:17px}h3{margin:12px 0 4px;font-size:14px;font-weight:400;font-style:italic}
code{font:13px Consolas,monospace}code,dd,li{overflow-wrap:anywhere}
dl{display:grid;grid-template-columns:max-content 1fr;gap:2px 16px}dt,.aside{color:#555}dd{margin:0}
.scroll{overflow:auto}details .scroll{max-height:440px}table{border-collapse:collapse;margin:4px 0}
th,td{padding:3px 10px;border-bottom:1px solid #ddd;text-align:left;vertical-align:top}th{position:sticky;top:0;background:#dde8f3}
.n{text-align:right;white-space:nowrap;font-variant-numeric:tabular-nums}
.verdict{padding:10px 14px;border-radius:4px;font-size:16px;font-weight:600}.tag{padding:1px 8px;border-radius:9px;white-space:nowrap}
.agrees,.same,.intact{color:#0b3d1e;background:#e2f0d9}.differs,.edited,.missing{color:#8a1111;background:#fde3e3}
.incomplete,.not_checked,.changed{color:#5c2400;background:#fff4ce}
details{margin:6px 0;padding:6px 10px;border:1px solid #ddd;border-radius:4px}summary{cursor:pointer}
@media print{details .scroll{max-height:none}}`);

const SMALLEST_GROUPED = 1e4;
const DIFFERENCE_DIGITS = 10;

/** A value as a language writes it, with every digit that it has. */
export function shownValue(value: Value, language: Language): string {
  if (value === null) return WORDS.blank[language];
  if (isError(value)) return value.error;
  if (typeof value === "boolean") return { en: ["FALSE", "TRUE"], es: ["FALSO", "VERDADERO"] }[language][Number(value)];
  if (typeof value === "string") return value;
  if (Math.abs(value) < SMALLEST_GROUPED) return language === "es" ? String(value).replace(".", ",") : String(value);
  const [thousands, decimal] = language === "es" ? [".", ","] : [",", "."];
  const [whole, fraction] = String(value).split(".");
  const grouped = whole.replace(/\B(?=(\d{3})+$)/g, thousands);
  return fraction ? grouped + decimal + fraction : grouped;
}

/** The parts that both reports are made of, in one language. */
export class Page {
  constructor(readonly language: Language) {}

  say(words: Text): string {
    return words[this.language];
  }

  tag(kind: string, words: Text): Html {
    return h`<span class="tag ${kind}">${this.say(words)}</span>`;
  }

  heading(words: Text): Html {
    return h`<h2>${this.say(words)}</h2>`;
  }

  list(items: readonly string[]): Piece {
    return items.length > 0 && h`<ul>${items.map((item) => h`<li>${item}</li>`)}</ul>`;
  }

  facts(facts: readonly (readonly [Text, Piece])[]): Html {
    return h`<dl>${facts.map(([name, value]) => h`<dt>${this.say(name)}</dt><dd>${value}</dd>`)}</dl>`;
  }

  table(headers: readonly Text[], rows: readonly (readonly (Value | Html)[])[]): Html {
    const cell = (value: Value | Html): string => {
      if (typeof value === "number") return `<td class="n">${shownValue(value, this.language)}</td>`;
      return `<td>${value instanceof Html ? value.markup : escaped(shownValue(value, this.language))}</td>`;
    };
    const head = headers.length > 0 && h`<tr>${headers.map((header) => h`<th>${this.say(header)}</th>`)}</tr>`;
    const body = new Html(rows.map((row) => `<tr>${row.map(cell).join("")}</tr>`).join(""));
    return h`<div class="scroll" tabindex="0"><table>${head}${body}</table></div>`;
  }

  /** The whole page. It runs no script and loads nothing. */
  document(title: Text, subject: string, body: Piece): string {
    return h`<!doctype html>
<html lang="${this.language}"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${this.say(title)}: ${subject}</title><style>${STYLE}</style></head>
<body><main><h1>RES · ${this.say(title)}</h1>${body}</main></body></html>
`.markup;
  }
}

/** The second less the first, where both are numbers, without the noise of the subtraction. */
export function gap(from: Value, to: Value): Value {
  return typeof from === "number" && typeof to === "number" ? Number((to - from).toPrecision(DIFFERENCE_DIGITS)) : "";
}
