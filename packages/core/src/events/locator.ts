import type { Context } from "../solve/context.ts";
import type { Stepper } from "../solve/steppers.ts";
import { Chebyshev, chebyshevAt } from "./chebyshev.ts";
import type { Margins } from "./margins.ts";
import { firstFailure, hasRunOut } from "./root.ts";

const DEGREE = 4;
const QUARTIC = new Chebyshev(DEGREE);
/** After this many pieces, the step ends where the search has come to. */
const MAX_PIECES = 1000;
/** How often in one step a piece may be cut at a margin's lowest point. */
const MAX_DIPS = 12;

/** Finds the first time in a step at which a margin runs out. */
export class Locator {
  readonly memory;
  readonly #context: Context;
  readonly #margins: Margins;
  readonly #stepper: Stepper;
  /** For each surface, 1 if it need not be watched. */
  readonly #covers: Uint8Array;
  readonly #noise: number;
  readonly #samples: Float64Array;
  readonly #coefficients = new Float64Array(DEGREE + 1);

  constructor(context: Context, margins: Margins, stepper: Stepper, covers: Uint8Array, noise: number) {
    [this.#context, this.#margins, this.#stepper, this.#covers, this.#noise] = [
      context,
      margins,
      stepper,
      covers,
      noise,
    ];
    this.#samples = new Float64Array((DEGREE + 1) * covers.length);
    this.memory = {
      /** The length of a piece in which every margin is nearly a quartic. It grows by degrees, so that no wave is aliased. */
      piece: NaN,
      /** For each surface that the run was exactly on, the side to which it turns out to leave. */
      departures: new Float64Array(covers.length),
    };
  }

  /** For a fixed step: looks only at its end. Leaves the context at the event, or at the end, with its margins measured. */
  checkEnd(): void {
    const { now, before } = this.#margins.memory;
    this.#margins.measure();
    for (let i = 0; i < now.length; i++) {
      if (now[i]! > 0 || this.#covers[i] || !hasRunOut(now[i]!, before[i]!)) continue;
      const { m, slots } = this.#context;
      return this.#narrow(m[slots.startTime]!, m[slots.startTime]!, m[slots.time]!, before);
    }
  }

  /** The same, but also finds a margin that runs out and comes back within the step, which began at `start`. */
  search(start: number): void {
    const { memory } = this;
    const { now, before } = this.#margins.memory;
    const [samples, count, end] = [this.#samples, now.length, this.#context.m[this.#context.slots.time]!];
    const shortest = Math.max((end - start) * 1e-4, 64 * Number.EPSILON * Math.abs(end));
    memory.piece = Math.max(memory.piece || 0, shortest);
    samples.set(before);

    let [from, cut, dips] = [start, Infinity, 0];
    for (let pieces = 0; from < end; pieces++) {
      const to = Math.min(from + 1.1 * memory.piece >= end ? end : from + memory.piece, cut);
      const timeAt = (j: number): number => (j === DEGREE ? to : from + QUARTIC.points[j]! * (to - from));
      for (let j = 1; j <= DEGREE; j++) samples.set(this.#measureAt(timeAt(j)), j * count);
      const { roughness, dip } = this.#judge();
      cut = dip < 1 && dips++ < MAX_DIPS ? from + dip * (to - from) : Infinity;
      if (roughness > 1 && to - from > 2 * shortest) {
        [memory.piece, cut] = [(to - from) / 2, Infinity];
        continue;
      }
      if (cut > from && cut < to) continue;
      for (let j = 1; j <= DEGREE; j++) {
        const earlier = samples.subarray((j - 1) * count, j * count);
        if (!earlier.some((margin, i) => !this.#covers[i] && hasRunOut(samples[j * count + i]!, margin))) continue;
        this.#measureAt(timeAt(j));
        return this.#narrow(start, timeAt(j - 1), timeAt(j), earlier);
      }
      if (roughness < 0.2) memory.piece = Math.max(memory.piece, 2 * (to - from));
      if (pieces >= MAX_PIECES) return;
      samples.copyWithin(0, DEGREE * count);
      [from, cut] = [to, Infinity];
    }
  }

  #measureAt(t: number): Float64Array {
    this.#stepper.moveTo(t);
    this.#margins.measure();
    return this.#margins.memory.now;
  }

  /** `roughness` is above 1 if a quartic is too poor a fit to trust. `dip` is the first place where one nears 0 between the samples. */
  #judge(): { readonly roughness: number; readonly dip: number } {
    const [c, samples, count] = [this.#coefficients, this.#samples, this.#covers.length];
    let [roughness, dip] = [0, 1];
    for (let i = 0; i < count; i++) {
      if (this.#covers[i]) continue;
      QUARTIC.fit(samples, i, count, c);
      const swing = Math.abs(c[1]!) + Math.abs(c[2]!);
      const tail = Math.abs(c[3]!) + Math.abs(c[4]!);
      roughness = Math.max(roughness, tail / (0.1 * swing + 1e-3 * Math.abs(c[0]!) + this.#noise));
      if (c[0]! >= swing + 2 * tail) continue;
      const lowest = lowestOf(c);
      const least = Math.min(
        ...QUARTIC.points.map((_, j) => (QUARTIC.points[j]! < lowest + 0.35 ? samples[j * count + i]! : Infinity)),
      );
      const depth = chebyshevAt(c, 0, DEGREE + 1, lowest);
      if (lowest > 1e-3 && lowest < 0.999 && least >= 0 && depth < Math.abs(c[4]!) && depth < least)
        dip = Math.min(dip, lowest);
    }
    return { roughness, dip };
  }

  /** Some margin runs out between `a`, where they were `atA`, and `b`, where they have just been measured. */
  #narrow(start: number, a: number, b: number, atA: Float64Array): void {
    const { m, slots } = this.#context;
    const { now, slack, holds } = this.#margins.memory;
    const isOut = (i: number): boolean => !this.#covers[i] && hasRunOut(now[i]!, atA[i]!);
    // A smooth gap that was exactly 0 and no longer is, left 0 at the very start: rounding only hid it for a while.
    const leaving = [...now.keys()].filter(
      (i) => isOut(i) && m[slots.sides + i] === 0 && !slack[i] && !holds[i] && m[slots.gaps + i],
    );
    for (const i of leaving) this.memory.departures[i] = Math.sign(m[slots.gaps + i]!);
    if (leaving.length > 0) return void this.#measureAt(start);

    for (let i = 0; i < now.length; i++) {
      if (!isOut(i)) continue;
      b = firstFailure((t) => this.#measureAt(t)[i]!, a, b, atA[i]!, now[i]!);
      if (m[slots.time] !== b) this.#measureAt(b);
    }
  }
}

/** Where, between 0 and 1, a polynomial has its first valley; 1 if it has none. */
function lowestOf(coefficients: Float64Array): number {
  const slopeAt = (theta: number): number => chebyshevAt(coefficients, 0, coefficients.length, theta, true);
  for (let [low, high] = [0, 1 / 16]; low < 1; low = high, high += 1 / 16) {
    if (!(slopeAt(low) < 0 && slopeAt(high) >= 0)) continue;
    while (high - low > 1e-9) {
      const middle = (low + high) / 2;
      if (slopeAt(middle) < 0) low = middle;
      else high = middle;
    }
    return low;
  }
  return 1;
}
