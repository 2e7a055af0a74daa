import { Worker } from "node:worker_threads";
import { Observable, takeWhile } from "rxjs";
import type { Finding, FromSearch, Task } from "../../worker/search.ts";
import { MAX_HEAP_MB } from "../thread.ts";

/** The build puts the thread's script beside this one. */
const SCRIPT = new URL("node-red-search.js", import.meta.url);

/** Each subscription has a thread, which unsubscribing ends at once. */
export const searchInThread = (task: Task): Observable<Finding> =>
  new Observable<Finding>((subscriber) => {
    const worker = new Worker(SCRIPT, { workerData: task, resourceLimits: { maxOldGenerationSizeMb: MAX_HEAP_MB } });
    const crash = (cause: string): void => subscriber.error(new Error(`the search stopped: ${cause}`));
    worker.on("message", (message: FromSearch) =>
      "failure" in message ? subscriber.error(new Error(message.failure)) : subscriber.next(message),
    );
    worker.on("error", (error: Error) => crash(error.message));
    worker.on("exit", (code) => crash(`exit code ${code}`));
    worker.unref();
    return () => void worker.terminate();
  }).pipe(takeWhile(({ stage }) => stage !== "advised", true));
