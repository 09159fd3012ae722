import { join } from "node:path";
import { chromium, type Browser, type BrowserContextOptions } from "playwright-core";
import { findBrowser } from "../../scripts/find-browser";

export const ROOT = join(__dirname, "../..");
export const DIST = join(ROOT, "dist");

export function launchBrowser(): Promise<Browser> {
  return chromium.launch({ executablePath: findBrowser() });
}

/** Starts Chromium before the file's tests and closes it after them; each test's pages close with it. */
export function useBrowser(): () => Browser {
  let browser: Browser;
  beforeAll(async () => void (browser = await launchBrowser()));
  afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
  afterAll(() => browser.close());
  return () => browser;
}

/**
 * A page that gets dist/ at `origin` and the npm copy of office.js in place of Microsoft's, without a server.
 * `problems` gathers uncaught errors and requests for anything else, which are stopped.
 */
export async function openPage(browser: Browser, origin: string, options: BrowserContextOptions) {
  const context = await browser.newContext(options);
  const problems: string[] = [];
  const folders = {
    [`${origin}/`]: DIST,
    "https://appsforoffice.microsoft.com/lib/1/hosted/": join(ROOT, "node_modules/@microsoft/office-js/dist"),
  };
  await context.route("**/*", async (route) => {
    const url = route.request().url().split("?")[0];
    const base = Object.keys(folders).find((start) => url.startsWith(start));
    try {
      await route.fulfill({ path: join(folders[base!], url.slice(base!.length)) });
    } catch {
      problems.push(`Unexpected request: ${url}`);
      await route.abort().catch(() => undefined);
    }
  });
  context.on("weberror", (failure) => problems.push(failure.error().stack ?? String(failure.error())));
  return { page: await context.newPage(), problems };
}
