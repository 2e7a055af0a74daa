// Finds the operation at which a NaN or an infinity began, and says what it was given.
import { nextValuesOf } from "../compile/cells.ts";
import { originsOf } from "../compile/origins.ts";
import { describeBlock } from "../errors.ts";
import { argsOf, type Expr, TIME, type Variable } from "../graph/expr.ts";
import { evaluator, nodesOf } from "../graph/traverse.ts";
import type { Context } from "./context.ts";
import { TABLEAUS } from "./methods/tableaus.ts";
import { isFixedStep } from "./options.ts";

type ValueOf = (expr: Expr) => number;

/** Beyond this an operand is on its way to overflow, and the operation that it meets is not the cause. */
const DIVERGED = 1e100;

/** The operation under `root` whose result is not finite, though its operands are. A branch that is not taken does not count. */
function firstInvalid(root: Expr, valueOf: ValueOf): Expr | undefined {
  const isInvalid = (node: Expr): boolean => !Number.isFinite(valueOf(node));
  let node = root;
  // Each turn goes one level down.
  while (node.kind === "operation" && isInvalid(node)) {
    const { name, args } = node;
    const call = name === "result" && args[0]!.kind === "operation" ? args[0]!.args : undefined;
    const used = call ?? (name === "select" ? [args[valueOf(args[0]!) !== 0 ? 1 : 2]!] : args);
    const source = used.find(isInvalid);
    if (!source) return call || used.some((arg) => Math.abs(valueOf(arg)) > DIVERGED) ? undefined : node;
    node = source;
  }
  return undefined;
}

/** Six digits, unless they would hide that the value is just beyond 1, where the domain of asin ends. */
function brief(value: number): number {
  const rounded = Number(value.toPrecision(6));
  return Math.abs(rounded) === 1 ? value : rounded;
}

/** A sentence to add to the message: ` In der(h), sqrt(h) is NaN for h = -0.002.` */
function explain(context: Context, roots: readonly Expr[], valueOf: ValueOf): string | undefined {
  const node = roots.reduce<Expr | undefined>((found, root) => found ?? firstInvalid(root, valueOf), undefined);
  if (!node) return undefined;
  const { text, name, operands, place } = originsOf(context.model.system)(node);
  const given = operands.map((operand) => `${operand.text} = ${brief(valueOf(operand.value))}`);
  const owner = describeBlock(place) || name + (place.line === undefined ? "" : ` (line ${place.line})`);
  const result = Number.isNaN(valueOf(node)) ? "NaN" : "infinite";
  return ` In ${owner}, ${text} is ${result}${given.length > 0 ? ` for ${given.join(" and ")}` : ""}.`;
}

const evaluatorWith = (context: Context, values: ReadonlyMap<Variable, number>): ValueOf =>
  evaluator((leaf) => values.get(leaf) ?? context.read(leaf));

/** The cause of a value that is not finite now. A held output is computed again, as it was at its sample hit. */
export function causeNow(context: Context, value: Expr): string | undefined {
  const { settles } = context.model.system;
  const reset = settles.find(([store]) => store === value)?.[1];
  // At a zero crossing the condition may not hold yet, so each value that the state can be reset to is tried.
  const candidates = reset ? nodesOf([reset]).flatMap((node) => argsOf(node, "select")[1] ?? []) : [];
  const cause = explain(context, candidates, evaluator(context.read));
  if (cause) return cause;
  const update = context.model.system.atTick.find(([store]) => store === value)?.[1];
  return update ? explainSample(context, [update]) : explain(context, [value], evaluator(context.read));
}

/** The cause of a state whose first value is not finite. */
export function causeAtStart(context: Context, state: Expr): string | undefined {
  const { model, m, slots } = context;
  const initial = model.system.initial.flatMap(([store, value]) => (store === state ? [value] : []));
  return m[slots.time] === 0 ? explain(context, initial, evaluator(context.read)) : undefined;
}

/** Just after a sample hit, each sampled state has the value that was its next one. */
function explainSample(context: Context, updates: readonly Expr[]): string | undefined {
  const { clocks, triggers, atTick } = context.model.system;
  const before = new Map<Variable, number>([
    ...[...clocks.map(({ isDue }) => isDue), ...triggers].map((flag) => [flag, 1] as const),
    ...nextValuesOf(atTick).map(([next, state]) => [next, context.read(state)] as const),
  ]);
  return explain(context, updates, evaluatorWith(context, before));
}

/** For each run, why a sampled state's next value is not finite. It fails a sample later, when the operands are gone. */
const pendingCauses = new WeakMap<Context, Map<Variable, string | undefined>>();

export function recordSample(context: Context): void {
  const { atTick } = context.model.system;
  const causes = pendingCauses.get(context) ?? new Map<Variable, string | undefined>();
  pendingCauses.set(context, causes);
  for (const [next, state] of nextValuesOf(atTick)) {
    if (!Number.isFinite(context.read(state))) continue;
    if (Number.isFinite(context.read(next))) causes.delete(state);
    else if (!causes.has(state))
      causes.set(state, explainSample(context, [atTick.find(([store]) => store === next)![1]]));
  }
}

/** The cause of a sampled state that is not finite. */
export function causeInSample(context: Context): string | undefined {
  const causes = [...(pendingCauses.get(context) ?? [])];
  return causes.find(([state, cause]) => cause && !Number.isFinite(context.read(state)))?.[1];
}

/** The cause of a continuous state that is not finite after a fixed step: its stages are taken again. */
export function causeInStep(context: Context): string | undefined {
  const { model, m, slots } = context;
  if (!isFixedStep(model.solver)) return undefined;
  const { rates } = model.system;
  const { a, c } = TABLEAUS[model.solver];
  const [start, h] = [m[slots.startTime]!, m[slots.time]! - m[slots.startTime]!];
  const stages = [rates.map((_, i) => m[slots.startRates + i]!)];
  for (const weights of a) {
    const values = new Map<Variable, number>([[TIME, start + c[stages.length]! * h]]);
    rates.forEach(([state], i) => {
      const rate = weights.reduce((sum, weight, j) => sum + weight * stages[j]![i]!, 0);
      values.set(state, m[slots.startStates + i]! + h * rate);
    });
    const [valueOf, exprs] = [evaluatorWith(context, values), rates.map(([, rate]) => rate)];
    stages.push(exprs.map(valueOf));
    if (!stages.at(-1)!.every(Number.isFinite)) return explain(context, exprs, valueOf);
  }
  return undefined;
}
