// What the Kalman filters and recursive least squares share: an estimate with its covariance, and the two steps.
import { type Builder, ONE, op, type Signal, ZERO } from "@loopwire/core";
import { add, apply, difference, type Grid, product, solve, sum, transpose } from "../linear/algebra.ts";

export interface Belief {
  readonly x: Signal;
  readonly P: Grid;
}

/** A measurement less its prediction, its slope by the state, and the covariance of its noise. */
export interface Evidence {
  readonly innovation: Signal;
  readonly H: Grid;
  readonly R: Grid;
}

export const beliefOutputs = {
  estimate: { description: "with the latest measurement taken in" },
  covariance: { description: "of the estimate's error, row by row" },
  innovation: { description: "the measurement less its prediction" },
} as const;

export const triangleOf = (P: Grid): Signal => P.flatMap((row, i) => row.slice(0, i + 1));

export function symmetricOf(triangle: Signal, size: number): Grid {
  const at = (i: number, j: number): number => (i < j ? at(j, i) : (i * (i + 1)) / 2 + j);
  return Array.from({ length: size }, (_, i) => Array.from({ length: size }, (_, j) => triangle[at(i, j)]!));
}

/** The Kalman update. Joseph's form, (I − K H) P (I − K H)ᵀ + K R Kᵀ, stands up to rounding in K. */
export function correct({ x, P }: Belief, { innovation, H, R }: Evidence): Belief {
  const [HP, Ht] = [product(H, P), transpose(H)];
  const Kt = solve(sum(product(HP, Ht), R), HP);
  const K = transpose(Kt);
  const reduced = difference(P, product(K, HP));
  const joseph = sum(difference(reduced, product(reduced, Ht, Kt)), product(K, R, Kt));
  return { x: add(x, apply(K, innovation)), P: symmetricOf(triangleOf(joseph), x.length) };
}

/** F P Fᵀ + Q. */
export const spread = (P: Grid, F: Grid, Q: Grid): Grid => sum(product(F, P, transpose(F)), Q);

/** The evidence without the elements whose flag is above 0. They are cut off from the state and from the others. */
export function without({ innovation, H, R }: Evidence, flags: Signal): Evidence {
  const isOut = flags.map((flag) => op("less", ZERO, flag));
  return {
    innovation: innovation.map((element, i) => op("select", isOut[i]!, ZERO, element)),
    H: H.map((row, i) => row.map((element) => op("select", isOut[i]!, ZERO, element))),
    R: R.map((row, i) =>
      row.map((element, j) => op("select", op("or", isOut[i]!, isOut[j]!), i === j ? ONE : ZERO, element)),
    ),
  };
}

/** At each tick, corrects the prior by what is observed, holds the result, and predicts the next prior from it. */
export function buildFilter(
  block: Builder,
  first: Belief,
  observe: (x: Signal) => Evidence,
  predict: (posterior: Belief) => Belief,
): Record<keyof typeof beliefOutputs, Signal> {
  block.state("prior", first.x);
  // Keeping one triangle keeps the covariance symmetric.
  block.state("priorCovariance", triangleOf(first.P));
  const size = first.x.length;
  const prior = { x: block.math("prior").slice(0, size), P: symmetricOf(block.math("priorCovariance"), size) };
  const evidence = observe(prior.x);
  const posterior = correct(prior, evidence);
  const coming = predict(posterior);
  block.next("prior", coming.x);
  block.next("priorCovariance", triangleOf(coming.P));
  return {
    estimate: block.hold("estimate", posterior.x),
    covariance: block.hold("covariance", posterior.P.flat()),
    innovation: block.hold("innovation", evidence.innovation),
  };
}
