import { BooleanNumber } from "@univerjs/core";
import { FunctionType, type IFunctionInfo, type IFunctionParam } from "@univerjs/engine-formula";
import { reportCall } from "../addin/call-watch";
import { recordError } from "../addin/recent-errors";
import { label } from "../cells/keys";
import { text, type Language } from "../cells/text";
import { catalogue, evaluate, messageOf, type FunctionDefinition } from "../functions";
import { helpFor } from "../functions/help";
import type { Calculate } from "../workbook/univer/custom-functions";

const OPTIONS = text("options", "opciones");

function calculation({ id, args: keys }: FunctionDefinition): Calculate {
  return async (args, address) => {
    reportCall({ id, data: args.slice(0, keys.length), options: args.slice(keys.length) });
    try {
      return (await evaluate(id, args)).cells;
    } catch (error) {
      // Univer's errors carry no message, so the pane's list is the only place to read it.
      recordError({ id, address, text: messageOf(error) });
      throw error;
    }
  };
}

/** Every RES function under its name in a formula. */
export const sheetFunctions: ReadonlyMap<string, Calculate> = new Map(
  catalogue.map((definition) => [`RES.${definition.id}`, calculation(definition)]),
);

function parameter(name: string, detail: string, isRequired: boolean): IFunctionParam {
  const { TRUE, FALSE } = BooleanNumber;
  return { name, detail, example: name, require: isRequired ? TRUE : FALSE, repeat: isRequired ? FALSE : TRUE };
}

/** The help that Univer shows while a formula is typed. */
export function describeFunctions(language: Language): IFunctionInfo[] {
  return catalogue.map((definition) => {
    const options = [...Object.keys(definition.options), "get"].map((key) => label(key)[language]);
    return {
      functionName: `RES.${definition.id}`,
      functionType: FunctionType.User,
      description: definition.summary[language],
      abstract: definition.summary[language],
      functionParameter: [
        ...definition.args.map((key) => parameter(label(key)[language], helpFor(definition, key)[language], true)),
        parameter(OPTIONS[language], options.join(", "), false),
      ],
    };
  });
}
