// HiGHS may fail to load, or in a solve. Schedules and bounds are checked without it, so the search goes on with those that it has.
import type { Highs } from "highs";

let loading: Promise<Highs | undefined> | undefined;
let hasWarned = false;

function warn(cause: string): undefined {
  if (!hasWarned) console.warn(`The LP solver ${cause}, so bounds may be weaker, and interrupted schedules longer.`);
  hasWarned = true;
}

export const loadHighs = (): Promise<Highs | undefined> =>
  (loading ??= import("highs")
    .then(({ default: load }) => load())
    .catch(() => warn("cannot be loaded, perhaps for lack of WebAssembly or of memory")));

/** Ends `work` where HiGHS throws. One that has aborted, as it does when its 2 GB are full, is never used again. */
export function* untilHighsFails<T>(highs: Highs, work: Generator<T, void>): Generator<T, void> {
  try {
    yield* work;
  } catch (error) {
    if (!(error instanceof highs.errors.HighsError || error instanceof WebAssembly.RuntimeError)) throw error;
    loading = undefined;
    warn(`has failed (${error.message})`);
  }
}
