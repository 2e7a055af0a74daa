// The public API of "loopwire". Every name here is kept for good.
export * from "../packages/blocks/src/library.ts";
export { sampledFunction } from "../packages/blocks/src/sampled/sampled-function.ts";
export { clock, diagram, pick, simulate, startRun, swap, tune, withSolver } from "@loopwire/core";
export { choice, defineBlock, flag, integer, matrix, nonNegative, positive, real } from "@loopwire/core";
export { type LogColumns, type LogOptions, type LogReading, readInputLog } from "@loopwire/core";
export { ModelError, RunError } from "@loopwire/core";
export type {
  AnyBlock,
  Block,
  BlockFactory,
  Builder,
  Feed,
  Formula,
  Matrix,
  Param,
  Place,
  Quantity,
} from "@loopwire/core";
export type { ClockOptions, RunOptions, SimulateOptions, SolverOptions, StartOptions } from "@loopwire/core";
export type { Handle, Sample, SettingsOf, Signal, Value, Wire } from "@loopwire/core";
export type { Checkpoint, SteppedRun } from "@loopwire/core";
