// With no listener the system ends the process at once, however busy it is. A listener runs only between turns of the
// event loop. So a command listens only while it has something to keep, and all that it does meanwhile must be sliced.
import { firstValueFrom, fromEvent, ignoreElements, merge, take, takeUntil, tap, timer } from "rxjs";

/** Ctrl-C, `kill`, and a terminal that is closed. */
export const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** npx and `timeout` forward a signal that the whole process group gets too. A repeat within this many ms is ignored. */
const REPEAT_WINDOW = 50;

const signals = merge(...SIGNALS.map((signal) => fromEvent(process, signal)));
let ignoring = Promise.resolve();

function ignoreRepeats(): void {
  const repeats = signals.pipe(ignoreElements(), takeUntil(timer(REPEAT_WINDOW)));
  ignoring = firstValueFrom(repeats, { defaultValue: undefined });
}

/** Emits on any of those. While it is subscribed to, the first one does not end the process. */
export const interruption = signals.pipe(tap(ignoreRepeats), take(1));

/** Resolves once a second signal would end the process. Await it before the synchronous writing of what is kept. */
export const repeatsPassed = (): Promise<void> => ignoring;
