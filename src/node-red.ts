// The public API of "loopwire/node-red".
export { publishBlocks } from "@loopwire/nodes";
