import { defineBlock } from "@loopwire/core";
import { buildMove, moveInputs, moveOutputs, moveParams } from "../motion/rest-to-rest.ts";

/** Speeds up at a until the speed is min(v, √(a |distance|)), cruises, and slows down at a. */
export const trapezoidProfile = defineBlock({
  name: "trapezoid-profile",
  category: "control",
  keywords: ["trapezoidal velocity", "motion profile", "trajectory"],
  symbol: "M1 16l5-11h8l5 11",
  summary: "The quickest move from rest to rest within limits of speed and acceleration. A short move never cruises.",
  formula:
    "acceleration = ±maxAcceleration, then 0, then the opposite\n" +
    "peak speed = min(maxSpeed, sqrt(maxAcceleration * abs(distance)))\nder(speed) = acceleration\nder(position) = speed",
  params: moveParams,
  inputs: moveInputs,
  outputs: moveOutputs,
  build: (block) =>
    buildMove(block, ["maxSpeed", "maxAcceleration"], {
      plan() {
        block.define("peak", "min(maxSpeed, sqrt(maxAcceleration * length))");
        block.define("rise", "peak / maxAcceleration");
      },
      shape() {
        block.define("pace", "min(maxAcceleration * tau, peak)");
        block.define("covered", "pace * (tau - min(tau, rise) / 2)");
        // At a corner, the acceleration is that of the phase which begins.
        block.define("isPushing", "isLate ? tau > 0 && tau <= rise : elapsed >= 0 && tau < rise");
        block.define("push", "isPushing ? maxAcceleration : 0");
      },
    }),
});
