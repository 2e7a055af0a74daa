import { defineBlock, positive } from "@loopwire/core";
import { buildMove, moveInputs, moveOutputs, moveParams } from "../motion/rest-to-rest.ts";

/**
 * The seven phases with a jerk of j, 0, −j, 0, −j, 0 and j. To reach a speed v takes v / a + a / j seconds or, below
 * v = a² / j, 2 √(v / j). To reach it and stop again covers v times that, which bounds the peak of a short move.
 */
export const sCurveProfile = defineBlock({
  name: "s-curve-profile",
  category: "control",
  keywords: ["jerk-limited", "motion profile", "seven-segment", "trajectory"],
  symbol: "M1 16c4 0 2-11 6-11h6c4 0 2 11 6 11",
  summary:
    "The quickest move from rest to rest within limits of speed, acceleration and jerk. " +
    "A short move leaves out the phases that it has no room for.",
  formula:
    "der(acceleration) = ±maxJerk * (1, 0, -1, 0, -1, 0, 1), in turn\nder(speed) = acceleration\nder(position) = speed",
  params: { ...moveParams, maxJerk: positive(10, "greatest jerk") },
  inputs: moveInputs,
  outputs: moveOutputs,
  build: (block) =>
    buildMove(block, ["maxSpeed", "maxAcceleration", "maxJerk"], {
      plan() {
        block.define("fullRamp", "maxAcceleration / maxJerk");
        block.define("withPlateau", "2 * length / (fullRamp + sqrt(fullRamp^2 + 4 * length / maxAcceleration))");
        block.define("reach", "length >= 2 * maxJerk * fullRamp^3 ? withPlateau : cbrt(length^2 * maxJerk / 4)");
        block.define("peak", "min(maxSpeed, reach)");
        block.define("ramp", "min(fullRamp, sqrt(peak / maxJerk))");
        block.define("plateau", "max(peak / maxAcceleration - fullRamp, 0)");
        block.define("rise", "2 * ramp + plateau");
      },
      shape() {
        // The time spent so far in each of the first three phases, and the speed at its end.
        block.define("t1", "min(tau, ramp)");
        block.define("t2", "clamp(tau - ramp, 0, plateau)");
        block.define("t3", "clamp(tau - ramp - plateau, 0, ramp)");
        block.define("a", "maxJerk * t1");
        block.define("v1", "a * t1 / 2");
        block.define("v2", "v1 + a * t2");
        block.define("push", "a - maxJerk * t3");
        block.define("pace", "v2 + (a + push) / 2 * t3");
        block.define(
          "covered",
          "v1 * t1 / 3 + (v1 + v2) / 2 * t2 + (v2 + (2 * a + push) / 6 * t3) * t3 + peak * max(tau - rise, 0)",
        );
      },
    }),
});
