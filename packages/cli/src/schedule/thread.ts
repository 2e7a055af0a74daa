// A worker thread that makes one search, and posts each result.
import { parentPort, workerData } from "node:worker_threads";
import { type Message, resultsOf, type Task } from "./task.ts";

const post = (message: Message): void => parentPort!.postMessage(message);

await resultsOf(workerData as Task).forEach((result) => post({ result }));
post({});
