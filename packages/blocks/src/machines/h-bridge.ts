import { defineBlock, integer, nonNegative, positive } from "@loopwire/core";

/** voltage = duty (supply − drop): the mean over a PWM period, with the drop lost while the switches drive. */
export const hBridge = defineBlock({
  name: "h-bridge",
  category: "machines",
  keywords: ["motor driver", "amplifier", "power stage"],
  symbol: "M4 2v4l-3 3M4 10v8M16 2v8M16 18v-3l3-3M4 10h12",
  summary: "A motor driver, averaged over its PWM period: a signed duty in, the mean voltage out.",
  formula: "voltage = clamp(duty, -limit, limit) * max(supply - drop, 0), with the duty in steps of 1 / resolution",
  params: {
    supply: nonNegative(12, "supply voltage", "V"),
    limit: positive(1, "greatest duty, at most 1"),
    drop: nonNegative(0, "voltage lost in the switches while they drive", "V"),
    resolution: integer(0, "steps from a duty of 0 to 1, such as 255 for 8 bits, or 0 for no steps", 0, 2 ** 32),
  },
  inputs: {
    duty: { description: "from -1 to 1" },
    supply: { unit: "V", description: "in place of the setting", optional: true },
  },
  outputs: { voltage: { unit: "V" } },
  build(block, { resolution }) {
    block.require("limit <= 1", 'the setting "limit" must not be above 1. Write 95% as 0.95.');
    // The last step within the limit. The margin is for a product such as 0.29 * 100, which falls just short of 29.
    block.define("last", `floor(limit * ${resolution} + 1e-6)`);
    const stepped = `clamp(round(duty * ${resolution}), -last, last) / ${resolution}`;
    return { voltage: `${resolution > 0 ? stepped : "clamp(duty, -limit, limit)"} * max(supply - drop, 0)` };
  },
});
