import { Matrix, solve } from "ml-matrix";
import { bisect } from "./bisect.ts";
import { flow } from "./discretize.ts";
import { type LinearModel, singleChannel } from "./linear-model.ts";
import { statesOnPath, withStates } from "./on-path.ts";
import { inSPlane, isStable, poles } from "./poles.ts";

export interface StepFigures {
  readonly finalValue: number;
  /** From 10% to 90% of the final value, in s. */
  readonly riseTime: number;
  /** After which it stays within 2% of the final value, in s. */
  readonly settlingTime: number;
  /** As a share of the final value: 0.1 is 10%. */
  readonly overshoot: number;
  /** In s. Absent with no overshoot. */
  readonly peakTime?: number;
}

export interface StepResponse {
  readonly times: readonly number[];
  readonly values: readonly number[];
  /** Absent if the response does not settle, or settles at 0. */
  readonly figures?: StepFigures;
}

const MAX_POINTS = 200_000;
const BAND = 0.02;

/** The answer of a model with one input and one output to a unit step, from rest. Its points are exact, not integrated. */
export function stepResponse(whole: LinearModel): StepResponse {
  singleChannel(whole);
  // A state that the output does not show, such as an angle that grows, must not keep it from settling.
  const model = withStates(whole, statesOnPath(whole));
  const { A, B, C, D } = singleChannel(model);
  const { period } = model;
  const n = A.rows;
  if (n === 0) return { times: [0, 1], values: [D.get(0, 0), D.get(0, 0)] };
  const modes = poles(model)
    .map((pole) => inSPlane(pole, period))
    .filter(({ re }) => Number.isFinite(re));
  const settles = isStable(poles(model), period);
  const rates = modes
    .map(({ re, im }) => (settles ? -re : Math.max(re, Math.hypot(re, im) / 5)))
    .filter((rate) => rate > 1e-9);
  const growth = Math.max(0, ...modes.map(({ re }) => re));
  const span = Math.max(
    settles ? (12 + n) / Math.min(...rates) : growth > 1e-9 ? 4 / growth : 5 / Math.min(...rates, 5),
    2 * n * (period ?? 0),
  );

  const outputOf = (x: Matrix): number => C.mmul(x).get(0, 0) + D.get(0, 0);
  const [times, states] = [[0], [new Matrix(n, 1)]];
  // The step doubles as the fast modes die away, so that a stiff model is resolved at its start and still ends.
  const stepAfter = (t: number): number => {
    const alive = modes.filter(({ re }) => re * t > -20).map(({ re, im }) => Math.hypot(re, im));
    return period ?? 2 ** Math.floor(Math.log2(Math.min(span / 400, 0.1 / Math.max(0, ...alive))));
  };
  for (let [t, h, next, fed] = [0, 0, A, B]; t < span && times.length < MAX_POINTS;) {
    if (!period && stepAfter(t) !== h) [next, fed] = flow(A, B, stepAfter(t));
    h = stepAfter(t);
    states.push(next.mmul(states.at(-1)!).add(fed));
    times.push((t = period ? times.length * period : t + h));
  }
  const values = states.map(outputOf);
  if (!settles || times.at(-1)! < span) return { times, values };

  const finalValue = outputOf(solve(period ? Matrix.eye(n).sub(A) : Matrix.mul(A, -1), B));
  if (Math.abs(finalValue) < 1e-9 * values.reduce((most, value) => Math.max(most, Math.abs(value)), 1e-300))
    return { times, values };
  const shares = values.map((value) => value / finalValue);

  /** When `holds` stops being true, between a point and the next. A sampled response has nothing between. */
  const endOf = (point: number, holds: (x: Matrix) => boolean): number => {
    if (point < 0 || period) return times[point + 1]!;
    return bisect(times[point]!, times[point + 1]!, (t) => holds(stateAt(point, t)));
  };
  const stateAt = (point: number, t: number): Matrix => {
    const [next, fed] = flow(A, B, t - times[point]!);
    return next.mmul(states[point]!).add(fed);
  };
  const shareOf = (x: Matrix): number => outputOf(x) / finalValue;
  const reaches = (level: number): number =>
    endOf(shares.findIndex((share) => share >= level) - 1, (x) => shareOf(x) < level);
  const isOutside = (share: number): boolean => Math.abs(share - 1) > BAND;
  if (isOutside(shares.at(-1)!)) return { times, values };
  const settlingTime = endOf(shares.findLastIndex(isOutside), (x) => isOutside(shareOf(x)));
  const figures = { finalValue, riseTime: reaches(0.9) - reaches(0.1), settlingTime, overshoot: 0 };

  const top = shares.reduce((best, share, i) => (share > shares[best]! ? i : best), 0);
  if (shares[top]! < 1 + 1e-9) return { times, values, figures };
  const isRising = (x: Matrix): boolean => C.mmul(A.mmul(x).add(B)).get(0, 0) / finalValue > 0;
  const before = isRising(states[top]!) ? top : top - 1;
  const isAtPoint = period || before < 0 || before === times.length - 1;
  const peakTime = isAtPoint ? times[top]! : endOf(before, isRising);
  const peak = isAtPoint ? shares[top]! : shareOf(stateAt(before, peakTime));
  return { times, values, figures: { ...figures, overshoot: peak - 1, peakTime } };
}
