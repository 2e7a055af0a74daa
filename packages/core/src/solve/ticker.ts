import { ModelError } from "../errors.ts";

/** Two times that differ by less than this fraction are one instant, but for rounding. */
export const ROUNDING = 4 * Number.EPSILON;

/** The simplest fraction that equals `value` but for rounding, from its continued fraction. */
function fractionOf(value: number): readonly [numerator: number, denominator: number] {
  let [numerator, denominator, oldNumerator, oldDenominator] = [1, 0, 0, 1];
  for (let rest = value; denominator < 1e12 && Number.isFinite(rest); rest = 1 / (rest - Math.floor(rest))) {
    const whole = Math.floor(rest);
    [numerator, oldNumerator] = [whole * numerator + oldNumerator, numerator];
    [denominator, oldDenominator] = [whole * denominator + oldDenominator, denominator];
    if (Math.abs(numerator / denominator - value) <= value * Number.EPSILON) return [numerator, denominator];
  }
  return [value, 1];
}

/** Tick k comes (k numerator + first) / denominator s after the start. */
export function tickFractions(
  period: number,
  offset = 0,
): readonly [numerator: number, denominator: number, first: number] {
  const [[p, q], [r, s]] = [fractionOf(period), fractionOf(offset)];
  return q * s < 1e9 || offset === 0 ? [p * s, q * s, r * q] : [p, q, offset * q];
}

/**
 * Counts whole ticks. Tick k is at k p / q, where the period is p / q: so the third tick of 0.1 s is 0.3 and not
 * 0.30000000000000004, clocks that should meet do so exactly, and nothing drifts.
 */
export class Ticker {
  /** V8 keeps a field unboxed only if it has never held anything but a double, in any literal that starts alike. */
  readonly memory = { tickTime: NaN, count: 0 };
  readonly #origin: number;
  readonly #first: number;
  readonly #numerator: number;
  readonly #denominator: number;

  /** The first tick is `offset` after `origin`. */
  constructor(period: number, origin = 0, offset = 0) {
    [this.#numerator, this.#denominator, this.#first] = tickFractions(period, offset);
    this.#origin = origin;
    this.memory.tickTime = origin + offset;
  }

  /** The time of the coming tick. */
  get next(): number {
    return this.memory.tickTime;
  }

  /** Whether the coming tick is, by more than rounding. */
  isBefore(time: number): boolean {
    return this.memory.tickTime < time * (1 - ROUNDING);
  }

  /** Moves on to the first tick after `time`. */
  skipPast(time: number): void {
    const passed = Math.floor(((time - this.#origin) * this.#denominator - this.#first) / this.#numerator);
    const period = this.#numerator / this.#denominator;
    // Beyond this, adding a period or a tick changes nothing, and the search below would not end.
    if (!(Math.max(passed, Math.abs(time) / period) <= 1 / Number.EPSILON))
      throw new ModelError(`at t = ${time} s, sample times ${period} s apart cannot be told from each other.`);
    this.memory.count = Math.max(-1, passed - 2);
    do this.advance();
    while (this.next <= time * (1 + ROUNDING));
  }

  advance(): void {
    const { memory } = this;
    memory.tickTime = this.#origin + (++memory.count * this.#numerator + this.#first) / this.#denominator;
  }
}

/**
 * 0, period, 2 period, and so on. The last is `stop`, whether or not that is a whole number of periods.
 * With `after`, only those after it, and with `isFirst` that time itself before them.
 */
export function* instants(period: number, stop: number, after?: number, isFirst = false): Generator<number> {
  const ticker = new Ticker(period);
  if (after !== undefined) {
    if (isFirst && after < stop) yield after;
    ticker.skipPast(after);
  }
  for (; ticker.isBefore(stop); ticker.advance()) yield ticker.next;
  yield stop;
}
