import { ModelError, readable } from "@loopwire/core";

const HERTZ = 16e6;
/** Of timer 2, in the order of its clock's settings from 1. */
const PRESCALERS = [1, 8, 32, 64, 128, 256, 1024];
/** In cycles. Each lap is an interrupt, so they must not be much shorter than a step. */
const SHORTEST_LAP = 4000;
/** As a share of the period. An Uno's resonator is no better. */
const MOST_ERROR = 4e-3;

/** A step is `laps` laps of a timer that counts from 0 to `top`. */
export interface Timer {
  readonly clock: number;
  readonly top: number;
  readonly laps: number;
}

/** The setting that comes nearest to a rate, and of those the one with the fewest interrupts. */
export function timerFor(rate: number): Timer {
  const cycles = HERTZ / rate;
  let best: (Timer & { readonly error: number }) | undefined;
  for (let laps = 1; laps === 1 || (laps < 256 && cycles / laps >= SHORTEST_LAP); laps++) {
    for (const [i, prescaler] of [...PRESCALERS.entries()].reverse()) {
      const counts = Math.min(256, Math.round(cycles / laps / prescaler));
      const error = Math.abs((counts * prescaler * laps) / cycles - 1);
      if (counts > 1 && error < (best?.error ?? MOST_ERROR) - 1e-9)
        best = { clock: i + 1, top: counts - 1, laps, error };
    }
  }
  if (best) return best;
  throw new ModelError(`the board's timer cannot make ${readable(rate)} Hz. Use a round rate, such as 1000 or 2000.`, {
    setting: "rate",
  });
}
