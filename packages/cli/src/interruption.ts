// With no listener the system ends the process at once, however busy it is. A listener runs only between turns of the
// event loop. So a command listens only while it has something to keep, and all that it does meanwhile must be sliced.
import { fromEvent, merge, take } from "rxjs";

/** Ctrl-C, `kill`, and a terminal that is closed. */
export const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Emits on any of those. While it is subscribed to, the first one does not end the process. */
export const interruption = merge(...SIGNALS.map((signal) => fromEvent(process, signal))).pipe(take(1));
