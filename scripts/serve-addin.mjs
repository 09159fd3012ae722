// Serves dist/ at the manifest's address, with the development certificate.
import { join } from "node:path";
import certificates from "office-addin-dev-certs";
import webpack from "webpack";
import WebpackDevServer from "webpack-dev-server";
import { ROOT } from "./run.mjs";

const options = {
  host: "localhost",
  port: 3000,
  server: { type: "https", options: await certificates.getHttpsServerOptions() },
  static: { directory: join(ROOT, "dist"), watch: false, serveIndex: false },
  // Excel on the web fetches the metadata and the icons from its own origin.
  allowedHosts: ["localhost"],
  headers: { "Access-Control-Allow-Origin": "*", "Cache-Control": "no-cache" },
  client: false,
  hot: false,
  webSocketServer: false,
};

await new WebpackDevServer(options, webpack({ mode: "none", entry: {}, stats: "none" })).start();
console.log("The add-in is served. In Excel on the web, upload manifest.xml: see docs/deployment.md. Ctrl+C stops it.");
