/**
 * Files to tables, in two steps that work in a browser and in Node alike:
 *
 *     const source = await openFile(bytes, name, { signal, onProgress }); // or openText(pasted)
 *     const reading = recognise(source, choices); // again whenever a choice changes
 *
 * A reading has the clean `table`, or else the `questions` to put to the user or the `problem` to show.
 */
export { FileError, type FileFault } from "./file-error";
export { KIND_LABELS } from "./labels";
export { checkLimit, FILE_LIMITS } from "./limits";
export { openFile, openText, type TextOptions } from "./open";
export { recognise } from "./recognise";
export * from "./types";
