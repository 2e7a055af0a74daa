import { defineBlock, integer, real } from "@loopwire/core";
import { clockParams, startClock } from "../sampled/timing.ts";

/** For each length of register from 2 up, the bits that are fed back besides the last: the powers of a primitive polynomial. */
// prettier-ignore
const TAPS = [[1], [2], [3], [3], [5], [6], [6, 5, 4], [5], [7], [9], [11, 10, 4], [12, 11, 8], [13, 12, 2], [14], [15, 13, 4]];

/** A shift register whose new bit is the exclusive or of some of its bits. It repeats after 2^order − 1 ticks. */
export const prbs = defineBlock({
  name: "prbs",
  category: "sources",
  keywords: ["pseudo-random binary sequence", "maximum length sequence", "MLS", "LFSR", "identification"],
  symbol: "M1 16h2V4h2v12h4V4h6v12h2V4h2",
  summary: "A pseudo-random binary sequence, for identifying a plant. Over its period, its spectrum is flat.",
  formula: "y[k] = bit[k] ? amplitude : -amplitude\nperiod = (2^order - 1) * sampleTime",
  params: {
    amplitude: real(1, "amplitude"),
    order: integer(7, "length of the register", 2, TAPS.length + 1),
    seed: integer(0, "seed, which picks where in the sequence it starts", 0, 2 ** 31),
    ...clockParams,
  },
  outputs: { y: {} },
  build(block, { order, seed }) {
    startClock(block);
    const word = 2 ** order - 1 - (seed % (2 ** order - 1));
    block.state("bits", `[${Array.from({ length: order }, (_, i) => (word >> i) & 1)}]`);
    const fed = TAPS[order - 2]!.reduce((sum, tap) => `(${sum} != bits[${tap - 1}])`, `bits[${order - 1}]`);
    block.next("bits", [...block.math(fed), ...block.math("bits").slice(0, order - 1)]);
    return { y: block.hold("y", `bits[${order - 1}] ? amplitude : -amplitude`) };
  },
});
