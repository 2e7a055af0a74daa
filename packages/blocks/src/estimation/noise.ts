// The settings and the input that both Kalman filters have. The names leave Q and R free for a user's equations.
import { type Builder, matrix } from "@loopwire/core";
import type { Grid } from "../linear/algebra.ts";
import { covarianceOf, SQUARE, vectorOf } from "../linear/matrix-settings.ts";
import { type Evidence, without } from "./belief.ts";

export const noiseParams = {
  processNoise: matrix(
    "1",
    `process noise Q: the covariance added each second, or each sample if the model is discrete; ${SQUARE}`,
  ),
  measurementNoise: matrix("1", `measurement noise R: the covariance of one sample; ${SQUARE}`),
  initialCovariance: matrix("1", `covariance of the first estimate: ${SQUARE}`),
};

export const absentInput = {
  description: "above 0 when there is no measurement, for all its elements or for each",
  optional: true,
} as const;

export interface Noise {
  readonly Q: Grid;
  readonly firstP: Grid;
  /** Adds R, and leaves out what is absent. */
  weigh(seen: Omit<Evidence, "R">): Evidence;
}

export function noiseOf(block: Builder, states: number, outputs: number): Noise {
  const R = covarianceOf(block, "measurementNoise", outputs, "definite");
  const absent = vectorOf(block, "absent", outputs, "measured value", true);
  return {
    Q: covarianceOf(block, "processNoise", states, "semidefinite"),
    firstP: covarianceOf(block, "initialCovariance", states, "semidefinite"),
    weigh: (seen) => without({ ...seen, R }, absent),
  };
}
