// The public API of "loopwire/flow".
export { type FlowModel, type FlowNode, readFlow, writeFlow } from "@loopwire/flow";
