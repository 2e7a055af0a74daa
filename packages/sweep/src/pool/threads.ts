import { Worker } from "node:worker_threads";
import { ModelError } from "@loopwire/core";
import type { Answer, Point } from "../experiment.ts";
import { PoolError } from "./pool.ts";

/** A task is a model and an experiment, as JSON text. It is left out if it is that of the thread's last request. */
export interface Request {
  readonly task?: string;
  readonly points: readonly Point[];
}

export type Reply = { readonly answer: Answer } | { readonly refusal: string };

interface Thread {
  readonly worker: Worker;
  task?: string;
  pending?: { resolve(answer: Answer): void; reject(error: Error): void };
}

/** The build puts it beside this code. */
const SCRIPT = new URL("sweep-thread.js", import.meta.url);

/** Worker threads, one for each batch that is under way. They start when first needed, and then stay. */
export class Threads {
  readonly #threads = new Set<Thread>();

  /** `modules` export the user's own blocks. */
  constructor(private readonly modules: readonly string[]) {}

  run(task: string, points: readonly Point[]): Promise<Answer> {
    const thread = [...this.#threads].find(({ pending }) => !pending) ?? this.#start();
    return new Promise((resolve, reject) => {
      thread.pending = { resolve, reject };
      thread.worker.postMessage({ task: thread.task === task ? undefined : task, points } satisfies Request);
      thread.task = task;
    });
  }

  async close(): Promise<void> {
    const threads = [...this.#threads];
    for (const thread of threads) thread.pending = undefined;
    this.#threads.clear();
    await Promise.all(threads.map(({ worker }) => worker.terminate()));
  }

  #start(): Thread {
    // A thread inherits Node's flags, but cannot start with this one.
    const execArgv = process.execArgv.some((flag) => flag.startsWith("--input-type")) ? [] : undefined;
    const thread: Thread = { worker: new Worker(SCRIPT, { workerData: this.modules, execArgv }) };
    const end = (reason: string): void => {
      this.#threads.delete(thread);
      thread.pending?.reject(new PoolError(`a worker thread ended: ${reason}`));
    };
    thread.worker
      .on("message", (reply: Reply) => {
        const { pending } = thread;
        thread.pending = undefined;
        if ("answer" in reply) pending?.resolve(reply.answer);
        else pending?.reject(new ModelError(reply.refusal));
      })
      .on("error", (error: unknown) => end(error instanceof Error ? error.message : String(error)))
      .on("exit", (status) => end(`it exited with status ${status}.`));
    this.#threads.add(thread);
    return thread;
  }
}
