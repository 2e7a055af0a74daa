// The public API of "loopwire/robot".
export * from "@loopwire/robot";
