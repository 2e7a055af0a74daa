// What another printer of the graph needs, beyond the package's own index.
export type { Check } from "../compile/block-builder.ts";
export type { Store } from "../compile/cells.ts";
export { splitChecks } from "../compile/check.ts";
export type { Assignment } from "../backend/listing.ts";
export type { RegimeGraph } from "../compile/regime-graph.ts";
export { linkSystem, type Named } from "../compile/system.ts";
export { describeBlock } from "../errors.ts";
export { restingOn, SLIDING } from "../events/holder.ts";
export { pins } from "../events/surfaces.ts";
export { argsOf, isConstant, type Operation, type PrimitiveForm } from "../graph/expr.ts";
export { type OperationName, UNARY_FUNCTIONS } from "../graph/operations.ts";
export { fold, folder, type Rewrite } from "../graph/traverse.ts";
export { type Tableau, TABLEAUS } from "../solve/methods/tableaus.ts";
export { needsSteps } from "../solve/planner.ts";
export * as thresholds from "../solve/thresholds.ts";
export { tickFractions } from "../solve/ticker.ts";
