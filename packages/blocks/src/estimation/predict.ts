import { constant, type Expr, type Signal, TIME } from "@loopwire/core";
import { add, type Grid, plus, scale, scaled, sum } from "../linear/algebra.ts";
import { type Belief, spread } from "./belief.ts";
import { tangentOf, type TextModel } from "./text-model.ts";

/** Carries a belief through x ← f(x), and adds the noise Q. */
export function predictDiscrete({ x, P }: Belief, f: (x: Signal) => Signal, Q: Grid): Belief {
  const { value, slope } = tangentOf(f, x);
  return { x: value, P: spread(P, slope, Q) };
}

/** One classical Runge-Kutta step, which starts `elapsed` seconds after the tick. */
function rungeKutta({ move }: TextModel, x: Signal, elapsed: number, h: number): Signal {
  const timeAt = (share: number): Expr => plus(TIME, constant(elapsed + share * h));
  const along = (from: Signal, rate: Signal, share: number): Signal => add(from, scale(rate, constant(share * h)));
  const k1 = move(x, timeAt(0));
  const k2 = move(along(x, k1, 1 / 2), timeAt(1 / 2));
  const k3 = move(along(x, k2, 1 / 2), timeAt(1 / 2));
  const k4 = move(along(x, k3, 1), timeAt(1));
  return along(along(x, add(k1, k4), 1 / 6), add(k2, k3), 1 / 3);
}

/** Carries a belief over a period. Half of each step's noise enters before it and half after: the trapezoid rule. */
export function predictContinuous(from: Belief, model: TextModel, Q: Grid, period: number, steps: number): Belief {
  const h = period / steps;
  const half = scaled(Q, constant(h / 2));
  let belief = from;
  for (let i = 0; i < steps; i++) {
    belief = predictDiscrete({ x: belief.x, P: sum(belief.P, half) }, (x) => rungeKutta(model, x, i * h, h), half);
  }
  return belief;
}
