import type { Part } from "../block/part.ts";
import { ModelError } from "../errors.ts";
import type { Variable } from "../graph/expr.ts";
import { dependence, evaluator } from "../graph/traverse.ts";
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

/** Throws what would refuse a run, without generating its code. */
export function checkModel(part: Part, inputWidths: ReadonlyMap<string, number> = new Map()): void {
  enforce(splitChecks(linkSystem(flatten(part, inputWidths))).constant, (leaf) => (leaf as Parameter).value);
}
