import { lqr } from "@loopwire/analysis";
import { choice, defineBlock, matrix, nonNegative, scalar, ZERO } from "@loopwire/core";
import { add, apply, gridOf, product, scale, subtract, transpose } from "../linear/algebra.ts";
import { blaming, matrixOf, numbersOf, SQUARE, vectorOf, weightOf } from "../linear/matrix-settings.ts";
import { dynamicsOf } from "../linear/plant.ts";
import { needShape } from "../linear/state-space.ts";

/**
 * Direct adaptation by Lyapunov's rule. The model is xm' = A xm + B r, and u = K [x; r], with
 * K' = −gain (±Bᵀ P (x − xm) [x; r]ᵀ + leakage K) and Aᵀ P + P A = −Q. With no leakage, x − xm tends to 0 for any plant
 * that some K turns into the model.
 */
export const modelReferenceAdaptation = defineBlock({
  name: "model-reference-adaptation",
  category: "control",
  keywords: ["MRAC", "adaptive control", "Lyapunov rule"],
  symbol: "MRAC",
  summary:
    "Model-reference adaptive control: learns the state feedback that makes an unknown plant follow a stable model. " +
    "The plant's input matrix must be B, with each column times an unknown factor of known sign.",
  formula:
    "der(model) = A model + B reference\nu = gains [state; reference]\n" +
    "der(gains) = -gain * (±B' P (state - model) [state; reference]' + leakage * gains)\nA' P + P A = -Q",
  params: {
    A: matrix("-1", "state matrix of the model"),
    B: matrix("1", "input matrix of the model"),
    Q: matrix("2", `weight on the error: ${SQUARE}`),
    gain: scalar(nonNegative(1, "adaptation gain")),
    leakage: scalar(nonNegative(0, "leakage")),
    direction: choice(["same", "opposite"], "how the plant's input acts, beside the model's"),
    initial: matrix(undefined, "first gains, or zeros: a row for each input, on the state and then the reference"),
  },
  inputs: {
    reference: {},
    state: { description: "of the plant" },
    freeze: { description: "holds the gains while above 0", width: 1, optional: true },
  },
  outputs: {
    u: {},
    model: { description: "the model's state, which starts at the plant's" },
    gains: { description: "row by row" },
  },
  build(block, { direction, initial }) {
    const { A, B } = dynamicsOf(block, "continuous", 0);
    const state = vectorOf(block, "state", A.length, "row of A");
    const reference = vectorOf(block, "reference", B[0]!.length, "column of B");
    const terms = [...state, ...reference];

    // With an input that does nothing, Riccati's equation is Lyapunov's.
    const unforced = { A: numbersOf(block, "A", A), B: A.map(() => [0]) };
    const Q = weightOf(block, "Q", A.length, "definite");
    const reason = "the model must be stable, but has a pole whose real part is 0 or more.";
    const { P } = blaming("A", reason, () => lqr(unforced, { Q, R: 1 }));

    const first = initial === undefined ? reference.map(() => terms.map(() => ZERO)) : matrixOf(block, "initial");
    needShape("initial", first, reference.length, terms.length);
    block.state("K", first.flat());
    block.state("xm", state);
    const [gains, model] = [block.math("K"), block.math("xm")];
    block.der("xm", add(apply(A, model), apply(B, reference)));
    const errors = apply(product(transpose(B), gridOf(P)), subtract(state, model));
    block.define(
      "gradient",
      errors.flatMap((error) => scale(terms, error)),
    );
    block.der("K", `freeze > 0 ? 0 : -gain * (leakage * K ${direction === "same" ? "+" : "-"} gradient)`);
    const rows = reference.map((_, i) => gains.slice(i * terms.length, (i + 1) * terms.length));
    return { u: apply(rows, terms), model, gains };
  },
});
