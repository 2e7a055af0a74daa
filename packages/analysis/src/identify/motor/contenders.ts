import type { Fit } from "../fit/minimize.ts";
import { profileOf } from "../fit/profile.ts";
import { uncertaintyOf } from "../fit/uncertainty.ts";
import { isTwin, type Reading } from "./readings.ts";

/** A share of L / R over which it trades linearly with the delay, and of a period below which it hides between rows. */
const SMALL = 0.1;

const windingOf = ({ values }: Fit): number => values.L! / values.R!;

/** A fast winding and a delay trade against each other along a curve. */
function alongDelay(fit: Fit, period: number, rivalry: number): Fit[] {
  const margin = uncertaintyOf(fit).marginOf(({ delay }) => delay!);
  const winding = windingOf(fit);
  if (margin < SMALL * winding && winding > SMALL * period) return [fit];
  return profileOf(fit, "delay", Math.min(margin / 2, Math.max(period, winding) / 4), rivalry);
}

/** A hidden L may be far from where the search left it. That matters only if something else sets the scale of R. */
function alongInductance(fit: Fit, period: number, rivalry: number): Fit[] {
  const isFitted = (name: string): boolean => fit.problem.unknowns.some((unknown) => unknown.name === name);
  const hasScale = !isFitted("R") || fit.problem.signals.some(({ name }) => name === "current" || name === "torque");
  const isHidden = isFitted("L") && windingOf(fit) < SMALL * period;
  return hasScale && isHidden ? profileOf(fit, "L", (fit.values.R! * SMALL * period) / 2, rivalry).slice(1) : [];
}

/** The usual number of simulations for the uncertainty of one fit, and for a profile with that of its fits. */
const [UNCERTAINTY_RUNS, PROFILE_RUNS] = [35, 400];

/** An estimate of the rows that will be simulated for the intervals, once the readings are fitted. */
export function intervalWork(rows: number, readings: readonly Reading[] = [], period = 0): number {
  const hidden = readings.filter(({ fit }) => windingOf(fit) < period / 4);
  const profiles = hidden.filter(({ hasDelay }) => hasDelay).length + Math.min(1, hidden.length);
  return rows * (UNCERTAINTY_RUNS * Math.max(1, readings.length) + PROFILE_RUNS * profiles);
}

/** The chosen fit, and then the others that the log allows. */
export function contenders(all: readonly Reading[], period: number): Fit[] {
  const { rivalry } = uncertaintyOf(all[0]!.fit);
  const fits = all
    .filter(({ fit }) => fit.deviance < all[0]!.fit.deviance + rivalry)
    .filter((reading, i, close) => !close.slice(0, i).some((other) => isTwin(reading, other, period)))
    .flatMap(({ fit, hasDelay }) => (hasDelay ? alongDelay(fit, period, rivalry) : [fit]));
  return [...fits, ...alongInductance(fits[0]!, period, rivalry)];
}
