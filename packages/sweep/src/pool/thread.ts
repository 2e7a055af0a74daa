// A worker thread. It loads the modules that its own process names, and takes all else as data.
import { parentPort, workerData } from "node:worker_threads";
import { ModelError } from "@loopwire/core";
import * as z from "zod";
import { experimentSchema, shaped } from "../experiment.ts";
import { loadLibrary, partFrom } from "../model-data.ts";
import { type Runner, runnerOf } from "../run/runner.ts";
import type { Reply, Request } from "./threads.ts";

/** A worker on a queue may serve several sweeps in turn. */
const KEPT = 4;

const taskSchema = z.object({ model: z.unknown(), experiment: experimentSchema });
const library = await loadLibrary(workerData as string[]);
const runners = new Map<string, Runner>();
let current = "";

function open(task: string): Runner {
  const damaged = (where: string): ModelError => new ModelError(`the task is damaged, ${where}.`);
  const { model, experiment } = shaped(taskSchema, JSON.parse(task), damaged);
  const runner = runnerOf(partFrom(model, library), experiment);
  return (points) => {
    if ([experiment.reference, ...points].some(({ length }) => length !== experiment.names.length))
      throw damaged("as a point has too few values or too many");
    return runner(points);
  };
}

function reply({ task = current, points }: Request): Reply {
  current = task;
  try {
    if (!runners.has(task)) runners.set(task, open(task));
    if (runners.size > KEPT) runners.delete(runners.keys().next().value!);
    const work = runners.get(task)!(points);
    let step = work.next();
    while (!step.done) step = work.next();
    return { answer: step.value };
  } catch (error) {
    if (error instanceof ModelError || error instanceof SyntaxError) return { refusal: error.message };
    throw error;
  }
}

parentPort!.on("message", (request: Request) => parentPort!.postMessage(reply(request)));
