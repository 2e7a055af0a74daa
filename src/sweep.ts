// The public API of "loopwire/sweep".
export { sweep, type SweepOptions, type SweepRun } from "@loopwire/sweep";
