// Cuts each solver step into pieces over which every reduced signal is smooth and close to a quartic.
import { firstFailure, quote, readable, ROUNDING, RunError, type Simulation } from "@loopwire/core";
import type { Switch } from "./indicators.ts";
import { END, LOBATTO, MIDDLE, NODES, type Piece, SIMPSON, START } from "./piece.ts";
import type { Pole, Stretch } from "./reductions.ts";
import type { Regime, Signals } from "./signals.ts";
import type { Window } from "./window.ts";

/** As shares of the run: the longest piece, the longest for which three samples may do, and the shortest that is cut. */
const [LONGEST, BRIEF, SHORTEST] = [1 / 90, 1 / 2000, 1e-13];
/** A signal may have a pole where it is POLE_RATIO times as large as at POLE_REACH of the run to either side. */
const [POLE_RATIO, POLE_REACH] = [1e4, 1e-7];
/** The order of a pole is estimated from a sample POLE_ZOOM times nearer. That of a logarithm comes to about 0.05. */
const [POLE_ZOOM, LEAST_ORDER] = [100, 0.01];
/** A run may halve its steps this often, and CUTS_PER_STEP times more for each step. A switch counts as several. */
const [MAX_CUTS, CUTS_PER_STEP, CUTS_PER_SWITCH] = [2e6, 100, 4];
/** After that it is sampled, at a rate of SAMPLES a run, and at least SAMPLES_PER_STEP a step. */
const [SAMPLES, SAMPLES_PER_STEP] = [1e6, 16];
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

export interface SamplerOptions {
  readonly stop: number;
  readonly rtol: number;
  readonly atol: number;
  readonly maxCuts?: number;
}

export class StepSampler implements Stretch {
  piece!: Piece;
  /** The time at which the cuts ran out, if they have. From there on the signals are only sampled. */
  sampledFrom: number | undefined;
  #phase = 0;
  #signals!: Signals;
  #regime: Regime | undefined;
  #context!: Float64Array;
  #cutsLeft: number;
  /** The part of the step that is being cut into pieces. */
  #from = NaN;
  #to = NaN;
  /** The pieces that remain of the step, as a stack of starts and ends. */
  readonly #pending: number[] = [];
  /** For each window, 1 if the piece is in it. */
  readonly #isOpen: Uint8Array;

  constructor(
    private readonly simulation: Pick<Simulation, "contextInStep">,
    private readonly windows: readonly Window[],
    private readonly signalsIn: (regime: Regime) => Signals,
    private readonly options: SamplerOptions,
    readonly mayOverrun: boolean,
  ) {
    this.#cutsLeft = options.maxCuts ?? MAX_CUTS;
    this.#isOpen = new Uint8Array(windows.length);
  }

  valueAt(signal: number, t: number): number {
    return this.#evaluate(t)[signal]!;
  }

  /** Adds the step to each window that it overlaps. */
  take(start: number, end: number): void {
    const { windows } = this;
    this.#cutsLeft += CUTS_PER_STEP;
    // A window's end that differs from an event only by rounding is at the event.
    const rounding = ROUNDING * end;
    for (let from = start, to; from < end; from = to) {
      to = end;
      let isAnyOpen = false;
      for (let i = 0; i < windows.length; i++) {
        const window = windows[i]!;
        const isOpen = window.from <= from + rounding && window.to > from + rounding;
        const next = isOpen ? window.to : window.from;
        if (next > from + rounding && next < to - rounding) to = next;
        this.#isOpen[i] = Number(isOpen);
        isAnyOpen ||= isOpen;
      }
      if (!isAnyOpen) continue;
      if (from === start && to === end && this.#estimate(start, end)) this.#addPiece();
      else this.#cover(from, to);
    }
  }

  #evaluate(t: number): Float64Array {
    const { m, regime } = this.simulation.contextInStep(t);
    if (regime !== this.#regime) {
      this.#regime = regime;
      this.#signals = this.signalsIn(regime);
      this.piece = this.#signals.piece;
    }
    this.#context = m;
    return this.#signals.at(m);
  }

  #cover(from: number, to: number): void {
    const pending = this.#pending;
    this.#from = from;
    this.#to = to;
    for (pending.push(to, from); pending.length > 0;) {
      const start = pending.pop()!;
      if (this.#cutsLeft < 0 || this.sampledFrom !== undefined) {
        this.sampledFrom ??= start;
        pending.length = 0;
        this.#sample(start, to);
      } else if (this.#resolve(start, pending.pop()!)) this.#addPiece();
    }
  }

  #addPiece(): void {
    const { windows } = this;
    for (let i = 0; i < windows.length; i++) if (this.#isOpen[i]) windows[i]!.accumulator.addPiece(this, i);
  }

  /** Samples a short fixed step without the solver, and returns whether that is accurate enough. */
  #estimate(start: number, end: number): boolean {
    if (!this.#signals?.canEstimate || end - start > BRIEF * this.options.stop) return false;
    const atEnd = this.#evaluate(end);
    const { piece } = this;
    piece.span(start, end);
    piece.store(END, atEnd);
    piece.store(START, this.#signals.estimate(this.#context, false));
    piece.store(MIDDLE, this.#signals.estimate(this.#context, true));
    this.#updateScales();
    return this.#isNearlyStraight(true);
  }

  /** Samples a piece, and returns whether it is fit for the reductions. If it is cut, its two parts are pending. */
  #resolve(from: number, to: number): boolean {
    const { stop } = this.options;
    const atEnd = this.#evaluate(to);
    const { piece } = this;
    piece.span(from, to);
    piece.store(END, atEnd);
    if (this.#signals.areHeld) {
      for (let node = 0; node < SIMPSON; node++) piece.store(node, atEnd);
      return true;
    }
    if (to - from > LONGEST * stop) return this.#halve();
    piece.store(START, this.#evaluate(from));
    piece.store(MIDDLE, this.#evaluate(piece.times[MIDDLE]!));
    this.#takeLimit(START);
    this.#takeLimit(END);
    this.#updateScales();
    const isUncut = from === this.#from && to === this.#to;
    if (isUncut && to - from <= BRIEF * stop && this.#isNearlyStraight(false)) return true;
    for (; piece.count < LOBATTO; piece.count++)
      piece.store(piece.count, this.#evaluate((piece.times[piece.count] = piece.timeAt(NODES[piece.count]!))));

    const isShortest = to - from <= SHORTEST * stop;
    let isNoisy = false;
    const { indicators } = this.#signals;
    for (let i = 0; i < indicators.length; i++) {
      if (this.#isClear(i)) continue;
      const signal = this.windows.length + i;
      const indicator = indicators[i]!;
      const change = "mode" in indicator ? this.#firstChange(indicator, signal) : 0;
      if (piece.radius <= this.#signals.noiseOf(signal)) isNoisy ||= change > 0;
      else if (change > 0) return this.#cutAtSwitch(indicator as Switch, signal, change);
      else if (!isShortest) return this.#halve();
    }
    return isShortest ? this.#isRegular() : isNoisy || this.#fitsQuartics() || this.#halve();
  }

  /**
   * For a piece too short to cut. One with a NaN is only rounding, and is dropped. One at a pole fails the run, or is
   * dropped if the reduction has a value all the same.
   */
  #isRegular(): boolean {
    const { piece, windows } = this;
    const t = piece.times[MIDDLE]!;
    let isRegular = true;
    windows.forEach(({ name, accumulator }, i) => {
      if (!this.#isOpen[i]) return;
      const size = Math.max(...piece.order.map((node) => Math.abs(piece.value(i, node))));
      const poles = this.#polesAt(i, t, size);
      if (!poles.every((pole) => accumulator.isFiniteAt(pole)))
        throw new RunError(`the signal of the metric ${quote(name)} grows without bound near t = ${readable(t)} s.`, t);
      if (poles.length > 0 || Number.isNaN(size)) isRegular = false;
    });
    return isRegular;
  }

  /** The sides from which a signal grows toward `t`, where its magnitude is `size`. A brief pulse has none. */
  #polesAt(signal: number, t: number, size: number): Pole[] {
    if (!(size >= this.windows[signal]!.scale)) return [];
    const reach = POLE_REACH * this.options.stop;
    const at = (offset: number): number => this.valueAt(signal, Math.min(Math.max(this.#from, t + offset), this.#to));
    const far = [Math.abs(at(-reach)), Math.abs(at(reach))];
    if (!(size > POLE_RATIO * Math.max(...far) && size > this.#noiseAt(signal, t))) return [];
    return [-1, 1].flatMap((side, i) => {
      const near = at((side * reach) / POLE_ZOOM);
      const order = Math.log(Math.abs(near) / far[i]!) / Math.log(POLE_ZOOM);
      return order > LEAST_ORDER && order < Infinity && size > 2 * Math.abs(near)
        ? { sign: Math.sign(near), order }
        : [];
    });
  }

  #noiseAt(signal: number, t: number): number {
    this.#evaluate(t);
    return this.#signals.noiseOf(signal);
  }

  /** At a zero crossing, rounding can take sqrt(x) or x / abs(x) out of its domain. The limit from inside then stands for it. */
  #takeLimit(end: number): void {
    const { piece, windows } = this;
    for (let i = 0; i < windows.length; i++) {
      if (!this.#isOpen[i] || !Number.isNaN(piece.value(i, end))) continue;
      const inward = Math.min(piece.length / 4, Math.max(1e-12 * piece.length, 16 * ROUNDING * piece.times[END]!));
      return piece.store(end, this.#evaluate(piece.times[end]! + (end === START ? inward : -inward)));
    }
  }

  #updateScales(): void {
    const { piece, windows } = this;
    for (let i = 0; i < windows.length; i++) {
      const size = Math.max(
        Math.abs(piece.value(i, START)),
        Math.abs(piece.value(i, MIDDLE)),
        Math.abs(piece.value(i, END)),
      );
      if (this.#isOpen[i] && size > windows[i]!.scale && size < Infinity) windows[i]!.scale = size;
    }
  }

  /** Whether the indicator shows neither a switch nor too wide a range. It leaves its fit in the piece. */
  #isClear(index: number): boolean {
    const { piece } = this;
    const signal = this.windows.length + index;
    const indicator = this.#signals.indicators[index]!;
    const middle = piece.fit(signal)[0]!;
    const { radius, isMonotonic } = piece;
    const first = piece.value(signal, START);
    const last = piece.value(signal, END);
    const low = isMonotonic ? Math.min(first, last) : middle - radius;
    const high = isMonotonic ? Math.max(first, last) : middle + radius;
    if (!("mode" in indicator)) return !indicator.isTooWide(low, high);
    if (!Number.isFinite(radius)) return this.#firstChange(indicator, signal) === 0;
    return indicator.mode(low) === indicator.mode(high);
  }

  /** The place, in order of time, of the first sample whose mode is not that of the start. 0 if there is none. */
  #firstChange({ mode }: Switch, signal: number): number {
    const { piece } = this;
    const initial = mode(piece.value(signal, START));
    return Math.max(
      0,
      piece.order.findIndex((node) => !Object.is(mode(piece.value(signal, node)), initial)),
    );
  }

  /** Whether parabolas fit closely enough, as they do in the many short steps between fast sample hits. */
  #isNearlyStraight(allowsRamps: boolean): boolean {
    const { piece, windows } = this;
    for (let i = 0; i < windows.length; i++) {
      if (!this.#isOpen[i]) continue;
      const c = piece.fit(i);
      const { scale } = windows[i]!;
      const slope = Math.abs(c[1]!);
      const bend = Math.abs(c[2]!);
      const isRamp = allowsRamps && slope <= 0.2 * scale && bend <= 3e-3 * slope;
      if (!isRamp && !(slope <= 1e-2 * scale && bend <= 3e-5 * scale)) return false;
    }
    for (let i = 0; i < this.#signals.indicators.length; i++) if (!this.#isClear(i)) return false;
    return true;
  }

  /** Whether the coefficients fall so fast that the quadrature and the peaks are as exact as the solver. */
  #fitsQuartics(): boolean {
    const { piece, windows } = this;
    const { rtol, atol } = this.options;
    for (let i = 0; i < windows.length; i++) {
      if (!this.#isOpen[i]) continue;
      const c = piece.fit(i);
      const { scale } = windows[i]!;
      const tail = Math.abs(c[3]!) / 10 + Math.abs(c[4]!);
      const allowed = 3e-4 * (Math.abs(c[1]!) + Math.abs(c[2]!)) + rtol * scale + Math.min(atol, 1e-4 * scale);
      // A signal that is not finite makes its metric so, however finely it is sampled.
      if (tail > allowed && tail < Infinity && tail > this.#signals.noiseOf(i)) return false;
    }
    return true;
  }

  #halve(): false {
    const middle = this.piece.times[MIDDLE]!;
    return this.#cut(middle, middle);
  }

  /** Cuts between the two doubles at which the mode changes, just before the sample at `place`. */
  #cutAtSwitch({ mode, distance }: Switch, signal: number, place: number): false {
    const { piece } = this;
    const [left, right] = [piece.order[place - 1]!, piece.order[place]!];
    const [first, last] = [piece.value(signal, left), piece.value(signal, right)];
    const initial = mode(first);
    const marginOf = (x: number): number =>
      (Object.is(mode(x), initial) ? 1 : -1) * (Math.min(distance(x, first, last), 1e100) || 1e-300);
    let before = piece.times[left]!;
    const marginAt = (t: number): number => {
      const margin = marginOf(this.valueAt(signal, t));
      if (margin > 0) before = t;
      return margin;
    };
    const after = firstFailure(marginAt, before, piece.times[right]!, marginOf(first), marginOf(last));
    return this.#cut(before, after, CUTS_PER_SWITCH);
  }

  #cut(before: number, after: number, cost = 1): false {
    const { times } = this.piece;
    this.#cutsLeft -= cost;
    this.#pending.push(times[END]!, after, before, times[START]!);
    return false;
  }

  /** Stratified sampling: each of many equal parts holds one value. Its place in the part varies, against aliasing. */
  #sample(from: number, to: number): void {
    const parts = Math.max(SAMPLES_PER_STEP, Math.ceil(((to - from) / this.options.stop) * SAMPLES));
    const width = (to - from) / parts;
    for (let i = 0; i < parts; i++) {
      this.#phase = (this.#phase + GOLDEN_RATIO) % 1;
      const start = from + i * width;
      const values = this.#evaluate(Math.min(start + this.#phase * width, to));
      this.piece.span(start, Math.min(start + width, to));
      for (let node = 0; node < SIMPSON; node++) this.piece.store(node, values);
      this.#addPiece();
    }
  }
}
