import { asyncScheduler, Observable } from "rxjs";
import { MAX_WAIT } from "../real-time/timekeeper.ts";
import { Valve } from "./valve.ts";

/** The longest that a run keeps the event loop to itself, in ms. */
export const SLICE = 10;

/** Reading the clock takes as long as a simple block does. While that many ms cover a stride of items, it is read once for them all. */
const [BRIEF, STRIDE] = [0.05, 8];

/**
 * Emits what a generator yields, a slice of time at a go, so that timers and I/O get their turn.
 * With a `pace` above 0, each item waits until `t / pace` seconds after the first, so lateness never adds up.
 */
export function sliced<T extends { readonly t: number }>(generate: () => Iterator<T>, pace: number): Observable<T> {
  return new Observable((subscriber) => {
    const items = generate();
    let waiting: IteratorResult<T> | undefined;
    const valve = new Valve();
    let origin: number | undefined;

    /** Returns the time to wait before the next slice, in ms. */
    function work(): number {
      let now = performance.now();
      const sliceEnd = now + SLICE;
      for (let unseen = 0; !subscriber.closed; unseen--) {
        if (valve.holds > 0) return 0;
        waiting ??= items.next();
        if (waiting.done) break;
        if (unseen === 0) {
          const before = now;
          now = performance.now();
          unseen = pace === 0 && now - before < BRIEF ? STRIDE : 1;
        }
        const due = (1000 * waiting.value.t) / pace;
        const early = pace > 0 ? (origin ??= now - due) + due - now : 0;
        if (early > 0) return Math.min(early, MAX_WAIT);
        subscriber.next(waiting.value);
        waiting = undefined;
        if (now > sliceEnd) return 0;
      }
      subscriber.complete();
      return 0;
    }

    return asyncScheduler.schedule(function () {
      try {
        this.schedule(undefined, Valve.through(valve, work));
      } catch (error) {
        subscriber.error(error);
      }
    });
  });
}
