import { Worker } from "node:worker_threads";
import { Observable, takeWhile } from "rxjs";
import type { Finding, FromSearch, Task } from "../../worker/search.ts";
import { isInstallUnchanged, RESTART_NEEDED } from "../installed-files.ts";
import { MAX_HEAP_MB } from "../thread.ts";

/** The build puts the thread's script beside this one. */
const SCRIPT = new URL("node-red-search.js", import.meta.url);

function threadFor(task: Task): Worker {
  if (!isInstallUnchanged()) throw new Error(RESTART_NEEDED);
  try {
    return new Worker(SCRIPT, { workerData: task, resourceLimits: { maxOldGenerationSizeMb: MAX_HEAP_MB } });
  } catch (cause) {
    throw new Error("a problem must be plain data, as JSON would give.", { cause });
  }
}

/** The searches of one node. Each has a thread, which starts once the last has gone, so that a burst of problems starts few. */
export class SearchThreads {
  #gone: Promise<unknown> = Promise.resolve();

  /** Unsubscribing ends the thread. `warn` is told what was assumed in reading the problem. */
  search(task: Task, warn: (text: string) => void): Observable<Finding> {
    return new Observable<Finding>((subscriber) => {
      const crash = (cause: string): void => subscriber.error(new Error(`the search stopped: ${cause}`));
      const start = (): void => {
        if (subscriber.closed) return;
        const worker = threadFor(task);
        worker.on("message", (message: FromSearch | { readonly warning: string }) => {
          if ("warning" in message) warn(message.warning);
          else if ("failure" in message) subscriber.error(new Error(message.failure));
          else subscriber.next(message);
        });
        worker.on("error", (error: Error) => crash(error.message));
        worker.on("exit", (code) => crash(`exit code ${code}`));
        worker.unref();
        subscriber.add(() => (this.#gone = worker.terminate()));
      };
      this.#gone.then(start).catch((error: unknown) => subscriber.error(error));
    }).pipe(takeWhile(({ stage }) => stage !== "advised", true));
  }
}
