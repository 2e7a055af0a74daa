import { defineBlock, nonNegative, real, scalar } from "@loopwire/core";
import { defineMotion, geometryParams, wheelSpeedsOf } from "./body.ts";

/**
 * A place fixed to the leader would move sideways in a bend, which no wheeled robot can. So the place is on a trailer that the
 * leader tows, whose heading follows φ' = (v sin(θ − φ) + left') / behind.
 */
export const formation = defineBlock({
  name: "formation",
  category: "robot",
  keywords: ["leader", "follower", "convoy", "platoon", "swarm"],
  symbol: "M7 6l3-5 3 5zM1 18l3-5 3 5zM13 18l3-5 3 5z",
  summary:
    "A follower's pose and wheel speeds: those of a place on a trailer that the leader tows. The leader must go forwards.",
  formula:
    "der(phi) = (v sin(theta - phi) + der(left)) / behind\ntarget = leader - behind (cos phi, sin phi) + left (-sin phi, cos phi)",
  params: {
    behind: scalar(nonNegative(0.6, "distance behind the leader", "m")),
    left: scalar(real(0, "distance to its left", "m")),
    ...geometryParams,
  },
  inputs: {
    leader: { width: 3, description: "its pose" },
    speed: { width: 2, unit: "rad/s", description: "its wheel speeds" },
  },
  outputs: { target: { width: 3 }, q2d: { width: 2, unit: "rad/s" } },
  build(block) {
    defineMotion(block, "speed", "v", "omega");
    for (const name of ["behind", "left"]) block.define(`${name}Rate`, block.rate(name));
    if (block.isZero("behind")) block.define("phi", "leader[2]");
    else {
      block.state("phi", "leader[2]");
      block.der("phi", block.define("omega", "(v * sin(leader[2] - phi) + leftRate) / behind"));
    }
    return {
      target: "[leader[0] - behind * cos(phi) - left * sin(phi), leader[1] - behind * sin(phi) + left * cos(phi), phi]",
      q2d: wheelSpeedsOf("v * cos(leader[2] - phi) - left * omega - behindRate", "omega"),
    };
  },
});
