import type { Part } from "../block/part.ts";
import { ModelError } from "../errors.ts";
import type { Variable } from "../graph/expr.ts";
import { dependence, evaluator } from "../graph/traverse.ts";
import { checkLimit } from "../limits.ts";
import { checkTickCount, type CompleteOptions, completeRunOptions, type RunOptions } from "../solve/options.ts";
import type { Check } from "./block-builder.ts";
import { flatten } from "./flatten.ts";
import { isParameter, type Parameter } from "./scope.ts";
import { linkSystem, type System } from "./system.ts";

/** The checks that parameters alone decide, and those that a run must watch. */
export function splitChecks({ checks }: System): { constant: Check[]; varying: Check[] } {
  const varies = dependence((leaf) => !isParameter(leaf));
  const isVarying = (check: Check): boolean => !check.accepts && varies(check.condition);
  return { constant: checks.filter((check) => !isVarying(check)), varying: checks.filter(isVarying) };
}

export function enforce(checks: readonly Check[], read: (leaf: Variable) => number): void {
  const valueOf = evaluator(read);
  const broken = checks.find(
    (check) => !(check.accepts?.(read(check.subject as Variable)) ?? valueOf(check.condition)),
  );
  if (broken) throw new ModelError(broken.explain(valueOf(broken.subject)), broken.place);
}

/** Refuses clocks that would tick too often, and delays that would keep too much even at the longest step. */
export function checkRunLength({ clocks, delays }: System, { step = Infinity, stop }: CompleteOptions): void {
  for (const { period } of clocks) checkTickCount("a sample period", period, stop);
  let kept = 0;
  for (const { seconds, place } of delays) checkLimit("delayedSteps", (kept += Math.min(seconds, stop) / step), place);
}

/** Throws what would refuse a run, without generating its code. */
export function checkModel(
  part: Part,
  inputWidths: ReadonlyMap<string, number> = new Map(),
  options?: RunOptions,
): void {
  const system = linkSystem(flatten(part, inputWidths));
  enforce(splitChecks(system).constant, (leaf) => (leaf as Parameter).value);
  if (options) checkRunLength(system, completeRunOptions(options));
}
