import type { Store } from "../compile/cells.ts";
import { splitChecks } from "../compile/check.ts";
import type { Watched } from "../compile/system.ts";
import { type Place, quote, readable, RunError } from "../errors.ts";
import type { Expr, Variable } from "../graph/expr.ts";
import { dependence, evaluator, nodesOf } from "../graph/traverse.ts";
import type { Context } from "./context.ts";
import { causeAtStart, causeInStep, causeNow, causeInSample, recordSample } from "./invalid-operation.ts";

/** A stored number, as a message names it. */
export function describeStore({ model }: Context, store: Store): { readonly what: string; readonly place: Place } {
  const own = model.system.watched.find(({ value, what }) => value === store && what.startsWith("state"));
  return own ?? { what: `state ${quote(store.label)}`, place: {} };
}

/** Finds why the alarm went off. Where one fault has led to others, it names the first. */
export function diagnose(context: Context): RunError | undefined {
  const { model, regime, read, m, slots } = context;
  const { system } = model;
  const time = m[slots.time]!;
  const evaluate = evaluator(read);
  const valueOf = (expr: Expr): number => evaluate(regime.read(expr));
  const states = new Set<Variable>(system.initial.map(([stored]) => stored));
  const followsFromState = dependence((leaf) => states.has(leaf) && !Number.isFinite(read(leaf)));
  const when = `t = ${readable(time)} s`;

  recordSample(context);

  const broken = splitChecks(system).varying.find(
    ({ condition }) => !valueOf(condition) && !followsFromState(condition),
  );
  if (broken) return new RunError(`at ${when}, ${broken.explain(valueOf(broken.subject))}`, time, broken.place);

  const spoilt = system.watched.filter(({ value }) => !Number.isFinite(valueOf(value)));
  const blame = ({ what, value, place, isLoop }: Watched, advice: string): RunError => {
    if (isLoop) return new RunError(`at ${when}, the algebraic loop ${what} has no single solution.`, time, place);
    const fault = Number.isNaN(valueOf(value)) ? "NaN" : "infinite";
    return new RunError(`the ${what} became ${fault} at ${when}.${advice}`, time, place);
  };

  const causes = spoilt.filter(
    ({ value, isLoop }) => (isLoop && value.kind === "variable") || !followsFromState(value),
  );
  const causeOf = new Map(causes.toReversed().map((watched) => [watched.value, watched]));
  const upstreamFirst = nodesOf(causeOf.keys());
  const first = upstreamFirst.find((node) => causeOf.has(node));
  if (first) return blame(causeOf.get(first)!, causeNow(context, first) ?? "");

  const stored = spoilt.filter(({ value }) => value.kind === "variable");
  const state = stored.find(({ value }) => !Number.isNaN(valueOf(value))) ?? stored[0];
  if (state) {
    const cause =
      causeAtStart(context, state.value) ??
      causeInSample(context) ??
      causeNow(context, state.value) ??
      causeInStep(context);
    return blame(state, cause ?? " The model may be unstable, or the step too long for it.");
  }

  const rateOf = (i: number): number => m[slots.rates + i]!;
  const moved = system.rates.findIndex((_, i) => !Number.isFinite(rateOf(i)));
  if (moved < 0) return undefined;
  const { what, place } = describeStore(context, system.rates[moved]![0]);
  return new RunError(
    `the rate of the ${what} became ${Number.isNaN(rateOf(moved)) ? "NaN" : "infinite"} at ${when}.${causeNow(context, system.rates[moved]![1]) ?? ""}`,
    time,
    place,
  );
}
