import { defineBlock } from "@loopwire/core";
import { casterParams } from "./caster.ts";

export const casterCurvature = defineBlock({
  name: "caster-curvature",
  category: "robot",
  keywords: ["castor", "turning radius"],
  symbol: "κ",
  summary:
    "The curvature of the robot's path, from the angle of a caster that has settled, which takes a few trails of travel.",
  params: casterParams,
  equations: `
    input angle   # [rad]
    output curvature = -sin(angle) / (e + p * cos(angle))   # [1/m]`,
});
