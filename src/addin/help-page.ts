import { marked } from "marked";
import { type Language, text } from "../cells/text";

const TITLE = text("RES function reference", "Referencia de funciones de RES");
const STYLE = `body{font:16px/1.5 "Segoe UI",system-ui,sans-serif;max-width:56rem;margin:2rem auto;padding:0 1rem;color:#242424}
h1{margin-top:3rem}h2{margin-top:2.5rem;border-top:1px solid #ddd;padding-top:1rem}a{color:#0f548c}
table{border-collapse:collapse;margin:1rem 0;width:100%}td,th{border:1px solid #ddd;padding:.3rem .6rem;text-align:left;vertical-align:top}
pre{background:#f5f5f5;padding:.8rem;overflow-x:auto}code{font-size:.9em}`;

/** The page that Excel's help links open, from Markdown. A function's heading is the anchor of its link. */
export function helpPage(markdown: string, language: Language): string {
  const body = marked.parse(markdown, { async: false }).replace(/<h2>([A-Z]+)<\/h2>/g, '<h2 id="$1">$1</h2>');
  return `<!doctype html>
<html lang="${language}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${TITLE[language]}</title>
<style>${STYLE}</style>
<main><h1>${TITLE[language]}</h1>
${body}</main>
</html>
`;
}
