import { choice, defineBlock, nonNegative, real, scalar } from "@loopwire/core";
import { clockParams, startClock } from "../sampled/timing.ts";

/** Each has mean 0 and variance 1, from a and b that are spread evenly between 0 and 1. The first is Box and Muller's. */
const DRAWS = { normal: "sqrt(-2 * log(a)) * cos(2 * pi * b)", uniform: "sqrt(12) * (a - 0.5)" };

/** y[k] = mean + deviation w[k], where the w[k] are independent. Draw k depends on the seed and on k alone. */
export const noise = defineBlock({
  name: "noise",
  category: "sources",
  keywords: ["random number", "white noise", "Gaussian", "band-limited white noise", "uniform"],
  symbol: "M1 10l2-5 2 9 2-11 2 14 2-10 2 6 2-9 2 10 2-4",
  summary:
    "Random numbers, drawn at each tick and held. Every run gives the same ones. For white noise of power density P, " +
    "set the deviation to sqrt(P / sampleTime).",
  formula: "y[k] = mean + deviation * w[k]",
  params: {
    deviation: nonNegative(1, "standard deviation; a vector gives independent elements"),
    mean: real(0, "mean"),
    distribution: choice(["normal", "uniform"], "distribution"),
    seed: scalar(real(undefined, "seed, a whole number; if left out, each block has one of its own")),
    ...clockParams,
  },
  outputs: { y: {} },
  build(block, { distribution, seed }) {
    startClock(block);
    if (seed === undefined) block.define("seed", `${block.ownSeed}`);
    else
      block.require("seed == floor(seed) && abs(seed) < 2^31", "the seed must be a whole number of at most 9 digits.");
    block.define("stream", `[${block.math("mean + deviation").map((_, i) => 2 * i)}]`);
    block.state("draws", "0");
    block.next("draws", "draws + 1");
    block.define("a", block.random("seed", "stream", "draws"));
    block.define("b", block.random("seed", "stream + 1", "draws"));
    return { y: block.hold("y", `mean + deviation * (${DRAWS[distribution]})`) };
  },
});
