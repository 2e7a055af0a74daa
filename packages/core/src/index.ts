// What the other packages use. The public part of it is chosen in the root's src/.
export { type AnyBlock, type Block, contentsOf, partOf, toBlock } from "./block/block.ts";
export type { Builder, Formula, Lookup, Recording, TextBuilder } from "./block/builder.ts";
export { type BlockFactory, checkSettings, configure, factoryOf, type Typed } from "./block/configure.ts";
export { defineBlock, type Ports } from "./block/define-block.ts";
export { NOW } from "./block/now.ts";
export {
  choice,
  code,
  flag,
  integer,
  list,
  matrix,
  nonNegative,
  positive,
  real,
  scalar,
  text,
} from "./block/params.ts";
export type { Matrix, Param, Params, SettingsOf } from "./block/params.ts";
export { isInForce } from "./block/params.ts";
export { hasDevice } from "./block/extent.ts";
export { circuitOf } from "./block/part.ts";
export type { Circuit, Definition, Member, Part, Port, PortOptions, Shape, Source } from "./block/part.ts";
export { checkInputNames, equations, expression } from "./block/user-text.ts";
export type { Channel } from "./compile/block-builder.ts";
export { compile, type Model } from "./compile/compile.ts";
export { checkModel, enforce } from "./compile/check.ts";
export { checkParameter, evaluateNumber, evaluateVector } from "./compile/evaluate.ts";
export { declarationsOf, isParameter, layer, type Parameter, parameterScope } from "./compile/scope.ts";
export { flatten } from "./compile/flatten.ts";
export { diagram, subsystem } from "./diagram/diagram.ts";
export { swap, tune, withSolver } from "./diagram/edit.ts";
export type { Add, Feed, Handle, Wire } from "./diagram/wire-up.ts";
export { count, ModelError, type Place, printable, quote, readable, RunError } from "./errors.ts";
export { shown, unknown, within } from "./errors.ts";
export { groupBy } from "./group-by.ts";
export { checkLimit, LIMITS, pastLimit } from "./limits.ts";
export { checkOptionNames } from "./option-names.ts";
export { elementName, type Signal } from "./graph/expr.ts";
export { parseRest, type Quantity, type Syntax } from "./language/parse-expression.ts";
export type { Position } from "./language/position.ts";
export { TOKEN_WITH_PATHS, Tokens } from "./language/tokenize.ts";
export { clock, type ClockOptions } from "./rx/clock.ts";
export { pick, type Sample, type Value } from "./rx/sample.ts";
export { prepareRun, type Progress, type Run, simulate, type SimulateOptions } from "./rx/simulate.ts";
export { startRun, type StartOptions, type SteppedRun } from "./rx/start-run.ts";
export { probe, type Probed, type Taps } from "./compile/probe.ts";
export type { System } from "./compile/system.ts";
export { type Origin, originsOf } from "./compile/origins.ts";
export type { Averaging } from "./block/builder.ts";
export type { OperationName } from "./graph/operations.ts";
export type { Operation, PrimitiveForm } from "./graph/expr.ts";
export { folder } from "./graph/traverse.ts";
export { differentiate } from "./graph/differentiate.ts";
export { constant, type Expr, ONE, op, TIME, type Variable, variable, widen, ZERO } from "./graph/expr.ts";
export { dependence, evaluator, substitution } from "./graph/traverse.ts";
export type { Declared, RequiredInputs } from "./language/declared-names.ts";
export { inDependencyOrder } from "./language/dependency-order.ts";
export { type Equations, parseEquations } from "./language/parse-equations.ts";
export { equationsShape } from "./block/equations-shape.ts";
export { withOptional } from "./optional-package.ts";
export type { Compose } from "./diagram/wire-up.ts";
export { semanticsOf } from "./graph/operations.ts";
export { hashOf, random } from "./graph/random.ts";
export { nodesOf } from "./graph/traverse.ts";
export { FUNCTIONS } from "./language/functions.ts";
export { lower, type Names, NO_NAMES } from "./language/lower.ts";
export { setUp, type Setup } from "./rx/set-up.ts";
export { groupsOf } from "./loops/groups.ts";
export * from "./files/index.ts";
export * from "./solve/index.ts";
export * from "./real-time/index.ts";
