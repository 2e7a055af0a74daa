import { type Builder, LIMITS } from "@loopwire/core";
import { startClock } from "./timing.ts";

export const MAX_TAPS = LIMITS.taps.most;

/** Samples `u` at each tick, and returns the names of u[k], u[k − 1] and so on. The older ones start at `initial`. */
export function taps(block: Builder, length: number, initial: string): string[] {
  const names = Array.from({ length }, (_, age) => (age === 0 ? "u" : `u${age}`));
  startClock(block);
  for (let age = 1; age < length; age++) {
    block.state(names[age]!, initial);
    block.next(names[age]!, names[age - 1]!);
  }
  return names;
}
