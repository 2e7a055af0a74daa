import { type Builder, LIMITS } from "@loopwire/core";
import { defineFirstTick, startClock } from "./timing.ts";

export const MAX_TAPS = LIMITS.taps.most;

/**
 * Samples `u` at each tick, and returns formulas for u[k], u[k − 1] and so on.
 * Those before the first sample are `initial`, or else equal to that sample.
 */
export function taps(block: Builder, length: number, initial?: string): string[] {
  const formulas = ["u"];
  startClock(block);
  if (initial === undefined) defineFirstTick(block);
  for (let age = 1; age < length; age++) {
    block.state(`u${age}`, initial ?? "u");
    block.next(`u${age}`, formulas.at(-1)!);
    formulas.push(initial === undefined ? `(isFirstTick ? u : u${age})` : `u${age}`);
  }
  return formulas;
}
