import { fromEvent, merge, take } from "rxjs";

/** Emits on Ctrl-C. While it is subscribed to, the first one does not end the process. */
export const interruption = merge(fromEvent(process, "SIGINT"), fromEvent(process, "SIGTERM")).pipe(take(1));
