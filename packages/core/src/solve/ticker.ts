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

/**
 * Counts whole ticks. Tick k is at k p / q, where the period is p / q: so the third tick of 0.1 s is 0.3 and not
 * 0.30000000000000004, clocks that should meet do so exactly, and nothing drifts.
 */
export class Ticker {
  /** The time of the coming tick. V8 keeps a field unboxed only if it has never held anything but a double. */
  next = NaN;
  #count = 0;
  readonly #origin: number;
  readonly #numerator: number;
  readonly #denominator: number;

  constructor(period: number, origin = 0) {
    [this.#numerator, this.#denominator] = fractionOf(period);
    this.next = this.#origin = origin;
  }

  /** Moves on to the first tick after `time`. */
  skipPast(time: number): void {
    this.#count = Math.max(-1, Math.floor(((time - this.#origin) * this.#denominator) / this.#numerator) - 2);
    do this.advance();
    while (this.next <= time * (1 + ROUNDING));
  }

  advance(): void {
    this.next = this.#origin + (++this.#count * this.#numerator) / this.#denominator;
  }
}

/** 0, period, 2 period, and so on. The last is `stop`, whether or not that is a whole number of periods. */
export function* instants(period: number, stop: number, after?: number): Generator<number> {
  const ticker = new Ticker(period);
  if (after !== undefined) ticker.skipPast(after);
  for (; ticker.next < stop * (1 - ROUNDING); ticker.advance()) yield ticker.next;
  yield stop;
}
