import { Command } from "commander";
import packageFile from "../../package.json";
import { auditCommand } from "./commands/audit";
import { callCommand } from "./commands/call";
import { readCommand } from "./commands/read";
import { sampleCommand } from "./commands/sample";
import { serveCommand } from "./commands/serve";
import { workingCommand } from "./commands/working";
import { languageOption, reportFailure } from "./messages";

/** One file a command. */
const COMMANDS: readonly (() => Command)[] = [
  callCommand,
  readCommand,
  auditCommand,
  workingCommand,
  sampleCommand,
  serveCommand,
];

const program = new Command("res")
  .description("Insurance reserves: the functions of the RES add-in, from a shell.")
  .version(packageFile.version)
  .addOption(languageOption())
  .configureHelp({ showGlobalOptions: true });
for (const command of COMMANDS) program.addCommand(command().configureHelp({ showGlobalOptions: true }));

// A reader such as `head` may close the pipe before the end, which is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") reportFailure(error, program);
  process.exit();
});

program.parseAsync().catch((error: unknown) => reportFailure(error, program));
