import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { outputIn, perform, type Reply, type TaskInput, type TaskName, type TaskOutput } from "./tasks";

/** With a task waiting behind the one in hand, no thread idles; with no more, memory does not grow with the file. */
const TASKS_A_THREAD = 2;
/** Left alone, V8 lets garbage pile up to many times what a batch needs. */
const THREAD_MEMORY = { maxYoungGenerationSizeMb: 24, maxOldGenerationSizeMb: 256 };

class Thread {
  readonly waiting: { resolve(reply: Reply): void; reject(error: unknown): void }[] = [];
  readonly worker = new Worker(join(__dirname, "cli-worker.js"), { resourceLimits: THREAD_MEMORY })
    .on("message", (reply: Reply) => this.waiting.shift()?.resolve(reply))
    .on("error", (error) => {
      this.failure = error;
      for (const { reject } of this.waiting.splice(0)) reject(error);
    });
  private failure?: Error;

  run(name: TaskName, input: unknown): Promise<Reply> {
    if (this.failure) return Promise.reject(this.failure);
    this.worker.postMessage([name, input]);
    return new Promise((resolve, reject) => this.waiting.push({ resolve, reject }));
  }
}

/** Runs tasks on worker threads or, for a single thread, on this one. */
export class Pool {
  private readonly threads: Thread[];

  constructor(size: number) {
    this.threads = Array.from({ length: size > 1 ? size : 0 }, () => new Thread());
  }

  async run<Name extends TaskName>(name: Name, input: TaskInput<Name>): Promise<TaskOutput<Name>> {
    const idlest = this.threads.toSorted((one, other) => one.waiting.length - other.waiting.length).at(0);
    return outputIn(idlest ? await idlest.run(name, input) : perform(name, input)) as TaskOutput<Name>;
  }

  /** Starts work on a few items ahead, and gives each with its result, in order. So the first fault is the earliest. */
  async *map<Item, Result>(
    items: AsyncIterable<Item>,
    start: (item: Item, at: number) => Promise<Result>,
  ): AsyncGenerator<readonly [Item, Result]> {
    const started: Promise<readonly [Item, Result]>[] = [];
    let count = 0;
    for await (const item of items) {
      const work = start(item, count++).then((result) => [item, result] as const);
      // Its fault is raised in its turn, below.
      work.catch(() => undefined);
      started.push(work);
      if (started.length > this.threads.length * TASKS_A_THREAD) yield await started.splice(0, 1)[0];
    }
    for (const work of started) yield await work;
  }

  async close(): Promise<void> {
    await Promise.all(this.threads.map(({ worker }) => worker.terminate()));
  }
}
