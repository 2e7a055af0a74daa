// What is to be tuned, and how one choice of values is judged over the scenarios.
import { type AnyBlock, ModelError, partOf } from "@loopwire/core";
import { checkWhole, concerning } from "../check.ts";
import { type Design, designOf, someOf, type Varied } from "../design.ts";
import type { Outcome, Point } from "../experiment.ts";
import { parametersOf, presentOf } from "../parameters.ts";
import { prepare, type Prepared, type RunsOptions } from "../prepare.ts";
import { type Bounds, parseBounds, valueAt } from "./bounds.ts";
import { breachOf, type Constraint, parseConstraint } from "./constraint.ts";

export interface Goal {
  /** Each parameter that is sought, with its bounds as "LOW..HIGH". */
  readonly find: readonly (readonly [name: string, bounds: string])[];
  readonly minimize: string;
  /** Comparisons that must hold in every scenario. */
  readonly require?: readonly string[];
  /** The scenarios, as the points of a sweep. With none, the model is the only one. */
  readonly vary?: Varied;
  readonly samples?: number;
  readonly seed?: number;
  /** How the metric's values in the scenarios make one cost. */
  readonly over?: "worst" | "mean";
  /** The most choices of values that are tried. */
  readonly trials?: number;
  readonly plot?: readonly string[];
}

export interface Tuning extends Prepared {
  readonly unknowns: readonly (Bounds & { readonly name: string })[];
  /** Their values in the model, if each is a number. */
  readonly present?: Point;
  readonly constraints: readonly Constraint[];
  readonly scenarios: Design;
  readonly over: "worst" | "mean";
  readonly trials: number;
}

/** One choice of values. Each outcome has the metric, and then the two sides of each constraint. */
export interface Trial {
  readonly values: Point;
  readonly outcomes: readonly Outcome[];
  /** How many scenarios failed. The rest is of those that did not. */
  readonly failures: number;
  /** The sum, over the constraints, of the worst breach of each. */
  readonly breach: number;
  readonly cost: number;
}

const TRIALS_PER_UNKNOWN = 400;

export function prepareTuning(model: AnyBlock, goal: Goal, options: RunsOptions): Tuning {
  const part = partOf(model);
  const parameters = parametersOf(part);
  const unknowns = goal.find.map(([name, text]) => ({
    name,
    ...concerning("the bounds of", name, () => parseBounds(text, parameters)),
  }));
  if (unknowns.length === 0) throw new ModelError("name the parameters to find.");
  const constraints = (goal.require ?? []).map((text) =>
    concerning("the constraint", text, () => parseConstraint(text)),
  );
  const scenarios = designOf(part, goal.vary ?? [], goal);
  const trials = checkWhole("trials", goal.trials ?? TRIALS_PER_UNKNOWN * unknowns.length, 1, 1e9);
  const formulas = [goal.minimize, ...constraints.flatMap(({ sides }) => sides)].map((formula) => formula.trim());
  const [scenario] = someOf(scenarios);
  const prepared = prepare(
    model,
    {
      names: [...unknowns, ...scenarios.axes].map(({ name }) => name),
      metrics: formulas.map((formula) => ({ name: formula, formula })),
      candidates: [0.5, 0, 1].map((u) => [...unknowns.map((bounds) => valueAt(bounds, u)), ...scenario!]),
      plot: goal.plot,
    },
    options,
  );
  const values = unknowns.map(({ name }) => presentOf(part, name));
  const present = values.every((value) => value !== undefined) ? values : undefined;
  return { ...prepared, unknowns, present, constraints, scenarios, over: goal.over ?? "worst", trials };
}

export function judge({ constraints, over }: Tuning, values: Point, outcomes: readonly Outcome[]): Trial {
  const good = outcomes.filter(({ failure }) => failure === undefined).map(({ metrics }) => metrics as number[]);
  const most = (of: (metrics: number[]) => number): number =>
    good.reduce((a, metrics) => Math.max(a, of(metrics)), -Infinity);
  if (good.length === 0) return { values, outcomes, failures: outcomes.length, breach: Infinity, cost: Infinity };
  return {
    values,
    outcomes,
    failures: outcomes.length - good.length,
    breach: constraints.reduce((sum, each, i) => sum + most((m) => breachOf(each, m[2 * i + 1]!, m[2 * i + 2]!)), 0),
    cost: over === "worst" ? most(([cost]) => cost!) : good.reduce((sum, [cost]) => sum + cost! / good.length, 0),
  };
}

/** Fewer failures come first, then a smaller breach, then a lower cost. */
export const byMerit = (a: Trial, b: Trial): number =>
  a.failures - b.failures || a.breach - b.breach || a.cost - b.cost || 0;
