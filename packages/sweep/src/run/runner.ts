import { instants, ModelError, type Part, readable, ROUNDING, RunError, Simulation } from "@loopwire/core";
import type { Answer, Experiment, Outcome, Point } from "../experiment.ts";
import { type Envelope, Tracer, widen } from "./envelope.ts";
import { type Variant, variantsOf } from "./variants.ts";

/** Work that yields every millisecond or so, when its caller may pause or abandon it. */
type Pausable<T> = Generator<void, T, void>;

export type Runner = (points: readonly Point[]) => Pausable<Answer>;

/** The meter follows the solver's steps. Only the envelopes use the rows, and reading a row never changes a run. */
function* run({ setup, meter, roles }: Variant, point: Point, tracer: Tracer, timeout = Infinity): Pausable<Outcome> {
  const { model, options, start, changes } = setup;
  const parameters = new Map(roles.flatMap((role, i) => (typeof role === "object" ? [[role.slot, point[i]!]] : [])));
  const simulation = new Simulation(model, { ...start, parameters });
  const deadline = performance.now() + 1000 * timeout;
  let coming = 0;

  function* reach(t: number, isInclusive = false): Pausable<void> {
    for (let isThere = false; !isThere;) {
      isThere = simulation.runTowards(t, isInclusive);
      if (timeout < Infinity && performance.now() > deadline)
        throw new RunError(
          `it had come to t = ${readable(simulation.time)} s when its ${timeout} s ran out.`,
          simulation.time,
        );
      if (!isThere) yield;
    }
  }

  /** Returns false once a block has ended the run. */
  function* look(t: number, isRow: boolean): Pausable<boolean> {
    for (let change; (change = changes.at(coming)); coming++) {
      simulation.expect(change.t);
      if (change.t > t * (1 + ROUNDING)) break;
      yield* reach(change.t);
      simulation.feed(change.t, change.value);
      yield;
    }
    yield* reach(t, true);
    const row = simulation.observe(t);
    const { isStopped } = simulation;
    const time = isStopped ? simulation.time : t;
    meter.see(time, row, isStopped || t === 0 || t === options.stop);
    if (isRow || isStopped) tracer.see(time, row);
    return !isStopped;
  }

  const ends = meter.start(point, simulation, options);
  let next = 0;
  const rows = tracer.envelope.length > 0 ? instants(options.every, options.stop) : [0, options.stop];
  for (const t of rows) {
    for (; next < ends.length && ends[next]! <= t; next++)
      if (ends[next]! < t && !(yield* look(ends[next]!, false))) return meter.finish();
    if (!(yield* look(t, true))) break;
    yield;
  }
  return meter.finish();
}

/** Compiles the model, and then runs any points. A run that fails or is refused is an outcome like any other. */
export function runnerOf(part: Part, experiment: Experiment): Runner {
  const variantAt = variantsOf(part, experiment);
  return function* (points) {
    const began = performance.now();
    const envelope: Envelope = [];
    const outcomes: Outcome[] = [];
    for (const point of points) {
      try {
        const variant = variantAt(point);
        const tracer = new Tracer(variant.plotted, experiment.options.stop);
        const outcome = yield* run(variant, point, tracer, experiment.timeout);
        if (outcome.failure === undefined) widen(envelope, tracer.envelope);
        outcomes.push(outcome);
      } catch (error) {
        // A user's own function may throw anything.
        const failure = error instanceof ModelError || error instanceof RunError ? error.message : String(error);
        outcomes.push({ metrics: experiment.metrics.map(() => null), failure });
      }
    }
    return { outcomes, envelope, seconds: (performance.now() - began) / 1000 };
  };
}
