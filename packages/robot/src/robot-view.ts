import { defineBlock } from "@loopwire/core";
import { geometryParams } from "./body.ts";

/** Draws the robot on its path. It adds no column to the log. */
export const robotView = defineBlock({
  name: "robot-view",
  category: "robot",
  keywords: ["animation", "top view"],
  symbol: "M1 2h18v16H1zM6 14l4-9 4 9-4-2z",
  summary:
    "Draws the robot from above, with its trail and its path, and any others on the same floor. It adds no column to the log.",
  params: geometryParams,
  inputs: {
    pose: { width: 3, description: "where the robot is" },
    target: { width: 3, description: "where the path wants it", optional: true },
    others: { description: "the poses of more robots, end to end", optional: true },
  },
  build(block) {
    const others = block.isWired("others") ? block.math("others").length : 0;
    if (others % 3 !== 0) block.mismatch(`its input "others" needs 3 elements for each robot, but has ${others}.`);
    const drawn = {
      ...Object.fromEntries(Array.from({ length: others }, (_, i) => [`other ${i}`, `others[${i}]`])),
      x: "pose[0]",
      y: "pose[1]",
      theta: "pose[2]",
      halfTrack: "b",
      wheelRadius: "r",
      ...(block.isWired("target") && { targetX: "target[0]", targetY: "target[1]" }),
    };
    for (const [name, value] of Object.entries(drawn))
      block.record({ name, unit: "", view: "robot", logged: false }, value);
    return {};
  },
});
