import { type Builder, type Formula, nonNegative, positive, type Signal } from "@loopwire/core";

/** The settings of a sampled block. */
export const clockParams = {
  sampleTime: positive(0.1, "sample period", "s"),
  firstTick: nonNegative(0, "time of the first tick, which offsets the clock", "s"),
};

/** The settings of a block that calls `timingOf`. */
export const timingParams = { ...clockParams, sampleTime: nonNegative(0, "sample period, or 0 for none", "s") };

/** Makes the block sampled, and returns its period in s. */
export function startClock(block: Builder, period: Formula = "sampleTime", offset: Formula = "firstTick"): number {
  block.sample(period, offset);
  return block.fixed(period);
}

/**
 * Defines `isFirstTick`, which is true until the block's second tick. A first value cannot stand for the first sample:
 * it is taken at the start, and the first tick may come later.
 */
export function defineFirstTick(block: Builder): void {
  block.state("isFirstTick", "1");
  block.next("isFirstTick", "0");
}

/** Lets one set of equations serve a block that is continuous, or sampled if its `sampleTime` is above 0. */
export interface Timing {
  readonly isSampled: boolean;
  /** In s, and 0 if continuous. */
  readonly period: number;
  /** Moves a state at this rate: by Euler's rule, if sampled. */
  integrate(state: string, rate: string): void;
  /** Sets what a state is from the next tick on or, with no ticks, from this instant on. */
  remember(state: string, value: Formula): void;
  /** The formula, held between ticks if sampled. */
  output(name: string, formula: Formula): Signal;
}

export function timingOf(block: Builder): Timing {
  const isSampled = block.fixed("sampleTime") > 0;
  return {
    isSampled,
    period: isSampled ? startClock(block) : 0,
    integrate: (state, rate) =>
      isSampled ? block.next(state, `${state} + sampleTime * (${rate})`) : block.der(state, rate),
    remember: (state, value) => block[isSampled ? "next" : "settle"](state, value),
    output: (name, formula) => (isSampled ? block.hold(name, formula) : block.math(formula)),
  };
}
