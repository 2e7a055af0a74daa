import type { Regime } from "../compile/regime.ts";
import type { Context } from "../solve/context.ts";
import type { Margins } from "./margins.ts";

export const SLIDING = 1;
export const restingOn = (kick: number): number => 2 + kick;

/** Takes hold of surfaces and lets them go, and gives the context the code for those that are held. */
export class Holder {
  readonly #context: Context;
  readonly #margins: Margins;

  constructor(context: Context, margins: Margins) {
    [this.#context, this.#margins] = [context, margins];
  }

  /** Puts the states on the surface, and holds them there. Returns false, with nothing changed, if the hold would not last. */
  take(i: number, how: number): boolean {
    const context = this.#context;
    const { holds, now } = this.#margins.memory;
    const { regime, slots, size } = context;
    holds[i] = how;
    const held = this.#regime();
    if (held) {
      const states = context.m.slice(slots.states, slots.states + size);
      context.enter(held);
      for (let pass = 0; pass < 2; pass++) held.mend(context.m);
      this.#margins.measure();
      if (now[i]! >= 0) return true;
      context.m.set(states, slots.states);
      context.enter(regime);
    }
    holds[i] = 0;
    this.#margins.measure();
    return false;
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
