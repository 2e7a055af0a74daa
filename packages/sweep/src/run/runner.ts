import { instants, ModelError, type Part, readable, ROUNDING, RunError, Simulation } from "@loopwire/core";
import type { Answer, Experiment, Outcome, Point } from "../experiment.ts";
import { type Envelope, Tracer, widen } from "./envelope.ts";
import { type Variant, variantsOf } from "./variants.ts";

export type Runner = (points: readonly Point[]) => Answer;

/** Shows the meter the rows that `loopwire run` would write, and the ends of its windows. Looking never changes a run. */
function run({ setup, meter, roles }: Variant, point: Point, tracer: Tracer, timeout = Infinity): Outcome {
  const { model, options, start, changes } = setup;
  const parameters = new Map(roles.flatMap((role, i) => (typeof role === "object" ? [[role.slot, point[i]!]] : [])));
  const simulation = new Simulation(model, { ...start, parameters });
  const deadline = performance.now() + 1000 * timeout;
  let coming = 0;

  function reach(t: number): void {
    for (let isThere = false; !isThere;) {
      isThere = simulation.runTowards(t);
      if (timeout < Infinity && performance.now() > deadline)
        throw new RunError(
          `it had come to t = ${readable(simulation.time)} s when its ${timeout} s ran out.`,
          simulation.time,
        );
    }
  }

  /** Returns false once a block has ended the run. */
  function look(t: number, isRow: boolean): boolean {
    for (let change; (change = changes[coming]); coming++) {
      simulation.expect(change.t);
      if (change.t > t * (1 + ROUNDING)) break;
      reach(change.t);
      simulation.feed(change.t, change.value);
    }
    reach(t);
    const row = simulation.observe(t);
    const { isStopped } = simulation;
    const time = isStopped ? simulation.time : t;
    meter.see(time, row, isRow || isStopped);
    if (isRow || isStopped) tracer.see(time, row);
    return !isStopped;
  }

  const ends = meter.start(point);
  let next = 0;
  for (const t of instants(options.every, options.stop)) {
    for (; next < ends.length && ends[next]! <= t; next++)
      if (ends[next]! < t && !look(ends[next]!, false)) return meter.finish();
    if (!look(t, true)) break;
  }
  return meter.finish();
}

/** Compiles the model, and then runs any points. A run that fails or is refused is an outcome like any other. */
export function runnerOf(part: Part, experiment: Experiment): Runner {
  const variantAt = variantsOf(part, experiment);
  return (points) => {
    const began = performance.now();
    const envelope: Envelope = [];
    const outcomes = points.map((point): Outcome => {
      try {
        const variant = variantAt(point);
        const tracer = new Tracer(variant.plotted, experiment.options.stop);
        const outcome = run(variant, point, tracer, experiment.timeout);
        if (outcome.failure === undefined) widen(envelope, tracer.envelope);
        return outcome;
      } catch (error) {
        // A user's own function may throw anything.
        const failure = error instanceof ModelError || error instanceof RunError ? error.message : String(error);
        return { metrics: experiment.metrics.map(() => null), failure };
      }
    });
    return { outcomes, envelope, seconds: (performance.now() - began) / 1000 };
  };
}
