import { type Builder, ModelError, type Signal, widen } from "@loopwire/core";

const ADVICE = {
  der: "Add a filter: for s, write s / (0.01 s + 1), or use the derivative block.",
  next: "It would need samples from the future. Multiply the denominator by z.",
};

export function withoutLeadingZeros(block: Builder, coefficients: Signal): Signal {
  const first = coefficients.findIndex((coefficient) => !block.isZero([coefficient]));
  return first < 0 ? [] : coefficients.slice(first);
}

/**
 * Builds numerator / denominator from the input `u`, in observer form, and returns its output:
 * y = x1 + b0 u, and each xi moves by x(i+1) + bi u − ai y. With no b0, nothing passes straight through.
 */
export function realizeRatio(block: Builder, numerator: Signal, denominator: Signal, move: "der" | "next"): Signal {
  const [top, bottom] = [withoutLeadingZeros(block, numerator), withoutLeadingZeros(block, denominator)];
  if (bottom.length === 0) throw new ModelError("the denominator is 0.");
  const order = bottom.length - 1;
  const missing = bottom.length - top.length;
  if (missing < 0) {
    throw new ModelError(
      `it is improper: the numerator is of degree ${top.length - 1}, and the denominator of ${order}. ${ADVICE[move]}`,
    );
  }
  block.define("a", bottom);
  block.define("b", top);
  block.require("a[0] != 0", "the denominator's leading coefficient must not become 0.");

  const fed = (i: number): string => (i < missing ? "" : `+ b[${i - missing}] / a[0] * u`);
  const state = (i: number): string => (i <= order ? `x${i}` : "0");
  for (let i = 1; i <= order; i++) block.state(state(i), "0");
  const y = block.define("out", `${state(1)} ${fed(0)}`);
  for (let i = 1; i <= order; i++) block[move](state(i), `${state(i + 1)} ${fed(i)} - a[${i}] / a[0] * out`);
  // With a numerator of 0, nothing else makes it as wide as its input.
  return top.length > 0 ? y : widen(y, block.math("u").length);
}
