import { Command, InvalidArgumentError } from "commander";
import { text } from "../../cells/text";
import { languageFor, refusal } from "../messages";
import { DEFAULT_PORT, openInBrowser, serve } from "../serve";

const LAST_PORT = 65_535;

function parsePort(typed: string): number {
  if (!/^\d+$/.test(typed) || Number(typed) > LAST_PORT)
    throw new InvalidArgumentError(`Give a number from 0 to ${LAST_PORT}.`);
  return Number(typed);
}

async function run({ port, open }: { port: number; open: boolean }, command: Command): Promise<void> {
  const { url } = await serve(__dirname, port).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "EADDRINUSE") throw error;
    throw refusal(
      `Port ${port} is in use. If RES is already running, open http://localhost:${port}/; otherwise choose another with --port.`,
      `El puerto ${port} está ocupado. Si RES ya está en marcha, abra http://localhost:${port}/; si no, elija otro con --port.`,
    );
  });
  console.log(
    text(`The sheet is at ${url} (Ctrl+C stops it)`, `La hoja está en ${url} (Ctrl+C la detiene)`)[
      languageFor(command)
    ],
  );
  if (open) openInBrowser(url);
}

export function serveCommand(): Command {
  return new Command("serve")
    .description("open the embedded sheet, with the RES functions and the pane, on this machine only")
    .option(
      "--port <number>",
      "the browser keeps your work for each port apart; 0 takes any free one",
      parsePort,
      DEFAULT_PORT,
    )
    .option("--no-open", "print the address without opening a browser")
    .action(run);
}
