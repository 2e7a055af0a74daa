import type { Complex } from "./linear-model.ts";

export interface Point {
  readonly omega: number;
  readonly gain: number;
  /** In degrees. */
  readonly phase: number;
}

/** A larger turn than this between two frequencies, in degrees, may hide a whole one. */
const SAFE_TURN = 60;
/** The most frequencies to try between two, since a response that is lost in rounding never turns smoothly. */
const MOST_TRIES = 80;

export const degrees = (radians: number): number => (radians * 180) / Math.PI;

/** The response at a frequency, with the whole turns that bring its phase nearest to `near`. A pole or a zero has just that. */
export function pointNear(at: (omega: number) => Complex, omega: number, near: number): Point {
  const { re, im } = at(omega);
  const [gain, wrapped] = [Math.hypot(re, im), degrees(Math.atan2(im, re))];
  if (gain === 0 || gain === Infinity) return { omega, gain, phase: 90 * Math.round(near / 90) };
  return { omega, gain, phase: wrapped + 360 * Math.round((near - wrapped) / 360) };
}

/** The response at `omega`, with its phase followed from a point. A mode with no damping turns it as one with a little does. */
export function follow(at: (omega: number) => Complex, start: Point, omega: number): Point {
  let tries = 0;
  function reach(from: Point, to: number): Point {
    const end = pointNear(at, to, from.phase);
    const turn = end.phase - from.phase;
    if (Math.abs(turn) < SAFE_TURN || ++tries > MOST_TRIES) return end;
    if (Math.abs(to - from.omega) > 1e-10 * to) return reach(reach(from, from.omega + 0.49 * (to - from.omega)), to);
    // The phase jumps: down across a pole, where the gain has grown, and up across a zero.
    const jump = Math.sign(start.gain - from.gain) * Math.sign(to - from.omega) * 180;
    return pointNear(at, to, from.phase + jump);
  }
  return reach(start, omega);
}
