import { block, node, tab } from "./flow-nodes.ts";

export const TABLE = "job,duration,after,chemist\navailable,,,1\nmix,2,,1\ncure,3,mix,1\n";

/** A scheduler node, whose results and errors are reported to the test. */
export const planner = (settings) => [
  tab(),
  block("plan", "scheduler", settings, [["report"]], { x: 200 }),
  node("catch", "catch", [["report"]], { y: 200 }),
  node("report", "function", [], { func: 'global.get("report")(msg)', x: 400 }),
];
