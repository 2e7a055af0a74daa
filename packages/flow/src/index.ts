export { type BlockDescription, describeLibrary } from "./library.ts";
export type { FlowNode } from "./nodes.ts";
export { type FlowModel, readFlow, type ReadFlowOptions } from "./read-flow.ts";
export { writeFlow, type WriteFlowOptions } from "./write-flow.ts";
