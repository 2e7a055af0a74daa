import type { Layout } from "../compile/layout.ts";
import type { Slots } from "../compile/slots.ts";
import type { Tableau } from "../solve/methods/tableaus.ts";

/** One pass over the states: x = x0 + h Σ weight slope. Each slot is that of the first of a vector. */
export interface Stage {
  /** What is copied first. */
  readonly copies: readonly (readonly [to: number, from: number])[];
  readonly terms: readonly (readonly [weight: number, slope: number])[];
  /** The share of the step that the time then moves to, if it moves. */
  readonly share: number | undefined;
  /** The routines that follow. "recall" is the run's own, which fills in the delays. */
  readonly calls: readonly string[];
}

/**
 * One Runge-Kutta step from `time` to `stepEnd`, which starts from the rates that `accept` left behind. Times go through
 * the context, since V8 allocates a box for a number that is passed to a function.
 */
export interface StepPlan {
  readonly slots: Slots;
  readonly stateCount: number;
  readonly stages: readonly Stage[];
  /** Where the rates of the stages after the first are left, end to end. */
  readonly kept: number;
}

export function planStep(
  { a, b, c }: Tableau,
  slots: Slots,
  stateCount: number,
  layout: Layout,
  { hasDelays, keepsAll }: { hasDelays: boolean; keepsAll: boolean },
): StepPlan {
  const { states, rates, startStates, startRates } = slots;
  const kept = layout.reserve(a.length * stateCount);
  const slopes = b.map((_, stage) =>
    stage === 0 ? startRates : stage === a.length && !keepsAll ? rates : kept + (stage - 1) * stateCount,
  );
  const stages = [...a, b].map((weights, stage): Stage => {
    const next = c[stage + 1] ?? 1;
    const share = next === c[stage] ? undefined : next;
    return {
      copies: [
        ...(stage === 0 ? [[startStates, states] as const] : []),
        ...(slopes[stage] === rates ? [] : [[slopes[stage]!, rates] as const]),
      ],
      terms: weights.flatMap((weight, j) => (weight === 0 ? [] : [[weight, slopes[j]!] as const])),
      share,
      calls: [
        ...(share === undefined ? [] : [share === 1 ? "timed" : "timedForRates", ...(hasDelays ? ["recall"] : [])]),
        ...(stage < a.length ? ["rates"] : []),
      ],
    };
  });
  return { slots, stateCount, stages, kept };
}
