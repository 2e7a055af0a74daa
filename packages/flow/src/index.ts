export { CATEGORIES, categoryOf, paletteCategory } from "./categories.ts";
export {
  type BlockDescription,
  blocksIn,
  builtInDefinitions,
  describe,
  describeLibrary,
  libraryWith,
} from "./library.ts";
export { type FlowNode, type FlowVariable, INPUT_TYPE, INSTANCE_PREFIX, OUTPUT_TYPE, RUN_TYPE } from "./nodes.ts";
export { planRoute, readWaypoints, samplesOf, type Waypoint, WAYPOINT_LAYOUT } from "@loopwire/robot/route";
export { playedSchedulers } from "./playing.ts";
export { readScheduler } from "./scheduler-node.ts";
export { DRIVE_LINK_TYPE, SCHEDULER_TYPE, settingsOf, SUBFLOW_INPUT, TYPE_PREFIX, variablesOf } from "./nodes.ts";
export { type FlowModel, readFlow, readModel, type TabModel } from "./read-flow.ts";
export { type Bridges, readBridges, readRunNode } from "./tab-nodes.ts";
export { type Change, setInFlow } from "./set-in-flow.ts";
export { Workspace } from "./workspace.ts";
export { writeFlow } from "./write-flow.ts";
