// The exact response of L i' = voltage − R i − k speed, J speed' = k i − friction speed − load.
import type { Values } from "../fit/problem.ts";
import type { Vector } from "../fit/vectors.ts";

export interface Motor extends Values {
  readonly R: number;
  readonly L: number;
  readonly k: number;
  readonly J: number;
  readonly friction: number;
  readonly load: number;
  readonly delay: number;
  readonly firstCurrent: number;
  readonly firstSpeed: number;
  readonly firstAngle: number;
  /** What reaches the motor until the first row's voltage does. */
  readonly firstVoltage: number;
}

export interface Excitation {
  /** From 0. */
  readonly t: Vector;
  readonly voltage: Vector;
  /** In V/s, from each row to the next. With none, the voltage is held. */
  readonly slopes?: Vector;
}

export type Response = Record<"angle" | "speed" | "current", Float64Array>;

const NEGLIGIBLE = 1e-100;

export const AT_REST = { firstCurrent: 0, firstSpeed: 0, firstVoltage: 0 } as const;

/** For a 2 × 2 matrix A whose eigenvalues have this mean and product, exp(A h) = even I + odd (A − mean I). */
class Exponential {
  even = NaN;
  odd = NaN;
  h = -Infinity;
  /** Two lengths that differ by no more are the same but for the rounding of the times. */
  readonly slack: number;
  readonly #mean: number;
  readonly #gap: number;
  /** The slower eigenvalue, if they are real. */
  readonly #slow: number | undefined;

  constructor(mean: number, product: number, lastTime: number) {
    this.slack = 2 * Number.EPSILON * lastTime;
    [this.#mean, this.#gap] = [mean, Math.sqrt(Math.abs(mean * mean - product))];
    this.#slow = mean * mean > product ? product / (mean - this.#gap) : undefined;
  }

  over(h: number): void {
    this.h = h;
    const gap = this.#gap;
    const decay = Math.exp((this.#slow ?? this.#mean) * h);
    if (this.#slow === undefined) {
      this.even = decay * Math.cos(gap * h);
      this.odd = decay * (gap === 0 ? h : Math.sin(gap * h) / gap);
    } else {
      const parted = -Math.expm1(-2 * gap * h) / 2;
      this.even = decay * (1 - parted);
      this.odd = (decay * parted) / gap;
    }
  }
}

export const emptyResponse = (rows: number): Response => ({
  angle: new Float64Array(rows),
  speed: new Float64Array(rows),
  current: new Float64Array(rows),
});

/** Fills `into`. Each pass of the inner loop reaches the row or the next voltage, so there are at most two a row on average. */
export function respond(motor: Motor, { t, voltage, slopes }: Excitation, into = emptyResponse(t.length)): Response {
  const { R, L, k, J, friction, load, delay, firstVoltage } = motor;
  const { angle, speed, current } = into;
  if (!Number.isFinite(delay)) return { angle: angle.fill(NaN), speed: speed.fill(NaN), current: current.fill(NaN) };
  const compliance = 1 / (k * k + R * friction);
  const [skew, byL, byJ] = [(friction / J - R / L) / 2, k / L, k / J];
  // Even rows are cut by the delay into two lengths, and each keeps its exponential.
  const toRow = new Exponential(-(R / L + friction / J) / 2, 1 / (compliance * L * J), t.at(-1)!);
  const toChange = new Exponential(-(R / L + friction / J) / 2, 1 / (compliance * L * J), t.at(-1)!);
  let i = motor.firstCurrent;
  let w = motor.firstSpeed;
  let theta = motor.firstAngle;
  let now = 0;
  let acting = -1;
  for (let row = 0; row < t.length; row++) {
    const time = t[row]!;
    while (now < time) {
      const change = acting + 1 < t.length ? t[acting + 1]! + delay : Infinity;
      const end = change < time ? change : time;
      if (end > now) {
        const h = end - now;
        const slope = slopes !== undefined && acting >= 0 ? slopes[acting]! : 0;
        const v = acting < 0 ? firstVoltage : voltage[acting]! + slope * (now - t[acting]! - delay);
        // The motion that follows the ramp. What differs from it dies away.
        const iRate = friction * slope * compliance;
        const wRate = k * slope * compliance;
        const push = v - L * iRate;
        const drag = load + J * wRate;
        const iForced = (friction * push + k * drag) * compliance;
        const wForced = (k * push - R * drag) * compliance;
        const di = i - iForced;
        const dw = w - wForced;
        const step = end === time ? toRow : toChange;
        if (Math.abs(h - step.h) > step.slack) step.over(h);
        const iNext = iForced + iRate * h + step.even * di + step.odd * (skew * di - byL * dw);
        const wNext = wForced + wRate * h + step.even * dw + step.odd * (byJ * di - skew * dw);
        // Both equations integrated, with the current eliminated.
        theta += (k * ((v + (slope * h) / 2) * h - L * (iNext - i)) - R * (J * (wNext - w) + load * h)) * compliance;
        // Arithmetic on subnormal numbers is slow, and a motor at rest would decay into them.
        const isAtRest = Math.abs(iNext) + Math.abs(wNext) < NEGLIGIBLE;
        i = isAtRest ? 0 : iNext;
        w = isAtRest ? 0 : wNext;
        now = end;
      }
      if (change <= now) acting++;
    }
    angle[row] = theta;
    speed[row] = w;
    current[row] = i;
  }
  return into;
}
