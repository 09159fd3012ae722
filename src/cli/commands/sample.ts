import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { Command } from "commander";
import { languageFor, refusal } from "../messages";
import { writeOutput } from "../output";

export function sampleCommand(): Command {
  return new Command("sample")
    .description("write three small workbooks of made-up data, to try res audit without Excel")
    .argument("<folder>", "where to write them; it is created if need be")
    .action(run);
}

async function run(folder: string, _: unknown, command: Command): Promise<void> {
  const { sampleFiles } = await import("../../audit/sample");
  const files = (await sampleFiles(languageFor(command))).map(({ name, bytes }) => ({
    path: join(folder, name),
    bytes,
  }));
  const taken = files.find(({ path }) => existsSync(path))?.path;
  if (taken)
    throw refusal(`${taken} already exists. Choose another folder.`, `${taken} ya existe. Elija otra carpeta.`);
  mkdirSync(folder, { recursive: true });
  for (const { path, bytes } of files) {
    await writeOutput(path, [bytes]);
    console.log(path);
  }
}
