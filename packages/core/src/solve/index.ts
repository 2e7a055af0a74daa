export { completeRunOptions, given, RUN_OPTIONS, type RunOptions, type SolverOptions } from "./options.ts";
export { type Checkpoint, openCheckpoint } from "./checkpoint.ts";
export { instants, ROUNDING, Ticker } from "./ticker.ts";
export { Simulation, type Snapshot } from "./simulation.ts";
export { type CompleteOptions, isFixedStep, layOver, SOLVER_NAMES, type SolverName } from "./options.ts";
export { Evaluation } from "../compile/evaluation.ts";
export { firstFailure } from "../events/root.ts";
