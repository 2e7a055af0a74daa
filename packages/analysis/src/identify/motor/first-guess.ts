// With its poles given, a motor's signals are linear in all else. So poles are tried over every time scale of the log.
import { ModelError } from "@loopwire/core";
import { CholeskyDecomposition, Matrix } from "ml-matrix";
import type { Signal, Values } from "../fit/problem.ts";
import { dot, gram, inner, leastBy, sum, type Vector } from "../fit/vectors.ts";
import type { WorkMeter } from "../progress.ts";
import { AT_REST, type Excitation, type Motor, respond } from "./response.ts";

/** The speed follows the voltage through 1 / (1 + a1 s + a2 s²), after a delay. */
interface Shape {
  readonly a1: number;
  readonly a2: number;
  readonly delay: number;
}

/** a2 / a1², from a winding too fast to see to a motor that rings. */
const RATIOS = [0.004, 0.03, 0.12, 0.4, 1.5, 6, 25];
/** In rows. */
const DELAYS = [0, 0.5, 1, 1.5, 2.5, 4, 6, 9, 14, 20];
const SPACING = 2;
const MOST_LAGS = 60;

/** Under one step, a first state can mimic the response to the voltage. This ridge makes it the last resort. */
const RELUCTANCE = 0.01;

function regress(
  forced: readonly Vector[],
  transients: readonly Vector[],
  y: Vector,
): { weights: number[]; misfit: number } {
  const basis = [...forced, ...transients];
  const ridge = (j: number): number => (j < forced.length ? 1e-11 : RELUCTANCE);
  const products = gram(basis);
  const sizes = products.map((row, j) => Math.sqrt(row[j]!) || 1);
  const pulls = basis.map((column, j) => inner(column, y) / sizes[j]!);
  const scaled = products.map((row, i) => row.map((x, j) => x / (sizes[i]! * sizes[j]!) + (i === j ? ridge(j) : 0)));
  const factors = scaled.flat().every(Number.isFinite) ? new CholeskyDecomposition(scaled) : undefined;
  const weights = factors?.isPositiveDefinite()
    ? factors.solve(Matrix.columnVector(pulls)).getColumn(0)
    : pulls.map(() => 0);
  const total = inner(y, y);
  return {
    weights: weights.map((x, j) => x / sizes[j]!),
    misfit: Math.max(total - dot(weights, pulls), 1e-13 * total),
  };
}

/** Each signal's weights on the response w to the voltage. Those of a current or a torque are on a1 w', and then on w. */
function tryShape(
  shape: Shape,
  excitation: Excitation,
  signals: readonly Signal[],
): Shape & { cost: number; weights: Map<string, number[]> } {
  const { a1, a2, delay } = shape;
  const unit = { R: 1, L: a2 / a1, k: 1, J: a1, friction: 0, load: 0, delay, firstAngle: 0, ...AT_REST };
  const forced = respond(unit, excitation);
  const free = respond({ ...unit, firstSpeed: 1 }, { t: excitation.t, voltage: new Float64Array(excitation.t.length) });
  const transients = [free.speed, free.current];
  const fits = signals.map(({ name, measured }) => {
    if (name === "angle")
      return regress([forced.angle, new Float64Array(measured.length).fill(1)], transients, measured);
    return regress([...(name === "speed" ? [] : [forced.current]), forced.speed], transients, measured);
  });
  const weights = new Map(fits.map((fit, i) => [signals[i]!.name, fit.weights]));
  return { ...shape, weights, cost: sum(fits.map(({ misfit }) => Math.log(misfit))) };
}

/** The scale of a current that was not logged, from what is known. With nothing known, R is 1 or too small for friction to matter. */
function unmeasured({ a1, a2 }: Shape, perInertia: number, { R, L, J, friction = 0 }: Values): number {
  if (R) return a1 / R;
  if (J) return J * perInertia;
  return L ? a2 / L : a1 * Math.max(1, 10 * friction * perInertia);
}

/** A motor that is near the log. Where the log leaves a choice, any will do. `period` is the usual time between rows. */
export function firstGuess(
  excitation: Excitation,
  signals: readonly Signal[],
  period: number,
  known: Values,
  meter: WorkMeter,
): Motor {
  const best = (shapes: Shape[]): ReturnType<typeof tryShape> =>
    leastBy(
      shapes.map((shape) => {
        meter.count(2 * excitation.t.length);
        return tryShape(shape, excitation, signals);
      }),
      ({ cost }) => cost,
    );
  const length = Math.min(MOST_LAGS, Math.ceil(Math.log((8 * excitation.t.at(-1)!) / period) / Math.log(SPACING)));
  const lags = Array.from({ length }, (_, i) => (period / 3) * SPACING ** i);
  const withDelay = (delay: number): ReturnType<typeof tryShape> =>
    best(lags.flatMap((a1) => RATIOS.map((ratio) => ({ a1, a2: ratio * a1 * a1, delay }))));
  let shape = withDelay(known.delay ?? 0);
  if (known.delay === undefined) shape = best(DELAYS.map((rows) => ({ ...shape, delay: rows * period })));
  if (known.delay === undefined && shape.delay > 0) shape = withDelay(shape.delay);
  const { a1, a2, delay, weights } = shape;

  for (const [name, [weight]] of weights)
    if (!(weight! > 0))
      throw new ModelError(
        `"${name}" does not rise with the voltage. Log a run with steps in it or, if its sensor is reversed, multiply it by -1.`,
      );
  const [current, torque] = [weights.get("current"), weights.get("torque")];
  const gain = (weights.get("speed") ?? weights.get("angle"))?.[0];
  // The current is c1 (w' + z w), with z = friction / J. So L c1 = a2, R c1 = a1 − a2 z, and k gain = 1 − R c1 z.
  const drawn = current ?? torque;
  const z = drawn ? Math.max(0, Math.min(drawn[1]! / (drawn[0]! * a1), (0.95 * a1) / a2)) : 0;
  const backEmf = Math.max(0.02, 1 - (a1 - a2 * z) * z);
  const k = known.k ?? (current && torque ? torque[0]! / current[0]! : gain ? backEmf / gain : 1);
  const perInertia = (gain ?? backEmf / k) / k;
  const c1 = drawn ? (drawn[0]! * a1) / (current ? 1 : k) : unmeasured(shape, perInertia, known);
  const J = c1 / perInertia;
  const constants = { R: (a1 - a2 * z) / c1, L: a2 / c1, k, J, friction: z * J };
  return { ...constants, load: 0, delay, firstAngle: 0, ...AT_REST, ...known };
}
