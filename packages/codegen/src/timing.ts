// How a model's clocks and delays fall on whole steps.
import { ModelError, nodesOf, readable, type System } from "@loopwire/core";
import { tickFractions } from "@loopwire/core/printing";
import { placeOf } from "./places.ts";

/** An unsigned long has at least 32 bits. */
const MOST_STEPS = 2 ** 32 - 1;

/** How many steps a time is, or NaN if that is no whole number. */
export function stepsIn(seconds: number, step: number): number {
  const steps = Math.round(seconds / step);
  return Math.abs(seconds / step - steps) <= 1e-12 * steps ? steps : NaN;
}

/** A period as a whole numerator, and a denominator. */
export function fractionOf(period: number): readonly [number, number] {
  const [numerator, denominator] = tickFractions(period);
  return Number.isSafeInteger(numerator) ? [numerator, denominator] : [1, 1 / period];
}

export const timesOf = ({ clocks }: System): number[] => clocks.flatMap(({ period, offset }) => [period, offset]);

/** The longest step that all these times are multiples of, unless that is under a thousandth of the shortest. */
export function commonStep(times: readonly number[]): number | undefined {
  const [numerator, denominator] = fractionOf(Math.min(...times.filter((time) => time > 0)));
  for (let parts = 1; parts <= 1000; parts++) {
    const step = numerator / (denominator * parts);
    if (times.every((time) => stepsIn(time, step) >= 0)) return step;
  }
  return undefined;
}

/** Refuses a block that steps of this length, never cut, cannot serve. */
export function checkWholeSteps(system: System, step: number): void {
  for (const { period, offset, isDue } of system.clocks) {
    const misfit = [period, offset].find((time) => !(stepsIn(time, step) <= MOST_STEPS));
    if (misfit === undefined) continue;
    const [store] = system.atTick.find(([, value]) => nodesOf([value]).includes(isDue)) ?? [];
    const better = commonStep([step, ...timesOf(system)]);
    const reason = stepsIn(misfit, step) ? "is too many" : "is no whole number of";
    throw new ModelError(
      `its ${misfit === period ? "sample period" : "first tick"}, ${readable(misfit)} s, ${reason} steps of ${readable(step)} s. ` +
        `Change it, or the step${better && better < step ? `, such as to 1/${readable(1 / better)}` : ""}.`,
      store && placeOf(system, store),
    );
  }
  for (const { seconds, output } of system.delays) {
    if (seconds < step * (1 - 1e-12))
      throw new ModelError(
        `its delay, ${readable(seconds)} s, is shorter than a step, ${readable(step)} s.`,
        placeOf(system, output),
      );
  }
}
