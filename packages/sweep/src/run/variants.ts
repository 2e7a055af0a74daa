import { locate } from "@loopwire/analysis";
import { circuitOf, hasDevice, ModelError, type Part, partOf, type Setup, setUp, toBlock, tune } from "@loopwire/core";
import type { Experiment, Point } from "../experiment.ts";
import { findColumn } from "../metrics/columns.ts";
import { Meter } from "../metrics/meter.ts";
import { unpackLog } from "../packed-inputs.ts";
import { watchSettings } from "./watch-settings.ts";

/** The model, compiled for some values of the parameters that shape it. */
export interface Variant {
  readonly setup: Setup;
  readonly meter: Meter;
  readonly plotted: readonly (number | undefined)[];
  /** For each varied parameter: the name of its slot, or that it is compiled in, or that no block reads it. */
  readonly roles: readonly ({ readonly slot: string } | "structural" | "unused")[];
}

/** How many are kept. A grid comes back to each, while random values never do. */
const KEPT = 32;

export function refuseDevices(part: Part): void {
  if (hasDevice(part))
    throw new ModelError("it has a real drive, and a sweep never moves motors. Use the simulated drive for this.");
}

export function compileAt(original: Part, experiment: Experiment, values: Point): Variant {
  const { names, options, inputs, plotted } = experiment;
  // A parameter has a slot only once it is a plain number. It is given as text, as --set gives it.
  const part = partOf(tune(toBlock(original), Object.fromEntries(names.map((name, i) => [name, String(values[i])]))));
  refuseDevices(part);
  const paths = names.map((name) => locate(part, name).path);
  const readByCode = new Set<number>();
  const watched = watchSettings(
    part,
    paths.map((path, i) => ({ path, onRead: () => readByCode.add(i) })),
  );
  const log = experiment.inputLog && unpackLog(experiment.inputLog);
  const setup = setUp(toBlock(watched), options, inputs as Parameters<typeof setUp>[2], undefined, log);
  const { parameters, channels } = setup.model.system;
  const roles = names.map((name, i): Variant["roles"][number] => {
    const slot = paths[i]!.join(".");
    const parameter = parameters.find((each) => each.name === slot);
    if (!parameter) return circuitOf(part)?.params.has(name) ? "unused" : "structural";
    return parameter.isStructural || readByCode.has(i) ? "structural" : { slot };
  });
  const meter = new Meter(part, setup.model, experiment);
  return { setup, meter, roles, plotted: plotted.map((name) => findColumn(channels, name)) };
}

/** Gives each point its variant, which depends on that point alone, and so not on those that came before. */
export function variantsOf(part: Part, experiment: Experiment): (point: Point) => Variant {
  const base = compileAt(part, experiment, experiment.reference);
  const kept = new Map<string, Variant>();
  return (point) => {
    // With its new values, the model may turn out to be shaped by still more of them.
    for (let [variant, values] = [base, experiment.reference]; ;) {
      const { roles } = variant;
      // So may a 0: a relay with no hysteresis, for one, has other equations.
      const wanted = values.map((value, i) => (roles[i] === "structural" || point[i] === 0 ? point[i]! : value));
      if (wanted.every((value, i) => value === values[i])) return variant;
      values = wanted;
      const key = values.join();
      variant = kept.get(key) ?? compileAt(part, experiment, values);
      kept.set(key, variant);
      if (kept.size > KEPT) kept.delete(kept.keys().next().value!);
    }
  };
}
