import type { Injector } from "@univerjs/core";
import { ISheetClipboardService, PREDEFINED_HOOK_NAME_PASTE } from "@univerjs/sheets-ui";
import { decimalMarkOf } from "../cells/number-text";
import type { Language } from "../cells/text";
import { MARKS, withDecimalMark, withIsoDate } from "./typed-text";

/** The pasted cells themselves say which decimal mark they use, where they can. */
function rewriterFor(cells: readonly string[], language: Language): (cell: string) => string {
  const usual = decimalMarkOf(cells) ?? MARKS[language];
  return (cell) => withDecimalMark(language === "es" ? withIsoDate(cell) : cell, usual, ".");
}

function pastedText(plain: string, language: Language): string {
  const cell = /[^\t\r\n]+/g;
  return plain.replace(cell, rewriterFor(plain.match(cell) ?? [], language));
}

function pastedHtml(html: string, language: Language): string {
  const page = new DOMParser().parseFromString(html, "text/html");
  const cells = page.querySelector("td") ? [...page.querySelectorAll("td")] : [page.body];
  const texts = cells.map(({ textContent }) => textContent ?? "");
  const rewrite = rewriterFor(texts, language);
  const changed = cells.filter((cell, index) => {
    const wanted = rewrite(texts[index]);
    if (wanted !== texts[index]) cell.textContent = wanted;
    return wanted !== texts[index];
  });
  return changed.length > 0 ? page.documentElement.outerHTML : html;
}

export function readPastedNumbers(injector: Injector, language: Language): void {
  const clipboard = injector.get(ISheetClipboardService);
  const [byKeyboard, byMenu] = [clipboard.legacyPaste.bind(clipboard), clipboard.paste.bind(clipboard)];
  clipboard.legacyPaste = (html, plain, ...rest) =>
    byKeyboard(html && pastedHtml(html, language), plain && pastedText(plain, language), ...rest);
  const readers: Record<string, typeof pastedText | undefined> = { "text/html": pastedHtml, "text/plain": pastedText };
  clipboard.paste = (item, ...rest) => {
    const getType = async (type: string): Promise<Blob> => {
      const [blob, read] = [await item.getType(type), readers[type]];
      return read ? new Blob([read(await blob.text(), language)], { type }) : blob;
    };
    return byMenu({ types: item.types, presentationStyle: item.presentationStyle, getType }, ...rest);
  };
}

/** With Ctrl+Shift+V the browser hands over only the text as shown, which is rounded. This pastes the cells' values. */
export function pasteWholeValues(injector: Injector): void {
  const clipboard = injector.get(ISheetClipboardService);
  const [generate, paste] = [clipboard.generateCopyContent.bind(clipboard), clipboard.legacyPaste.bind(clipboard)];
  let copied: ReturnType<typeof generate>;
  clipboard.generateCopyContent = (...args) => (copied = generate(...args));
  clipboard.legacyPaste = (html, plain, ...rest) =>
    !html &&
    copied &&
    plain?.replaceAll("\r", "") === copied.plain.replaceAll("\r", "") &&
    clipboard.copyContentCache().get(copied.copyId)
      ? clipboard.pasteByCopyId(copied.copyId, PREDEFINED_HOOK_NAME_PASTE.SPECIAL_PASTE_VALUE)
      : paste(html, plain, ...rest);
}
