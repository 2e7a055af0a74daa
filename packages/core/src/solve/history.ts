import type { Routine } from "../backend/listing.ts";
import { type Place, RunError } from "../errors.ts";
import { Chebyshev, chebyshevAt } from "../events/chebyshev.ts";
import { LIMITS, pastLimit } from "../limits.ts";
import type { Context } from "./context.ts";
import type { Tolerance } from "./methods/method.ts";
import { isFixedStep } from "./options.ts";
import type { Stepper } from "./steppers.ts";
import { ROUNDING } from "./ticker.ts";

/** The past of one signal, under the times at which it comes out of its delay. */
export type Past = {
  /** For each piece: its start, its end, and its coefficients. */
  pieces: number[];
  /** For each break to come: its time, and which derivative jumps at it. */
  breaks: number[];
};

/** How often a step may be halved so that polynomials fit the inputs. */
const MAX_HALVINGS = 14;
/** Of a piece. With a fixed step, which is short, only the first five are used. */
const COEFFICIENTS = 9;

/** What has gone into the delays, as polynomials, and when the breaks in it will come out. */
export class History {
  readonly memory: { now: number; pasts: Record<string, Past>; lastInputs: Float64Array };
  readonly shortestDelay: number;
  readonly #context: Context;
  readonly #stepper: Stepper;
  readonly #tolerance: Tolerance | undefined;
  readonly #basis: Chebyshev;
  readonly #lines: readonly {
    readonly past: Past;
    readonly seconds: number;
    readonly output: number;
    readonly rate: number;
    readonly place: Place;
  }[];
  /** Breaks in higher derivatives than this are left to the solver's control of its error. With many delays they multiply. */
  readonly #highestOrder: number;

  /** Each delay's output has its first value, which it keeps until what it has been given comes out. */
  constructor(context: Context, stepper: Stepper, tolerance: Tolerance, earlier: Readonly<Record<string, Past>> = {}) {
    const { system, layout, solver } = context.model;
    const now = context.m[context.slots.time]!;
    [this.#context, this.#stepper] = [context, stepper];
    this.#tolerance = isFixedStep(solver) && context.size > 0 ? undefined : tolerance;
    this.#basis = new Chebyshev(this.#tolerance ? COEFFICIENTS - 1 : 4);
    this.memory = { now, pasts: {}, lastInputs: new Float64Array(system.delays.length).fill(NaN) };
    this.#lines = system.delays.map(({ output, rate, seconds, place }) => {
      const name = `${seconds} s ${output.name}`;
      const first = Array.from({ length: COEFFICIENTS }, (_, k) => (k === 0 ? context.read(output) : 0));
      const past = structuredClone(earlier[name]) ?? { pieces: [now, now + seconds, ...first], breaks: [] };
      this.memory.pasts[name] = past;
      return { past, seconds, place, output: layout.slotOf(output), rate: layout.slotOf(rate) };
    });
    const lengths = new Set(system.delays.map(({ seconds }) => seconds));
    this.shortestDelay = Math.min(...lengths);
    this.#highestOrder = lengths.size <= 3 ? 5 : 2;
  }

  get nextBreak(): number {
    return this.#lines.reduce((soonest, { past }) => Math.min(soonest, past.breaks[0] ?? Infinity), Infinity);
  }

  /** At a break, a step that ends there sees the piece before it, and one that starts there the piece after. */
  readonly recall: Routine = (m) => {
    const t = m[this.#context.slots.time]!;
    const begun = Math.max(widened(this.memory.now, 1), widened(t, -1));

    for (const { past, output, rate } of this.#lines) {
      const at = this.#pieceAt(past, begun);
      const { pieces } = past;
      const length = pieces[at + 1]! - pieces[at]!;
      const theta = Math.min(Math.max((t - pieces[at]!) / length, 0), 1);
      m[output] = chebyshevAt(pieces, at + 2, COEFFICIENTS, theta);
      m[rate] = chebyshevAt(pieces, at + 2, COEFFICIENTS, theta, true) / length;
    }
  };

  /** Keeps the inputs over a step, and leaves the context at its end. */
  record(start: number, end: number, halvings = 0): void {
    const { m, slots, code } = this.#context;
    const [{ points }, lines] = [this.#basis, this.#lines];
    const samples = new Float64Array(points.length * lines.length);
    points.forEach((point, j) => {
      this.#stepper.moveTo(point === 1 ? end : start + point * (end - start));
      code.delayed(m);
      samples.set(m.subarray(slots.delayed, slots.delayed + lines.length), j * lines.length);
    });
    const fits = lines.map((_, i) => {
      const coefficients = new Float64Array(COEFFICIENTS);
      this.#basis.fit(samples, i, lines.length, coefficients);
      return coefficients;
    });
    const { atol = Infinity, rtol = 0 } = this.#tolerance ?? {};
    const isPoor = (c: Float64Array): boolean =>
      Math.abs(c.at(-1)!) + Math.abs(c.at(-2)!) > atol + rtol * (Math.abs(c[0]!) + Math.abs(c[1]!));
    if (halvings < MAX_HALVINGS && fits.some(isPoor)) {
      this.record(start, (start + end) / 2, halvings + 1);
      return this.record((start + end) / 2, end, halvings + 1);
    }
    lines.forEach(({ past, seconds }, i) => {
      if (end + seconds > start + seconds) past.pieces.push(start + seconds, end + seconds, ...fits[i]!);
    });
    this.memory.lastInputs.set(samples.subarray(-lines.length));
  }

  /** The pasts, with the part of the planned step up to `end`. */
  copyUpTo(end: number): Record<string, Past> {
    const { now, pasts, lastInputs } = this.memory;
    const [lengths, inputs] = [this.#lines.map(({ past }) => past.pieces.length), lastInputs.slice()];
    if (end > now) this.record(now, end);
    const copy = structuredClone(pasts);
    this.#lines.forEach(({ past }, i) => (past.pieces.length = lengths[i]!));
    lastInputs.set(inputs);
    return copy;
  }

  /** Moves on to the context's time. Returns the lowest derivative that jumps there in an output, or Infinity. */
  arrive(): number {
    const { m, slots } = this.#context;
    const now = (this.memory.now = m[slots.time]!);
    let order = Infinity;
    let kept = 0;
    for (const { past, place } of this.#lines) {
      while (past.breaks[0]! <= widened(now, 1)) order = Math.min(order, past.breaks.splice(0, 2)[1]!);
      const spent = this.#pieceAt(past, now);
      kept += (past.pieces.length - spent) / (COEFFICIENTS + 2);
      if (kept > LIMITS.delayedSteps.most + 2 * this.#lines.length)
        throw new RunError(pastLimit("delayedSteps"), now, place);
      if (2 * spent > past.pieces.length) past.pieces.splice(0, spent);
    }
    this.recall(m);
    return order;
  }

  /** Something has jumped at this instant. It reaches each input as a jump, or else no sooner than in this derivative. */
  noteBreak(order: number): void {
    const { m, slots, code } = this.#context;
    const { now, lastInputs } = this.memory;
    code.delayed(m);
    this.#lines.forEach(({ past: { breaks }, seconds }, i) => {
      const [input, last] = [m[slots.delayed + i]!, lastInputs[i]!];
      const own = Math.abs(input - last) <= 1e-12 * Math.abs(last) ? order : 0;
      if (own <= this.#highestOrder) breaks.push(now + seconds, own);
    });
  }

  /** The index of the last piece that has begun by then. */
  #pieceAt({ pieces }: Past, time: number): number {
    const stride = COEFFICIENTS + 2;
    let [low, high] = [0, pieces.length / stride - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (pieces[middle * stride]! <= time) low = middle;
      else high = middle - 1;
    }
    return low * stride;
  }
}

const widened = (time: number, sign: number): number => time + sign * 2 * ROUNDING * Math.abs(time);
