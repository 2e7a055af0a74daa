// The sweep's end of a BullMQ queue. It asks for finished jobs, since an event that comes while the link is down is lost.
import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { type JobsOptions, Queue } from "bullmq";
import { type Answer, answerSchema, type Point, shaped } from "../experiment.ts";
import { type Pool, PoolError } from "../pool/pool.ts";
import { causeOf, connect, type Connection } from "./connect.ts";
import { jobOf, QUEUE_NAME } from "./job.ts";

/** In ms: between two looks at the queue, between two checks that it still has our jobs, and before saying that no worker has come. */
const [POLL, AUDIT, LONELY] = [20, 2000, 5000];
/** In ms: how long Redis may be away before the sweep gives up, and how long it is given to clear up at the end. */
const [PATIENCE, FAREWELL] = [60_000, 500];

/** A sweep removes each job once it has read it. The age, in s, clears those of a sweep that was killed. */
const JOB_OPTIONS: JobsOptions = { attempts: 3, removeOnComplete: { age: 3600 }, removeOnFail: { age: 3600 } };

/** Nothing reads the stream of events, which would keep 10,000 answers. */
const KEPT_EVENTS = 10;

interface Pending {
  readonly points: readonly Point[];
  resolve(answer: Answer): void;
  reject(error: Error): void;
}

class QueuePool implements Pool {
  readonly batchTime = 0.25;
  width = 2;
  readonly #queue: Queue;
  readonly #prefix = randomUUID();
  readonly #pending = new Map<string, Pending>();
  #count = 0;
  #isClosed = false;
  #failure: PoolError | undefined;

  constructor(
    private readonly connection: Connection,
    private readonly task: string,
    private readonly notify: (message: string) => void,
  ) {
    this.#queue = new Queue(QUEUE_NAME, { connection: connection.redis, streams: { events: { maxLen: KEPT_EVENTS } } });
    // The connection reports its own losses, and a command that fails is rejected.
    this.#queue.on("error", () => undefined);
    this.#watch().catch(this.#fail);
  }

  run(points: readonly Point[]): Promise<Answer> {
    return new Promise((resolve, reject) => {
      if (this.#failure) return reject(this.#failure);
      const id = `${this.#prefix}-${this.#count++}`;
      this.#pending.set(id, { points, resolve, reject });
      this.#add(id, points).catch(this.#fail);
    });
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    const ids = [...this.#pending.keys()];
    this.#pending.clear();
    // A job that a worker holds cannot be removed. It goes by its age.
    const removed = Promise.allSettled(ids.map((id) => this.#queue.remove(id)));
    if (this.connection.redis.status === "ready") await Promise.race([removed, sleep(FAREWELL, 0, { ref: false })]);
    this.connection.redis.disconnect();
  }

  /** A second job with the same id is ignored, so a command that is sent again does no harm. */
  async #add(jobId: string, points: readonly Point[]): Promise<void> {
    await this.#queue.add("batch", jobOf(this.task, points), { ...JOB_OPTIONS, jobId });
  }

  readonly #fail = (error: unknown): void => {
    const cause = causeOf(error).replace("Command timed out", `it has not answered for ${PATIENCE / 1000} s`);
    this.#failure ??= error instanceof PoolError ? error : new PoolError(`${this.connection.address}: ${cause}.`);
    for (const { reject } of this.#pending.values()) reject(this.#failure);
  };

  async #watch(): Promise<void> {
    let [audited, served, isLonely] = [performance.now(), performance.now(), false];
    while (!this.#isClosed) {
      const [active, finished] = await Promise.all([
        this.#countInHand(),
        this.#queue.getRanges(["completed", "failed"], 0, -1),
      ]);
      // A job waits for each that is being worked on, so the sweep widens until every worker is busy.
      this.width = 2 * active + 2;
      const ours = finished.filter((id) => this.#pending.has(id));
      await Promise.all(ours.map((id) => this.#collect(id)));
      const now = performance.now();
      if (active > 0 || ours.length > 0) [served, isLonely] = [now, false];
      if (now - served > LONELY && !isLonely) {
        isLonely = true;
        this.notify(`waiting for a worker. Start one with: loopwire worker --queue ${this.connection.address}`);
      }
      if (now - audited > AUDIT) {
        audited = now;
        await Promise.all([...this.#pending].map(([id, { points }]) => this.#restore(id, points)));
        // A Redis that restarts forgets that setting too.
        await this.#queue.trimEvents(KEPT_EVENTS);
      }
      await sleep(POLL);
    }
  }

  /** The job of a worker that has died stays active until another worker comes, but its lock expires. */
  async #countInHand(): Promise<number> {
    const locks = (await this.#queue.getRanges(["active"], 0, -1)).map((id) => this.#queue.toKey(`${id}:lock`));
    return locks.length > 0 ? this.connection.redis.exists(locks) : 0;
  }

  /** A Redis that restarts may forget a job. One that evicts keys may forget its data alone, or only the list that it is on. */
  async #restore(id: string, points: readonly Point[]): Promise<void> {
    const [state, hasData] = await Promise.all([
      this.#queue.getJobState(id),
      this.connection.redis.hexists(this.#queue.toKey(id), "data"),
    ]);
    if (state !== "unknown" && hasData) return;
    await this.#queue.remove(id);
    if (this.#pending.has(id)) await this.#add(id, points);
  }

  /** However often a job was run, its batch is answered once. */
  async #collect(id: string): Promise<void> {
    const job = await this.#queue.getJob(id);
    // One whose data was evicted has failed for that alone, and is yet to be restored.
    if (!job?.finishedOn || Object.keys(job.data).length === 0) return;
    if (job.returnvalue === null) throw new PoolError(`a worker could not run its job: ${job.failedReason}`);
    const answer = shaped(
      answerSchema,
      job.returnvalue,
      (where) => new PoolError(`a worker's answer is damaged, ${where}.`),
    );
    await this.#queue.remove(id);
    this.#pending.get(id)?.resolve(answer);
    this.#pending.delete(id);
  }
}

export const openQueue = async (url: string, task: string, notify: (message: string) => void): Promise<Pool> =>
  new QueuePool(await connect(url, notify, PATIENCE), task, notify);
