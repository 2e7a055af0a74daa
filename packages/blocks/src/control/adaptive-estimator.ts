import { count, defineBlock, nonNegative, real, type Signal } from "@loopwire/core";

/**
 * The gradient law with leakage: Ŵ' = −gain (Φ e + leakage Ŵ), and prediction = Φ·Ŵ.
 * Each element of the error is a channel with its own weights. The regressor lists the first channel's terms, then
 * the second's, and the estimate is in the same order.
 */
export const adaptiveEstimator = defineBlock({
  name: "adaptive-estimator",
  category: "control",
  keywords: ["gradient law", "adaptation", "parameter estimation"],
  symbol: "Ŵ",
  summary:
    "Learns the weights of any regressor from an error. Each element of the error is a channel with its own weights: " +
    "the regressor lists the first channel's terms, then the second's.",
  formula:
    "der(estimate) = freeze > 0 ? 0 : -gain * (regressor * error + leakage * estimate)\nprediction = regressor · estimate",
  params: {
    gain: nonNegative(1, "adaptation gain, for all terms or for each"),
    leakage: nonNegative(0, "leakage"),
    initial: real(0, "first estimate"),
  },
  inputs: {
    regressor: { description: "the terms Φ" },
    error: { description: "one element for each channel" },
    freeze: { description: "holds the estimate while above 0, for all channels or for each", optional: true },
  },
  outputs: {
    prediction: { description: "Φ·Ŵ for each channel" },
    estimate: { description: "the weights Ŵ" },
  },
  build(block) {
    const regressor = block.math("regressor");
    const channels = block.math("error").length;
    const terms = Math.ceil(regressor.length / channels);
    if (terms * channels !== regressor.length) {
      block.mismatch(`a regressor of ${count(regressor.length, "element")} does not divide among ${channels} errors.`);
    }

    /** Gives a value of each channel, or of each term, to every weight that it belongs to. */
    const spread = (name: string, by: "channel" | "term"): void => {
      const given = block.math(name);
      const [width, indexOf] =
        by === "channel" ? [channels, (i: number) => Math.floor(i / terms)] : [terms, (i: number) => i % terms];
      if (by === "term" && given.length === regressor.length) return;
      if (given.length !== 1 && given.length !== width) {
        block.mismatch(`"${name}" has ${given.length} elements, for ${count(width, by)}.`);
      }
      block.define(
        name,
        regressor.map((_, i) => given[indexOf(i)] ?? given[0]!),
      );
    };
    for (const name of ["error", "freeze"]) spread(name, "channel");
    for (const name of ["gain", "leakage", "initial"]) spread(name, "term");

    block.state("weight", "initial");
    block.der("weight", "freeze > 0 ? 0 : -gain * (regressor * error + leakage * weight)");
    const products = block.math("regressor * weight");
    const total = (channel: number): Signal => block.sum(products.slice(channel * terms, (channel + 1) * terms));
    return { prediction: Array.from({ length: channels }, (_, channel) => total(channel)).flat(), estimate: "weight" };
  },
});
