import { Matrix } from "ml-matrix";
import { withoutConservedStates, withoutDrift } from "./drift.ts";
import { type LinearModel, magnitudeOf, singleChannel } from "./linear-model.ts";
import { statesOnPath, withStates } from "./on-path.ts";
import { inSPlane } from "./poles.ts";
import { refinedSolve } from "./refined-solve.ts";
import { stabilityOf } from "./stability.ts";
import { Transitions } from "./transitions.ts";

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
  /** Absent if the model is not stable, or if the response settles at 0 or rings for thousands of cycles. */
  readonly figures?: StepFigures;
}

const MAX_POINTS = 200_000;
const BAND = 0.02;
/** A sampled response that is longer than this skips ticks. */
const MAX_TICKS = 20_000;

/** A state that the output does not show, such as an angle that grows, must not keep the response from settling. */
export const asResponding = (model: LinearModel): LinearModel =>
  withoutConservedStates(withoutDrift(withStates(model, statesOnPath(model))).model);

/** The answer of a model with one input and one output to a unit step, from rest. Its points are exact, not integrated. */
export function stepResponse(whole: LinearModel): StepResponse {
  singleChannel(whole);
  const model = asResponding(whole);
  const { A, B, C, D } = singleChannel(model);
  const { period } = model;
  const n = A.rows;
  const direct = D.get(0, 0);
  if (n === 0) {
    const figures = { finalValue: direct, riseTime: 0, settlingTime: 0, overshoot: 0 };
    return { times: [0, 1], values: [direct, direct], ...(direct !== 0 && { figures }) };
  }
  const { poles: own, verdict } = stabilityOf(model);
  const modes = own.map((pole) => inSPlane(pole, period)).filter(({ re }) => Number.isFinite(re));
  const settles = verdict === "stable";
  const rates = modes
    .map(({ re, im }) => (settles ? -re : Math.max(re, Math.hypot(re, im) / 5)))
    .filter((rate) => settles || rate > 1e-15 / (period ?? Infinity));
  const growth = Math.max(0, ...modes.map(({ re }) => re));
  const span = Math.max(
    settles
      ? (12 + n) / Math.min(...rates)
      : growth > 1e-15 / (period ?? Infinity)
        ? 4 / growth
        : 5 / Math.min(...rates, 5),
    2 * n * (period ?? 0),
  );

  const outputOf = (x: Matrix): number => C.mmul(x).get(0, 0) + direct;
  const rest = settles ? refinedSolve(period ? Matrix.eye(n).sub(A) : Matrix.mul(A, -1), B) : undefined;
  const finalValue = rest ? outputOf(rest) : 0;

  // From here a sampled model's time is counted in ticks.
  const unit = period ?? 1;
  // The step is a power of 2. It doubles as the fast modes decay, so that a stiff model is resolved at its start and still ends.
  const exponentAt = (t: number): number => {
    if (period && span < MAX_TICKS * period) return 0;
    const alive = modes.filter(({ re }) => re * t * unit > -30).map(magnitudeOf);
    const exponent = Math.floor(Math.log2(Math.min(span / 400, 0.1 / Math.max(0, ...alive)) / unit));
    return period ? Math.max(t < n ? 0 : exponent, 0) : exponent;
  };
  const transitions = new Transitions(A, B, Boolean(period), exponentAt(0));
  const [instants, states, values] = [[0], [new Matrix(n, 1)], [direct]];
  let [end, highest] = [span, Math.abs(direct)];
  const isNil = (): boolean => Math.abs(finalValue) <= 1e-9 * highest;
  for (let t = 0; t * unit < end && instants.length < MAX_POINTS;) {
    const exponent = exponentAt(t);
    states.push(transitions.advance(states.at(-1)!, exponent));
    instants.push((t += 2 ** exponent));
    values.push(outputOf(states.at(-1)!));
    highest = Math.max(highest, Math.abs(values.at(-1)!));
    // A swing that dwarfs the final value takes longer to come within the band.
    if (!isNil() && highest > 10 * Math.abs(finalValue))
      end = span + Math.log(highest / Math.abs(finalValue)) / Math.min(...rates);
  }
  const times = instants.map((t) => t * unit);
  if (isNil() || times.at(-1)! < end) return { times, values };
  const shares = values.map((value) => value / finalValue);

  /** Where `holds` stops being true, between a point and the next, by bisection. */
  const locate = (point: number, holds: (x: Matrix) => boolean): { time: number; state: Matrix } => {
    let [time, state] = [instants[point]!, states[point]!];
    for (let exponent = exponentAt(time) - 1; exponent >= transitions.finest; exponent--) {
      const further = transitions.advance(state, exponent);
      if (holds(further)) [time, state] = [time + 2 ** exponent, further];
    }
    return { time: time + 2 ** transitions.finest, state: transitions.advance(state, transitions.finest) };
  };
  const endOf = (point: number, holds: (x: Matrix) => boolean): number => (point < 0 ? 0 : locate(point, holds).time);
  const shareOf = (x: Matrix): number => outputOf(x) / finalValue;
  const reaches = (level: number): number =>
    unit * endOf(shares.findIndex((share) => share >= level) - 1, (x) => shareOf(x) < level);
  const isOutside = (share: number): boolean => Math.abs(share - 1) > BAND;
  if (isOutside(shares.at(-1)!)) return { times, values };
  const settlingTime = unit * endOf(shares.findLastIndex(isOutside), (x) => isOutside(shareOf(x)));
  const figures = { finalValue, riseTime: reaches(0.9) - reaches(0.1), settlingTime, overshoot: 0 };

  const top = shares.reduce((best, share, i) => (share > shares[best]! ? i : best), 0);
  if (shares[top]! < 1 + 1e-9) return { times, values, figures };
  const motionOf = (x: Matrix): Matrix => (period ? A.mmul(x).sub(x) : A.mmul(x)).add(B);
  const isRising = (x: Matrix): boolean => C.mmul(motionOf(x)).get(0, 0) / finalValue > 0;
  const before = isRising(states[top]!) ? top : top - 1;
  const isAtPoint = before < 0 || before === times.length - 1;
  const peak = isAtPoint ? { time: instants[top]!, state: states[top]! } : locate(before, isRising);
  return { times, values, figures: { ...figures, overshoot: shareOf(peak.state) - 1, peakTime: unit * peak.time } };
}
