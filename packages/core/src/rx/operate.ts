import { asyncScheduler, Observable } from "rxjs";
import type { Part } from "../block/part.ts";
import { compile, type Model } from "../compile/compile.ts";
import { ModelError, RunError } from "../errors.ts";
import type { SolverOptions } from "../solve/options.ts";
import { Simulation } from "../solve/simulation.ts";
import { InputReader, outputOf } from "./codec.ts";
import { Plug } from "./plug.ts";
import { Queue } from "./queue.ts";
import type { Sample } from "./sample.ts";
import { SLICE } from "./sliced.ts";
import { Valve } from "./valve.ts";

/** Our own clocks wait for a busy block. Any other source is blocked once this many samples wait, to bound memory. */
const MAX_BACKLOG = 100_000;

/** In a chain, an error must say which operator it came from. */
function named(error: unknown, { definition }: Part): unknown {
  if (!definition || !(error instanceof ModelError || error instanceof RunError)) return error;
  const place = { ...error.place, labels: [definition.name, ...(error.place.labels ?? [])] };
  return error instanceof RunError
    ? new RunError(error.reason, error.time, place)
    : new ModelError(error.reason, place);
}

/**
 * Runs a block on a stream: one sample out for each sample in, starting at the time of the first. The answer comes at
 * once, unless the gap since the last sample takes long to solve; then it is solved in slices, and later samples,
 * an error or the completion wait their turn.
 */
export function operate(
  part: Part,
  solving: SolverOptions,
  source: Observable<Sample<unknown>>,
): Observable<Sample<unknown>> {
  const { solver = "auto" } = solving;
  return new Observable((subscriber) => {
    const reader = new InputReader(part.shape.inputs);
    const backlog = new Queue<Sample<number[]>>();
    const plug = new Plug();
    let run: { readonly model: Model; readonly simulation: Simulation } | undefined;
    let finish: (() => void) | undefined;
    let isWorking = false;
    let isScheduled = false;

    function begin(time: number, inputs: ArrayLike<number>): NonNullable<typeof run> {
      const model = compile(part, solver, reader.widths);
      return { model, simulation: new Simulation(model, { ...solving, time, inputs }) };
    }

    /** Does a burst of work on a sample, and returns whether it was answered. */
    function advance(t: number, inputs: ArrayLike<number>): boolean {
      const isFirst = !run;
      run ??= begin(t, inputs);
      const { model, simulation } = run;
      const row = isFirst ? simulation.observe(t) : simulation.answer(t, inputs);
      if (!row) return false;
      subscriber.next({ t: simulation.isStopped ? simulation.time : t, value: outputOf(model.system, row) });
      if (simulation.isStopped) subscriber.complete();
      return true;
    }

    /** With nothing waiting, a sample is answered without joining the backlog. Returns whether it is done with. */
    function answerAtOnce(t: number, inputs: ArrayLike<number>): boolean {
      isWorking = true;
      try {
        return advance(t, inputs);
      } catch (error) {
        subscriber.error(named(error, part));
        return true;
      } finally {
        isWorking = false;
      }
    }

    function work(): void {
      if (isWorking) return;
      isWorking = true;
      try {
        let sliceEnd: number | undefined;
        while (backlog.length > 0 && !subscriber.closed) {
          if (isScheduled && backlog.length <= MAX_BACKLOG) return;
          if (advance(backlog.first.t, backlog.first.value)) backlog.drop();
          if (backlog.length === 0) break;
          if (performance.now() > (sliceEnd ??= performance.now() + SLICE) && !isScheduled) resumeLater();
        }
        finish?.();
      } catch (error) {
        subscriber.error(named(error, part));
      } finally {
        isWorking = false;
      }
    }

    function resumeLater(): void {
      isScheduled = true;
      const valve = Valve.current;
      const resumption = asyncScheduler.schedule(() => {
        isScheduled = false;
        resumption.unsubscribe();
        Valve.through(valve, work);
      });
      if (valve) {
        valve.holds++;
        resumption.add(() => valve.holds--);
      }
      subscriber.add(resumption);
    }

    function end(notify: () => void): void {
      finish ??= notify;
      plug.pull();
      work();
    }

    plug.connect(source, subscriber, {
      next(sample) {
        let inputs: ArrayLike<number>;
        try {
          inputs = reader.glance(sample);
        } catch (error) {
          return end(() => subscriber.error(named(error, part)));
        }
        const isAnswered = !isWorking && backlog.length === 0 && answerAtOnce(sample.t, inputs);
        if (!isAnswered) backlog.push({ t: sample.t, value: Array.from(inputs) });
        // A subscriber may have sent more samples, or the end, meanwhile.
        if (backlog.length > 0 || finish) work();
      },
      error: (error: unknown) => end(() => subscriber.error(error)),
      complete: () => end(() => subscriber.complete()),
    });
  });
}
