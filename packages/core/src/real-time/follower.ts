import type { Store } from "../compile/cells.ts";
import { splitChecks } from "../compile/check.ts";
import { type Model, modelOf } from "../compile/compile.ts";
import type { Place } from "../errors.ts";
import { type Expr, op, variable, ZERO } from "../graph/expr.ts";
import type { CompleteOptions } from "../solve/options.ts";

/** What is run in the place of a model, and how. */
export interface Delegated {
  readonly model: Model;
  readonly options: CompleteOptions;
}

/** A device that runs a model itself. */
interface Leader {
  readonly spec: unknown;
  readonly place: Place;
  /** Between its readings, in s. */
  readonly period: number;
  /** What it is told, of the model's parameters and inputs. */
  readonly told: readonly Expr[];
}

/**
 * A model with the parameters, inputs and channels of another, which works nothing out. Its channels are the readings of the
 * device, and one more reading ends the run.
 */
export function followerOf({ system, solver }: Model, { spec, place, period, told }: Leader): Model {
  const storeOf = (name: string): Store => ({ ...variable(name), path: place.path!, label: name });
  const channels = system.channels.map((channel, i) => ({ ...channel, value: storeOf(`channel ${i}`) }));
  const stop = storeOf("stopped");
  const reads = [...channels.map(({ value }) => value), stop];
  const writes = told.map((value, i) => [storeOf(`told ${i}`), value] as const);
  const clock = { period, offset: 0, isDue: variable("due") };
  const { parameters, inputs, outputs, warnings } = system;
  return modelOf(
    {
      ...{ parameters, inputs, outputs, warnings, channels, named: () => [] },
      ...{ triggers: [], rates: [], settles: [], guesses: [], residuals: [], kicks: [], delays: [], watched: [] },
      checks: splitChecks(system).constant,
      clocks: [clock],
      stops: [stop],
      initial: [...reads.map((store) => [store, ZERO] as const), ...writes],
      atTick: writes.map(([store, value]) => [store, op("select", clock.isDue, value, store)]),
      attachments: [{ device: { spec, leads: true }, place, period, reads, writes: writes.map(([store]) => store) }],
    },
    solver,
  );
}
