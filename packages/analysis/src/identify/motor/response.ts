// The exact response of L i' = voltage − R i − k speed, J speed' = k i − friction speed − load.
import type { Values } from "../fit/problem.ts";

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
  readonly t: readonly number[];
  readonly voltage: readonly number[];
  /** In V/s, from each row to the next. With none, the voltage is held. */
  readonly slopes?: readonly number[];
}

export type Response = Record<"angle" | "speed" | "current", Float64Array>;

export const AT_REST = { firstCurrent: 0, firstSpeed: 0, firstVoltage: 0 } as const;

/** For a 2 × 2 matrix A whose eigenvalues have this mean and product, exp(A h) = even I + odd (A − mean I). */
class Exponential {
  even = 1;
  odd = 0;
  #h = 0;
  readonly #mean: number;
  readonly #gap: number;
  /** The slower eigenvalue, if they are real. */
  readonly #slow: number | undefined;

  constructor(mean: number, product: number) {
    [this.#mean, this.#gap] = [mean, Math.sqrt(Math.abs(mean * mean - product))];
    this.#slow = mean * mean > product ? product / (mean - this.#gap) : undefined;
  }

  over(h: number): this {
    if (Math.abs(h - this.#h) <= 1e-10 * h) return this;
    this.#h = h;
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
    return this;
  }
}

export function respond(motor: Motor, { t, voltage, slopes }: Excitation): Response {
  const { R, L, k, J, friction, load, delay } = motor;
  const stiffness = k * k + R * friction;
  const skew = (friction / J - R / L) / 2;
  // Even rows are cut by the delay into two lengths, and each keeps its exponential.
  const [toRow, toChange] = [0, 1].map(() => new Exponential(-(R / L + friction / J) / 2, stiffness / (L * J)));
  const [angle, speed, current] = [0, 1, 2].map(() => new Float64Array(t.length));
  let [i, w, theta] = [motor.firstCurrent, motor.firstSpeed, motor.firstAngle];
  let [now, acting] = [0, -1];
  for (let row = 0; row < t.length; row++) {
    while (now < t[row]!) {
      const change = acting + 1 < t.length ? t[acting + 1]! + delay : Infinity;
      const end = Math.min(change, t[row]!);
      if (end > now) {
        const h = end - now;
        const slope = slopes && acting >= 0 ? slopes[acting]! : 0;
        const v = acting < 0 ? motor.firstVoltage : voltage[acting]! + slope * (now - t[acting]! - delay);
        // The motion that follows the ramp. What differs from it dies away.
        const [iRate, wRate] = [(friction * slope) / stiffness, (k * slope) / stiffness];
        const [push, drag] = [v - L * iRate, load + J * wRate];
        const [iForced, wForced] = [(friction * push + k * drag) / stiffness, (k * push - R * drag) / stiffness];
        const [di, dw] = [i - iForced, w - wForced];
        const { even, odd } = (end === t[row] ? toRow! : toChange!).over(h);
        const iNext = iForced + iRate * h + even * di + odd * (skew * di - (k / L) * dw);
        const wNext = wForced + wRate * h + even * dw + odd * ((k / J) * di - skew * dw);
        // Both equations integrated, with the current eliminated.
        theta += (k * ((v + (slope * h) / 2) * h - L * (iNext - i)) - R * (J * (wNext - w) + load * h)) / stiffness;
        i = iNext;
        w = wNext;
        now = end;
      }
      if (change <= now) acting++;
    }
    angle![row] = theta;
    speed![row] = w;
    current![row] = i;
  }
  return { angle: angle!, speed: speed!, current: current! };
}
