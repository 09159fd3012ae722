/** The browser needs the address for a while after the click. */
const DOWNLOAD_MS = 60_000;

/** Hands the user a file that was made in the page. */
export function download(name: string, content: string, type: string): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS);
}
