import type { System, Watched } from "../compile/system.ts";
import { readable, RunError } from "../errors.ts";
import type { Variable } from "../graph/expr.ts";
import { dependence, evaluator, fold } from "../graph/traverse.ts";

/** Finds why the alarm went off. Where one fault has led to others, it names the first. */
export function diagnose(system: System, time: number, read: (leaf: Variable) => number): RunError | undefined {
  const valueOf = evaluator(read);
  const states = new Set<Variable>(system.initial.map(([stored]) => stored));
  const followsFromState = dependence((leaf) => states.has(leaf) && !Number.isFinite(read(leaf)));
  const when = `t = ${readable(time)} s`;

  const broken = system.checks.find(({ condition }) => !valueOf(condition) && !followsFromState(condition));
  if (broken) return new RunError(`at ${when}, ${broken.explain(valueOf(broken.subject))}`, time, broken.place);

  const spoilt = system.watched.filter(({ value }) => !Number.isFinite(valueOf(value)));
  const blame = ({ what, value, place }: Watched, advice = ""): RunError => {
    const fault = Number.isNaN(valueOf(value)) ? "NaN" : "infinite";
    return new RunError(`the ${what} became ${fault} at ${when}.${advice}`, time, place);
  };

  const causes = spoilt.filter(({ value }) => !followsFromState(value));
  const causeOf = new Map(causes.toReversed().map((watched) => [watched.value, watched]));
  const upstreamFirst = [...fold(causeOf.keys(), () => undefined).keys()];
  const first = upstreamFirst.find((node) => causeOf.has(node));
  if (first) return blame(causeOf.get(first)!);

  const stored = spoilt.filter(({ value }) => value.kind === "variable");
  const state = stored.find(({ value }) => !Number.isNaN(valueOf(value))) ?? stored[0];
  return state && blame(state, " The model may be unstable, or the step too long for it.");
}
