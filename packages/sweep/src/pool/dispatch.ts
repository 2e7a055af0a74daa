import { Observable } from "rxjs";
import type { Answer, Point } from "../experiment.ts";
import { type Envelope, widen } from "../run/envelope.ts";
import { MAX_BATCH, type Pool, PoolError } from "./pool.ts";

/** A batch that has been answered. `indices` are those of its runs. */
export interface Done extends Answer {
  readonly indices: readonly number[];
}

/** How often a pool is asked whether it has grown, in ms. */
const RECHECK = 100;
/** A batch is at most this many times the one whose time was measured, since runs differ. */
const GROWTH = 4;

/** The size that the next batch on each pool should have. It lasts from one round of a search to the next. */
const sizes = new WeakMap<Pool, number>();

/** Makes these runs, in batches that are sized by the time that the last one took. They come in any order. */
export function dispatch(pool: Pool, wanted: readonly number[], pointAt: (index: number) => Point): Observable<Done> {
  return new Observable((subscriber) => {
    let [sent, underWay] = [0, 0];

    function send(indices: readonly number[]): void {
      underWay++;
      pool
        .run(indices.map(pointAt))
        .then((answer) => {
          if (answer.outcomes.length !== indices.length)
            throw new PoolError("a worker answered for other runs than it was given.");
          const fitting = Math.floor((indices.length * pool.batchTime) / Math.max(answer.seconds, 1e-6));
          sizes.set(pool, Math.max(1, Math.min(fitting, GROWTH * indices.length, MAX_BATCH)));
          underWay--;
          // The worker gets its next batch before the subscriber takes its time over this one.
          fill();
          subscriber.next({ ...answer, indices });
          if (underWay === 0 && sent === wanted.length) subscriber.complete();
        })
        .catch((error: unknown) => subscriber.error(error));
    }

    function fill(): void {
      while (!subscriber.closed && underWay < pool.width && sent < wanted.length) {
        // Batches shrink towards the end, so that the workers finish together.
        const size = Math.min(sizes.get(pool) ?? 1, Math.ceil((wanted.length - sent) / pool.width));
        send(wanted.slice(sent, (sent += size)));
      }
    }

    if (wanted.length === 0) return subscriber.complete();
    fill();
    const timer = setInterval(fill, RECHECK);
    return () => clearInterval(timer);
  });
}

/** Runs these points again, for their envelope alone. */
export async function envelopeOf(pool: Pool, points: readonly Point[]): Promise<Envelope> {
  const all: Envelope = [];
  await dispatch(pool, [...points.keys()], (i) => points[i]!).forEach(({ envelope }) => widen(all, envelope));
  return all;
}
