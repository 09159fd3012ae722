import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";

/** The browser keeps the sheet's work by address, so the port stays the same from one day to the next. */
export const DEFAULT_PORT = 3100;
const LOOPBACK = "127.0.0.1";
const OWN_HOST = /^(localhost|127\.0\.0\.1)(:\d+)?$/;
/** Names of plain characters, none starting with a dot, so that no path leads out of the folder. */
const PLAIN_PATH = /^(\/[\w-][\w.-]*)+$/;
const TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".png": "image/png",
  ".svg": "image/svg+xml",
};

async function respond(
  folder: string,
  { headers, url = "/" }: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  if (!OWN_HOST.test(headers.host ?? ""))
    return void response.writeHead(403).end("This server answers only to localhost.");
  const [asked] = url.split("?");
  const path = asked === "/" ? "/sheet.html" : asked;
  const type = TYPES[extname(path)];
  const body = type && PLAIN_PATH.test(path) ? await readFile(join(folder, path)).catch(() => undefined) : undefined;
  if (!body) return void response.writeHead(404).end("Not found.");
  response
    .writeHead(200, { "Content-Type": type, "Cache-Control": "no-cache", "X-Content-Type-Options": "nosniff" })
    .end(body);
}

/** Serves the embedded sheet from the built folder, to this machine only. Port 0 takes any free port. */
export async function serve(folder: string, port: number): Promise<{ server: Server; url: string }> {
  const server = createServer((request, response) => void respond(folder, request, response));
  await once(server.listen(port, LOOPBACK), "listening");
  return { server, url: `http://localhost:${(server.address() as AddressInfo).port}/` };
}

/** Where no browser opens, the address has been printed anyway. */
export function openInBrowser(url: string): void {
  const opener = process.platform === "win32" ? "explorer" : process.platform === "darwin" ? "open" : "xdg-open";
  spawn(opener, [url], { detached: true, stdio: "ignore" })
    .on("error", () => undefined)
    .unref();
}
