import { spawn, spawnSync, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { get, type IncomingMessage } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { serve } from "../../src/cli/serve";

const DIST = join(__dirname, "../../dist");
const command = (port: string) => [join(DIST, "cli.js"), "serve", "--no-open", "--lang", "en", "--port", port];
let server: ChildProcess;
let port: string;

async function request(path: string, host = `localhost:${port}`) {
  const [response] = (await once(get({ host: "127.0.0.1", port, path, headers: { host } }), "response")) as [
    IncomingMessage,
  ];
  return { status: response.statusCode, body: await text(response) };
}

beforeAll(async () => {
  server = spawn(process.execPath, command("0"));
  port = /localhost:(\d+)/.exec(String(await once(server.stdout!, "data")))![1];
});
afterAll(() => void server.kill());

describe("res serve", () => {
  test("serves the embedded sheet and its help", async () => {
    expect(await request("/?lang=en")).toEqual({ status: 200, body: expect.stringContaining("sheet.js") });
    for (const path of ["/sheet.js", "/assets/icon-32.png", "/help/es.html"])
      expect((await request(path)).status).toBe(200);
  });

  test("serves nothing outside its folder, and nothing under another host's name", async () => {
    for (const path of [
      "/../webpack.config.js",
      "/%2e%2e/webpack.config.js",
      "/..\\webpack.config.js",
      "/missing.js",
    ]) {
      expect((await request(path)).status).toBe(404);
    }
    expect((await request("/", "example.com")).status).toBe(403);
  });

  test("listens on the loopback address only", async () => {
    const { server: own } = await serve(DIST, 0);
    expect(own.address()).toMatchObject({ address: "127.0.0.1" });
    own.close();
  });

  test("says when its port is taken", () => {
    const { status, stderr } = spawnSync(process.execPath, command(port), { encoding: "utf8" });
    expect([status, stderr]).toEqual([1, expect.stringContaining(`Port ${port} is in use`)]);
  });
});
