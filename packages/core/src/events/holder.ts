import type { Regime } from "../compile/regime.ts";
import type { Context } from "../solve/context.ts";
import type { Margins } from "./margins.ts";

export const SLIDING = 1;
export const restingOn = (kick: number): number => 2 + kick;

/** Puts a run on surfaces, holds it there and lets it go, and gives the context the code for those that are held. */
export class Holder {
  readonly #context: Context;
  readonly #margins: Margins;
  readonly #anchors = new Map<number, readonly (readonly [state: number, slope: number])[]>();

  constructor(context: Context, margins: Margins) {
    [this.#context, this.#margins] = [context, margins];
  }

  /** Makes a gap exactly 0, if it is a state less something else. Of two states, the faster has overshot, and is moved. */
  snap(i: number): void {
    const { m, slots, model } = this.#context;
    if (!this.#anchors.has(i)) this.#anchors.set(i, model.surfaces.anchorsOf(model.surfaces.all[i]!));
    const speedOf = ([state]: readonly [number, number]): number => Math.abs(m[slots.rates + state]!);
    const [anchor] = this.#anchors.get(i)!.toSorted((a, b) => speedOf(b) - speedOf(a));
    if (anchor) m[slots.states + anchor[0]]! -= anchor[1] * m[slots.gaps + i]!;
  }

  /** Holds the run on these surfaces, each in the way given. Returns false, with nothing changed, if that would not last. */
  take(ways: ReadonlyMap<number, number>): boolean {
    const { holds, now } = this.#margins.memory;
    return this.#attempt(() => {
      for (const [i, how] of ways) holds[i] = how;
      const regime = this.#regime();
      if (!regime) return false;
      this.#context.enter(regime);
      for (let pass = 0; pass < 2; pass++) this.#context.code.mend(this.#context.m);
      this.#margins.measure();
      return [...ways.keys()].every((i) => now[i]! >= 0);
    });
  }

  /** Puts the run exactly on these surfaces, with sides of 0, if it then stays there by itself. */
  still(surfaces: readonly number[]): boolean {
    const context = this.#context;
    const { slots } = context;
    const { holds, slack } = this.#margins.memory;
    const isStill = this.#attempt(() => {
      for (const i of surfaces) holds[i] = context.m[slots.sides + i] = 0;
      const regime = this.#regime();
      if (!regime) return false;
      context.enter(regime);
      for (const i of surfaces) {
        this.#margins.measure();
        this.snap(i);
      }
      this.#margins.measure();
      const slopes = regime.slopes().at(context.m);
      return surfaces.every((i) => context.m[slots.gaps + i] === 0 && slopes[i] === 0);
    });
    if (isStill) for (const i of surfaces) slack[i] = 0;
    return isStill;
  }

  /** Returns the surfaces that are let go: this one, and all the others if they cannot be held without it. */
  release(i: number): number[] {
    const { holds } = this.#margins.memory;
    holds[i] = 0;
    const others = this.#regime() ? [] : [...holds.keys()].filter((j) => holds[j]);
    for (const j of others) holds[j] = 0;
    this.resume();
    return [i, ...others];
  }

  resume(): void {
    this.#context.enter(this.#regime()!);
  }

  #attempt(change: () => boolean): boolean {
    const context = this.#context;
    const { holds } = this.#margins.memory;
    const [regime, shared, held] = [context.regime, context.m.slice(0, context.model.layout.size), holds.slice()];
    if (change()) return true;
    holds.set(held);
    context.m.set(shared);
    if (context.regime !== regime) context.enter(regime);
    this.#margins.measure();
    return false;
  }

  #regime(): Regime | undefined {
    const { model } = this.#context;
    const { holds } = this.#margins.memory;
    return model.regimeOf(
      model.surfaces.all.flatMap((surface, i) =>
        holds[i] ? { surface, kick: surface.kicks[holds[i] - restingOn(0)] } : [],
      ),
    );
  }
}
