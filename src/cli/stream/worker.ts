import { parentPort } from "node:worker_threads";
import { perform, type TaskName } from "./tasks";

parentPort?.on("message", ([name, input]: [TaskName, unknown]) => parentPort?.postMessage(perform(name, input)));
