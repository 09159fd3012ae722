import { optionKeysOf } from "../../cells/call/settings";
import { namesOf } from "../../cells/keys";
import { fold } from "../../cells/keys/names";
import type { Text } from "../../cells/text";
import { catalogue, type FunctionDefinition } from "../../functions";

const both = (words: Text | undefined): string => (words ? `${words.en} ${words.es}` : "");

/** What a function can be found by, the most telling first. */
function fieldsOf(definition: FunctionDefinition): string[] {
  const { id, summary, details, source, args, results } = definition;
  const keys = [...args, ...optionKeysOf(definition), ...results].flatMap(namesOf);
  return [`res.${id}`, both(summary), keys.join(" "), `${both(details)} ${both(source)}`].map(fold);
}

/** The functions that have every word of the query, in either language and whatever its accents; the best first. */
export function findFunctions(query: string): FunctionDefinition[] {
  const words = fold(query).split("_").filter(Boolean);
  const ranked = catalogue.flatMap((definition) => {
    const fields = fieldsOf(definition);
    const ranks = words.map((word) => fields.findIndex((field) => field.includes(word)));
    const isNamed = [definition.id, `RES.${definition.id}`].includes(words.join("").toUpperCase());
    return ranks.includes(-1) ? [] : [{ definition, rank: isNamed ? -1 : ranks.reduce((sum, rank) => sum + rank, 0) }];
  });
  return ranked.sort((one, other) => one.rank - other.rank).map(({ definition }) => definition);
}
