import type { Part } from "../block/part.ts";
import { heldMotion, type Hold } from "../events/held-motion.ts";
import { Surfaces } from "../events/surfaces.ts";
import type { SolverName } from "../solve/options.ts";
import type { Check } from "./block-builder.ts";
import { splitChecks } from "./check.ts";
import { flatten } from "./flatten.ts";
import { generate, type Regime } from "./regime.ts";
import { layOut, type Plan } from "./slots.ts";
import { linkSystem, type System } from "./system.ts";

/** A compiled diagram. It is immutable, and serves any number of runs, each with its own context. */
export interface Model extends Plan {
  readonly solver: SolverName;
  readonly constantChecks: readonly Check[];
  /** Its code while it is held on no surface. */
  readonly free: Regime;
  /** Its code while it is held on these, made when first needed. Nothing, if it cannot be. */
  regimeOf(holds: readonly Hold[]): Regime | undefined;
  /** The held regimes that its runs have needed so far. */
  readonly held: readonly { readonly holds: readonly Hold[]; readonly regime: Regime }[];
}

const compiled = new WeakMap<Part, Map<string, Model>>();

/** `inputWidths` names the model's inputs that will be given values, in the order in which they will come. */
export function compile(part: Part, solver: SolverName, inputWidths: ReadonlyMap<string, number> = new Map()): Model {
  const models = compiled.get(part) ?? new Map<string, Model>();
  const key = JSON.stringify([solver, ...inputWidths]);
  if (!models.has(key)) compiled.set(part, models.set(key, modelOf(linkSystem(flatten(part, inputWidths)), solver)));
  return models.get(key)!;
}

export function modelOf(system: System, solver: SolverName): Model {
  const surfaces = new Surfaces(system);
  const plan = layOut(system, surfaces);
  const free = generate(plan, solver);
  const regimes = new Map<string, Regime | undefined>([["", free]]);
  const held: Model["held"][number][] = [];
  return {
    ...plan,
    held,
    solver,
    constantChecks: splitChecks(system).constant,
    free,
    regimeOf(holds) {
      const key = holds.map(({ surface, kick }) => `${surfaces.all.indexOf(surface)} ${kick?.was.name}`).join();
      if (!regimes.has(key)) {
        const motion = heldMotion(system, surfaces, holds);
        const regime = motion && generate(plan, solver, motion);
        regimes.set(key, regime);
        if (regime) held.push({ holds, regime });
      }
      return regimes.get(key);
    },
  };
}
