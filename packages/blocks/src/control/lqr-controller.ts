import { lqr } from "@loopwire/analysis";
import { defineBlock, matrix } from "@loopwire/core";
import { apply, gridOf, subtract } from "../linear/algebra.ts";
import { numbersOf, SQUARE, vectorOf, weightOf } from "../linear/matrix-settings.ts";
import { dynamicsOf, dynamicsParams } from "../linear/plant.ts";
import { timingOf, timingParams } from "../sampled/timing.ts";

/** u = K (reference − x), where K minimises the integral of xᵀ Q x + uᵀ R u or, if sampled, its sum over the ticks. */
export const lqrController = defineBlock({
  name: "lqr-controller",
  category: "control",
  keywords: ["linear quadratic regulator", "state feedback", "optimal control", "LQG"],
  symbol: "LQR",
  summary:
    "Optimal state feedback for a linear plant. It has no integral action: " +
    "to hold a reference that needs a steady input, add that input to its output.",
  formula: "u = K (reference - state)\nK minimises the integral, or the sum, of x' Q x + u' R u",
  params: {
    ...dynamicsParams,
    Q: matrix("1", `weight on the state: ${SQUARE}`),
    R: matrix("1", `weight on the input: ${SQUARE}`),
    ...timingParams,
  },
  inputs: { state: {}, reference: { description: "the state that is wanted", optional: true } },
  outputs: { u: {} },
  build(block, { model }) {
    const timing = timingOf(block);
    const { A, B } = dynamicsOf(block, model, timing.period);
    const plant = { A: numbersOf(block, "A", A), B: numbersOf(block, "B", B), period: timing.period };
    const weights = {
      Q: weightOf(block, "Q", A.length, "semidefinite"),
      R: weightOf(block, "R", B[0]!.length, "definite"),
    };
    const { gain } = lqr(plant, weights);
    const state = vectorOf(block, "state", A.length, "row of A");
    const reference = vectorOf(block, "reference", A.length, "row of A", !block.isWired("reference"));
    return { u: timing.output("u", apply(gridOf(gain), subtract(reference, state))) };
  },
});
