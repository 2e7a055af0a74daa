import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import { ModelError, withOptional } from "@loopwire/core";
import { checkWhole } from "../check.ts";
import { loadLibrary, portable } from "../model-data.ts";
import type { Prepared } from "../prepare.ts";
import { runnerOf } from "../run/runner.ts";
import type { Pool } from "./pool.ts";
import { Threads } from "./threads.ts";

export interface PoolOptions {
  /** How many threads: by default, one for each core. With 0 the runs are made in this one, which suits any diagram. */
  readonly workers?: number;
  /** The modules that export your own blocks, as paths or file: URLs. Each thread loads them. */
  readonly blocks?: readonly (string | URL)[];
  /** The redis:// or rediss:// address of a queue that `loopwire worker` serves, in place of threads. */
  readonly queue?: string;
}

export const threadCount = (workers: number | undefined, least: number): number =>
  checkWhole("workers", workers ?? availableParallelism(), least, 1024);

/** How long runs in the calling thread keep the event loop waiting, in ms. */
const TURN = 10;

function inThisThread({ part, experiment }: Prepared): Pool {
  const runner = runnerOf(part, experiment);
  let isClosed = false;
  return {
    width: 1,
    batchTime: 0.01,
    async run(points) {
      const work = runner(points);
      for (await setImmediate(); !isClosed; await setImmediate()) {
        const pause = performance.now() + TURN;
        for (let step = work.next(); ; step = work.next()) {
          if (step.done) return step.value;
          if (performance.now() > pause) break;
        }
      }
      // The batch was abandoned, and nobody waits for it.
      return new Promise<never>(() => undefined);
    },
    close: async () => void (isClosed = true),
  };
}

/** `notify` is told when a queue has no workers, or is out of reach for a while. */
export async function openPool(
  prepared: Prepared,
  { workers, blocks = [], queue }: PoolOptions,
  notify: (message: string) => void = () => undefined,
): Promise<Pool> {
  if (queue !== undefined && workers !== undefined)
    throw new ModelError("with a queue, each worker chooses its own number of threads. Leave out workers.");
  const width = threadCount(workers, 0);
  if (width === 0) return inThisThread(prepared);
  const modules = blocks.map(String);
  const model = portable(prepared.part, await loadLibrary(modules));
  const task = `{"model":${model},"experiment":${JSON.stringify(prepared.experiment)}}`;
  if (queue !== undefined)
    return (await withOptional("bullmq", import("../queue/queue-pool.ts"))).openQueue(queue, task, notify);
  const threads = new Threads(modules);
  return { width, batchTime: 0.1, run: (points) => threads.run(task, points), close: () => threads.close() };
}
