import { keysNamed, label } from "../keys";
import { fold } from "../keys/names";
import { Refusal } from "../refusal";
import { callMessages } from "../wording/calls";
import { joined } from "../wording/phrase";
import { grid, isOutput, type Item, type Output, type Result } from "./output";

type Parts = Readonly<Record<string, Item | undefined>>;

/** The part of a result that `get` names: `ibnr`, `total.ibnr`, `alpha`, or inside an item, `flows.amount`. */
export function pick({ main, items }: Result, path: string): Output {
  let parts: Parts = { ...partsOf(main), ...items };
  let output = main;
  let listed = [...Object.keys(parts), "notes", "trace"];
  for (const name of findPart(path, parts) ? [path] : path.split(".")) {
    const key = findPart(name, parts);
    if (!key) throw new Refusal(callMessages.unknownPart(path, joined(listed.map(label), ", ")), { name: "get" });
    output = outputOf(parts[key] as Item);
    parts = partsOf(output);
    if (Object.keys(parts).length > 0) listed = Object.keys(parts);
  }
  return output;
}

export function outputOf(item: Item): Output {
  const value = typeof item === "function" ? item() : item;
  return isOutput(value) ? value : grid([[value]]);
}

function partsOf(output: Output): Parts {
  if (output.kind === "figure") return { [output.key]: output.value };
  if (output.kind === "figures") return output.figures;
  if (output.kind !== "table") return {};
  const parts: Record<string, Item> = {};
  for (const [key, values] of Object.entries(output.columns)) parts[key] = { kind: "column", values, key };
  if (output.total) parts.total = { kind: "figures", figures: output.total };
  return parts;
}

function findPart(name: string, parts: Parts): string | undefined {
  const present = Object.keys(parts).filter((key) => parts[key] !== undefined);
  return keysNamed(name).find((key) => present.includes(key)) ?? present.find((key) => fold(key) === fold(name));
}
