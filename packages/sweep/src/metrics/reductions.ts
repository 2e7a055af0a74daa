// The ways to make one number of a signal.
import { END, type Piece } from "./piece.ts";

/** A signal in a piece over which it is smooth, and close to a polynomial. */
export interface Stretch {
  readonly piece: Piece;
  /** The signal at any time in the piece. */
  valueAt(signal: number, t: number): number;
  /** Whether the solver's step may have ended just past a zero crossing. */
  readonly mayOverrun: boolean;
}

/** One side of a singularity, where a signal is proportional to sign / |t − t₀|^order. */
export interface Pole {
  readonly sign: number;
  readonly order: number;
}

/** One reduction in one run. The instants and the pieces may come in any order with respect to each other. */
export interface Accumulator {
  /** The value at an end of the window, after any event there. */
  addInstant(x: number, t: number): void;
  addPiece(stretch: Stretch, signal: number): void;
  /** Whether the result is finite, and loses nothing if the last instants before the pole are left out. */
  isFiniteAt(pole: Pole): boolean;
  /** `span` is the length of the window, `last` the value at its end, and `scale` the largest magnitude in it. */
  result(span: number, last: number, scale: number): number;
}

export interface Reducer {
  readonly start: () => Accumulator;
  /** What it needs of the signal between the ends of its window: nothing, its values, or whether it is 0. */
  readonly reads: "end" | "value" | "condition";
}

/** A maximum that exceeds a constant stretch by less than this share of the signal is a limit, overrun by rounding. */
const OVERRUN = 1e-10;

/** The maximum of `sign` times the signal. */
class Extremum implements Accumulator {
  #most = -Infinity;
  #plateau = -Infinity;

  constructor(private readonly sign: number) {}

  addInstant(x: number): void {
    this.#most = Math.max(this.#most, this.sign * x);
  }

  addPiece(stretch: Stretch, signal: number): void {
    const { piece } = stretch;
    const { sign } = this;
    const middle = sign * piece.fit(signal)[0]!;
    const { radius } = piece;
    if (radius === 0) this.#plateau = Math.max(this.#plateau, middle);
    if (middle + radius < this.#most) return;
    for (let node = 0; node < piece.count; node++) if (node !== END) this.addInstant(piece.value(signal, node));
    const last = piece.value(signal, END);
    // A zero crossing is located at the first double beyond it, where a saturated signal is already past its limit.
    const before = Math.max(piece.times[END]! * (1 - Number.EPSILON / 2), piece.timeAt(-1));
    const limit = stretch.mayOverrun && sign * last > this.#most ? stretch.valueAt(signal, before) : last;
    this.addInstant(Number.isNaN(limit) ? last : limit);
    if (!piece.isMonotonic)
      for (const x of piece.peaks(sign)) this.addInstant(stretch.valueAt(signal, piece.timeAt(x)));
  }

  isFiniteAt({ sign }: Pole): boolean {
    return sign !== this.sign;
  }

  result(_span: number, _last: number, scale: number): number {
    return this.sign * (this.#most - this.#plateau <= OVERRUN * scale ? this.#plateau : this.#most);
  }
}

/** An integral converges up to order 1, but from about 0.6 too much of it is closer to the pole than can be sampled. */
const HIGHEST_ORDER = 0.6;

class Integral implements Accumulator {
  #sum = 0;

  constructor(private readonly kind: "integral" | "mean" | "rms") {}

  addInstant(x: number): void {
    // 0, unless x is not finite.
    this.#sum += x - x;
  }

  addPiece({ piece }: Stretch, signal: number): void {
    this.#sum += piece.length * piece.mean(signal, this.kind === "rms");
  }

  isFiniteAt({ order }: Pole): boolean {
    return (this.kind === "rms" ? 2 * order : order) <= HIGHEST_ORDER;
  }

  result(span: number, last: number): number {
    if (this.kind === "integral") return this.#sum;
    if (this.kind === "mean") return span > 0 ? this.#sum / span : last;
    return span > 0 ? Math.sqrt(this.#sum / span) : Math.abs(last);
  }
}

/** The first or the last time at which a condition holds. A piece ends where the condition changes. */
class TimeOf implements Accumulator {
  #time = NaN;

  constructor(private readonly which: "first" | "last") {}

  addInstant(x: number, t: number): void {
    // The first call is at the start of the window.
    if (Number.isNaN(this.#time)) this.#time = this.which === "first" ? Infinity : t;
    if (x) this.#time = this.which === "first" ? Math.min(this.#time, t) : Math.max(this.#time, t);
  }

  addPiece({ piece }: Stretch, signal: number): void {
    for (let node = 0; node < piece.count; node++) this.addInstant(piece.value(signal, node), piece.times[node]!);
  }

  isFiniteAt(): boolean {
    return true;
  }

  result(): number {
    return this.#time;
  }
}

const FINAL: Accumulator = { addInstant() {}, addPiece() {}, isFiniteAt: () => true, result: (_, last) => last };

export const REDUCERS: ReadonlyMap<string, Reducer> = new Map<string, Reducer>([
  ["final", { reads: "end", start: () => FINAL }],
  ["max", { reads: "value", start: () => new Extremum(1) }],
  ["min", { reads: "value", start: () => new Extremum(-1) }],
  ["integral", { reads: "value", start: () => new Integral("integral") }],
  ["mean", { reads: "value", start: () => new Integral("mean") }],
  ["rms", { reads: "value", start: () => new Integral("rms") }],
  ["firstTime", { reads: "condition", start: () => new TimeOf("first") }],
  ["lastTime", { reads: "condition", start: () => new TimeOf("last") }],
]);
