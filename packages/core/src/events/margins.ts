import type { Context } from "../solve/context.ts";

/** Far enough, and small enough to be added up. */
const FAR = 1e100;

/** How far a run is from each of its surfaces. A margin below 0 means that a side is out of date. */
export class Margins {
  readonly memory;
  readonly #context: Context;
  readonly #isStair: readonly boolean[];

  constructor(context: Context) {
    const { all } = context.model.surfaces;
    const perSurface = (): Float64Array => new Float64Array(all.length);
    this.#context = context;
    this.#isStair = all.map(({ stair }) => stair !== undefined);
    this.memory = {
      now: perSurface(),
      /** At the last instant. */
      before: perSurface(),
      /** How far the run may stray to the wrong side: the error with which it left the surface. */
      slack: perSurface(),
      /** 0 if the surface is not held, 1 if the run slides on it, and 2 + k if it rests against its kick k. */
      holds: perSurface(),
    };
  }

  /** Works out the gaps and the margins, where the context is. */
  measure(): void {
    const { m, slots, code } = this.#context;
    const { now, slack, holds } = this.memory;
    code.gaps(m);
    for (let i = 0; i < now.length; i++) {
      const gap = m[slots.gaps + i]!;
      const side = m[slots.sides + i]!;
      const margin = holds[i] ? m[slots.grips + i]! : side === 0 ? slack[i]! - Math.abs(gap) : slack[i]! + side * gap;
      // The side of a gap that is NaN is NaN, for as long as that lasts.
      if (margin === margin) now[i] = Math.min(Math.max(margin, -FAR), FAR);
      else now[i] = !holds[i] && gap !== gap && (side !== side || this.#isStair[i]) ? 1 : -1;
    }
  }

  /** Whether the run has only just left a surface, and is within `error` of it, so that the gap does not tell its side. */
  isLeaving(error: number): boolean {
    const { slack } = this.memory;
    for (let i = 0; i < slack.length; i++) if (slack[i]! >= error) return true;
    return false;
  }

  /** Takes the last margins as those of this instant, and drops the slack of a surface that has been left behind. */
  mark(): void {
    const { now, before, slack } = this.memory;
    for (let i = 0; i < now.length; i++) {
      if (now[i]! > 4 * slack[i]!) {
        now[i]! -= slack[i]!;
        slack[i] = 0;
      }
      before[i] = Math.max(0, now[i]!);
    }
  }
}
