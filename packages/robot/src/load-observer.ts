import { defineBlock, nonNegative } from "@loopwire/core";
import { bodyParams, defineDynamics } from "./body.ts";

/** η̂ = z + ℓ H q2 and z' = −ℓ (η̂ + v − C q2), so η̂' = ℓ (η − η̂) with no acceleration measured. */
export const loadObserver = defineBlock({
  name: "load-observer",
  category: "robot",
  keywords: ["disturbance observer", "DOB", "payload", "slope"],
  symbol: "η̂",
  summary:
    "Estimates the outside torque on each wheel, and whatever else the model of the body leaves out. Subtract it from the wanted torque.",
  formula: "load = z + bandwidth H speed\nder(z) = -bandwidth (load + torque - C speed)",
  params: { bandwidth: nonNegative(50, "bandwidth of the estimate", "rad/s"), ...bodyParams },
  inputs: { torque: { width: 2, unit: "N m" }, speed: { width: 2, unit: "rad/s" } },
  outputs: { load: { width: 2, unit: "N m", description: "positive forwards, and 0 at the start" } },
  build(block) {
    defineDynamics(block, "speed");
    block.define("momentum", "h1 * speed + h2 * [speed[1], speed[0]]");
    // The state is z / ℓ, so that the bandwidth can be tuned with no kick.
    block.state("predicted", "momentum");
    const load = block.define("estimate", "bandwidth * (momentum - predicted)");
    block.der("predicted", "estimate + torque - coriolis");
    return { load };
  },
});
