import type { Context } from "../solve/context.ts";
import type { Tolerance } from "../solve/methods/method.ts";
import { LONG_STREAK, NEAR, SHORT_STREAK } from "../solve/thresholds.ts";
import type { Margins } from "./margins.ts";

/** Keeps count of how a run crosses each surface, and tells when the crossings have piled up. */
export class Crossings {
  readonly memory;
  readonly #context: Context;
  readonly #margins: Margins;
  readonly #tolerance: Tolerance;

  constructor(context: Context, margins: Margins, tolerance: Tolerance) {
    const perSurface = (value: number): Float64Array => new Float64Array(context.model.surfaces.all.length).fill(value);
    [this.#context, this.#margins, this.#tolerance] = [context, margins, tolerance];
    this.memory = {
      /** The error that the solver may make in the gap. */
      error: perSurface(tolerance.atol),
      /** The times of the last three crossings, latest first. */
      latest: perSurface(-Infinity),
      second: perSurface(-Infinity),
      third: perSurface(-Infinity),
      streak: perSurface(0),
    };
  }

  /** The rates of the gaps. It brings their errors up to date too. */
  slopes(): Float64Array {
    const { error } = this.memory;
    const { atol, rtol } = this.#tolerance;
    const { holds } = this.#margins.memory;
    const results = this.#context.regime.slopes().at(this.#context.m);
    for (let i = 0; i < error.length; i++) {
      const size = results[error.length + i]!;
      if (!holds[i]) error[i] = atol + (Number.isFinite(size) ? (rtol * size) / 2 : 0);
    }
    return results;
  }

  /** Counts a crossing at this slope, and returns whether they have piled up. */
  count(i: number, slope: number): boolean {
    const { latest, second, third, streak, error } = this.memory;
    const time = this.#context.m[this.#context.slots.time]!;
    const interval = time - latest[i]!;
    const swing = interval <= 64 * Number.EPSILON * Math.abs(time) ? 0 : (Math.abs(slope) * interval) / 4;
    [latest[i], second[i], third[i]] = [time, latest[i]!, second[i]!];
    streak[i] = swing <= NEAR * error[i]! ? streak[i]! + 1 : 0;
    return streak[i]! >= (swing <= error[i]! ? SHORT_STREAK : LONG_STREAK);
  }

  /** This surface, and the others that have been crossed in among its last crossings. */
  entangledWith(i: number): number[] {
    const { latest, third } = this.memory;
    return [...latest.keys()].filter((j) => latest[j]! >= third[i]!);
  }
}
