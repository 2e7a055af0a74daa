// The worker's end of the queue. Runs are made on threads, so this one is always free to renew the locks.
import { setTimeout as sleep } from "node:timers/promises";
import { ModelError, withOptional } from "@loopwire/core";
import type { Answer } from "../experiment.ts";
import { loadLibrary } from "../model-data.ts";
import { threadCount } from "../pool/open-pool.ts";
import { Threads } from "../pool/threads.ts";
import { openJob, QUEUE_NAME } from "./job.ts";

export interface ServeOptions {
  readonly queue: string;
  readonly workers?: number;
  readonly blocks?: readonly string[];
  /** How long the jobs of a worker that has gone silent stay its own, in s. */
  readonly lease?: number;
}

export interface Server {
  readonly address: string;
  readonly threads: number;
  /** Gives the jobs in hand a moment to finish, and puts the rest back on the queue. */
  close(): Promise<void>;
}

const DEFAULT_LEASE = 15;
/** A job that has outlived this many workers may be what ends them, so it fails. */
const MAX_LOSSES = 5;
/** In ms. */
const RETRY = 1000;
/** On closing, in ms: how long the jobs in hand may go on, and how long Redis then has to take the rest back. */
const [GRACE, FAREWELL] = [400, 300];

export async function serve(
  { queue, workers, blocks = [], lease = DEFAULT_LEASE }: ServeOptions,
  notify: (message: string) => void,
): Promise<Server> {
  const concurrency = threadCount(workers, 1);
  if (!(lease >= 1 && lease <= 3600)) throw new ModelError(`the lease must be from 1 to 3600 s, but is ${lease}.`);
  await loadLibrary(blocks);
  const [{ UnrecoverableError, WaitingError, Worker }, { causeOf, connect }] = await Promise.all([
    withOptional("bullmq", import("bullmq")),
    withOptional("ioredis", import("./connect.ts")),
  ]);
  const { redis, address } = await connect(queue, notify);
  const threads = new Threads(blocks);
  const abandonments = new Set<() => void>();
  /** Nothing, if the worker closes first. */
  const run = ({ task, points }: ReturnType<typeof openJob>): Promise<Answer | void> =>
    new Promise((resolve, reject) => {
      abandonments.add(resolve);
      void threads
        .run(task, points)
        .then(resolve, reject)
        .finally(() => abandonments.delete(resolve));
    });
  const worker = new Worker(
    QUEUE_NAME,
    async (job, token) => {
      try {
        const answer = await run(openJob(job.data));
        if (answer) return answer;
        // It is nobody's fault, so it counts as neither an attempt nor a loss.
        await job.moveToWait(token);
        throw new WaitingError();
      } catch (error) {
        // Any worker would refuse it again, whereas a thread that died is worth another attempt.
        throw error instanceof ModelError ? new UnrecoverableError(error.message) : error;
      }
    },
    {
      connection: redis,
      concurrency,
      lockDuration: Math.round(1000 * lease),
      lockRenewTime: Math.round(250 * lease),
      stalledInterval: Math.round(500 * lease),
      maxStalledCount: MAX_LOSSES,
      runRetryDelay: RETRY,
    },
  );
  worker.on("failed", (_, { message }) => notify(`a job failed: ${message}`));
  let told: string | undefined;
  let resting: NodeJS.Timeout | undefined;
  worker.on("completed", () => (told = undefined));
  worker.on("error", (error) => {
    // While Redis is away, every attempt to reach it is an error, and the connection has said so once.
    if (redis.status !== "ready" || "syscall" in error) return;
    if (causeOf(error) !== told) notify(`${address}: ${(told = causeOf(error))}.`);
    // When Redis refuses a command, BullMQ sends it again at once, thousands of times a second.
    if (error.name !== "ReplyError" || worker.isPaused()) return;
    void worker.pause(true);
    resting = setTimeout(() => void worker.resume(), RETRY);
  });
  return {
    address,
    threads: concurrency,
    async close() {
      clearTimeout(resting);
      const closed = worker.close(redis.status !== "ready");
      const closedOrAfter = (ms: number): Promise<void> => Promise.race([closed, sleep(ms, undefined, { ref: false })]);
      await closedOrAfter(GRACE);
      for (const abandon of abandonments) abandon();
      await closedOrAfter(FAREWELL);
      redis.disconnect();
      await threads.close();
    },
  };
}
