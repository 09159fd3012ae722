import { FileError, type FileFault, type Question } from "../../files";
import { Refusal } from "../../cells/refusal";
import type { Text } from "../../cells/text";
import { OpenQuestion } from "../../files/settings";
import { messageOf } from "../../functions";
import { surveyPiece } from "./survey-piece";
import { valuePiece } from "./value-piece";

/** The work that a thread can be given. Each takes and gives plain data. */
const TASKS = { surveyPiece, valuePiece };

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskOutput<Name extends TaskName> = ReturnType<(typeof TASKS)[Name]>;

/** An error loses its class between threads, so it travels as data. */
export type Reply = { output: unknown } | { question: Question } | { failure: Text; fault?: FileFault };

export function perform(name: TaskName, input: unknown): Reply {
  try {
    return { output: TASKS[name](input as never) };
  } catch (error) {
    if (error instanceof OpenQuestion) return { question: error.question };
    return error instanceof FileError ? { failure: error.text, fault: error.fault } : { failure: messageOf(error) };
  }
}

export function outputIn(reply: Reply): unknown {
  if ("output" in reply) return reply.output;
  if ("question" in reply) throw new OpenQuestion(reply.question);
  throw reply.fault ? new FileError(reply.fault, reply.failure.en, reply.failure.es) : new Refusal(reply.failure);
}
