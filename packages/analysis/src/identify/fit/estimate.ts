import type { Estimate } from "../identification.ts";
import type { Fit } from "./minimize.ts";
import type { Values } from "./problem.ts";
import { type Uncertainty, uncertaintyOf } from "./uncertainty.ts";

/** A function of the unknowns. */
export interface Quantity {
  readonly name: string;
  readonly unit?: string;
  readonly valueOf: (values: Values) => number;
  /** For one that may be 0: an interval that is narrow beside this is a finding. With none, it is positive. */
  readonly scale?: number;
  readonly floor?: number;
}

/** A wider interval than this share of the value, either way, is beyond what slopes can tell. */
const WIDEST = 1 / 3;

/** The chosen fit, and then the other readings of the log that do about as well. */
export function withRivals(chosen: Fit, fits: readonly Fit[]): Uncertainty[] {
  const { rivalry } = uncertaintyOf(chosen);
  const rivals = fits.filter((fit) => fit !== chosen && fit.deviance < chosen.deviance + rivalry);
  return [chosen, ...rivals].map(uncertaintyOf);
}

/** The value is the first fit's. The interval takes in every rival's, as far as the profile of the likelihood reaches. */
export function estimate(readings: readonly Uncertainty[], quantity: Quantity): Estimate {
  const { name, unit, valueOf, scale, floor = -Infinity } = quantity;
  const { fit: chosen, rivalry } = readings[0]!;
  const [into, back] = scale === undefined ? [Math.log, Math.exp] : [Number, Number];
  const ends = readings.flatMap(({ fit, marginOf }) => {
    const reach = Math.sqrt(1 - Math.max(0, fit.deviance - chosen.deviance) / rivalry);
    const [middle, margin] = [into(valueOf(fit.values)), reach * marginOf((values) => into(valueOf(values)))];
    return [back(middle - margin), back(middle + margin)];
  });
  const [value, low, high] = [valueOf(chosen.values), Math.min(...ends), Math.max(...ends)];
  const isNarrow =
    scale === undefined ? high / low < (1 + WIDEST) ** 2 : high - low < 2 * WIDEST * Math.max(Math.abs(value), scale);
  return isNarrow
    ? { name, unit, status: "fitted", value, low: Math.max(floor, low), high }
    : { name, unit, status: "undetermined" };
}

export const isFitted = ({ status }: Estimate): boolean => status === "fitted";
