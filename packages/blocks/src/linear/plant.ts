// The linear model that a controller or an estimator is given of its plant.
import { discretize } from "@loopwire/analysis";
import { type Builder, choice, ModelError, type Signal, ZERO } from "@loopwire/core";
import { add, apply, type Grid, gridOf } from "./algebra.ts";
import { matrixOf, numbersOf, vectorOf } from "./matrix-settings.ts";
import { needShape, stateSpaceParams } from "./state-space.ts";

export const dynamicsParams = {
  A: stateSpaceParams.A,
  B: stateSpaceParams.B,
  model: choice(["continuous", "discrete"], "whether A x + B u is the state's rate or its next value"),
};

export const plantParams = { ...stateSpaceParams, ...dynamicsParams };

export const plantInputs = {
  measurement: { description: "the plant's output y" },
  u: { description: "the plant's input; without it, B and D are ignored", optional: true },
} as const;

type Kind = typeof dynamicsParams.model.default;

/** A and B, as the block uses them. For a sampled block, a continuous model is solved over a period with u held. */
export function dynamicsOf(block: Builder, model: Kind, period: number, hasInput = true): { A: Grid; B: Grid } {
  const A = matrixOf(block, "A");
  const B = hasInput ? matrixOf(block, "B") : A.map(() => [ZERO]);
  needShape("A", A, A.length, A.length);
  needShape("B", B, A.length, B[0]!.length);
  if (model === "discrete" && period === 0) {
    throw new ModelError("must be above 0, since the model is discrete.", { setting: "sampleTime" });
  }
  if (model === "discrete" || !(period > 0)) return { A, B };
  return overPeriod(block, A, B, period);
}

/** x' = A x + B u solved over a period, with u held. `setting` is where B comes from. */
export function overPeriod(block: Builder, A: Grid, B: Grid, period: number, setting = "B"): { A: Grid; B: Grid } {
  const sampled = discretize({ A: numbersOf(block, "A", A), B: numbersOf(block, setting, B), C: [], D: [] }, period);
  return { A: gridOf(sampled.A), B: gridOf(sampled.B) };
}

export interface Plant {
  readonly A: Grid;
  readonly C: Grid;
  readonly measurement: Signal;
  /** A x + B u. */
  move(x: Signal): Signal;
  /** C x + D u. */
  output(x: Signal): Signal;
}

/** The plant of a block that has `plantParams` and `plantInputs`. */
export function plantOf(block: Builder, model: Kind, period: number): Plant {
  const hasInput = block.isWired("u");
  const { A, B } = dynamicsOf(block, model, period, hasInput);
  const C = matrixOf(block, "C");
  needShape("C", C, C.length, A.length);
  const u = vectorOf(block, "u", B[0]!.length, "column of B");
  const hasFeedthrough = hasInput && block.matrix("D").length > 0 && !block.isZero("D");
  const D = hasFeedthrough ? matrixOf(block, "D") : C.map(() => u.map(() => ZERO));
  needShape("D", D, C.length, u.length);
  return {
    A,
    C,
    measurement: vectorOf(block, "measurement", C.length, "row of C"),
    move: (x) => add(apply(A, x), apply(B, u)),
    output: (x) => add(apply(C, x), apply(D, u)),
  };
}
