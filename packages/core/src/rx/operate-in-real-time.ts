import { noop, Observable } from "rxjs";
import type { Part } from "../block/part.ts";
import { compile } from "../compile/compile.ts";
import { Rig } from "../real-time/rig.ts";
import type { SolverOptions } from "../solve/options.ts";
import { Simulation } from "../solve/simulation.ts";
import { awaited } from "./awaited.ts";
import { InputReader, outputOf } from "./codec.ts";
import { Plug } from "./plug.ts";
import type { Sample } from "./sample.ts";
import { Valve } from "./valve.ts";

interface Waiting extends Sample<number[]> {
  /** Whether it is to wait for its time. */
  readonly isPlanned: boolean;
}

/** A clock that is this far ahead of the run, in s, is made to wait. */
const LEAD = 0.5;

/**
 * Runs a block that has a real drive on a stream. From the first sample on it keeps to the wall clock, and holds its inputs
 * while none comes. A sample from `clock` or from a list waits for its time. Any other takes effect at the next tick.
 */
export function operateInRealTime(
  part: Part,
  solving: SolverOptions,
  source: Observable<Sample<unknown>>,
): Observable<Sample<unknown>> {
  return new Observable((subscriber) => {
    const reader = new InputReader(part.shape.inputs);
    const backlog: Waiting[] = [];
    const held: Valve[] = [];
    const release = (): void => held.splice(0).forEach((valve) => valve.holds--);
    const plug = new Plug();
    let [isSubscribing, isComplete] = [true, false];
    let running: Rig | undefined;
    let failure: { readonly error: unknown } | undefined;

    function start(): void {
      const [{ t: first, value: inputs }] = backlog as [Waiting];
      const model = compile(part, solving.solver ?? "auto", reader.widths);
      const simulation = new Simulation(model, { ...solving, time: first, inputs, isConnected: true });
      const rig = (running = new Rig(model, simulation));

      async function* answers(): AsyncGenerator<Sample<unknown>> {
        await rig.start().catch((error: unknown) => (failure ??= { error }));
        let time = first;
        while (!failure && !subscriber.closed && !simulation.isStopped && !(isComplete && backlog.length === 0)) {
          const goal = Math.max(time, Math.min(rig.next, backlog[0]?.isPlanned ? backlog[0].t : Infinity));
          await rig.reach((time = goal));
          if (failure) break;
          const early = backlog.findIndex(({ t, isPlanned }) => isPlanned && t > goal);
          const due = backlog.splice(0, early < 0 ? backlog.length : early);
          if (due.length > 0) simulation.feed(goal, due.at(-1)!.value);
          rig.actuate();
          if (backlog.length < 2 || backlog.at(-1)!.t < goal + LEAD) release();
          for (const { t } of due) yield { t, value: outputOf(model.system, simulation.observe(goal)) };
        }
        if (failure) throw failure.error;
      }
      awaited(() => ({ rig, items: answers() })).subscribe(subscriber);
    }

    /** The motors stop at once, and the error follows when the devices are safe. */
    function fail(error: unknown): void {
      if (!running) return subscriber.error(error);
      failure = { error };
      plug.pull();
      running.close().catch(noop);
    }

    subscriber.add(release);
    plug.connect(source, subscriber, {
      next(sample) {
        try {
          const [value, isPlanned] = [reader.read(sample), isSubscribing || Valve.current !== undefined];
          const valve = sample.t > (backlog[0]?.t ?? Infinity) + LEAD ? Valve.current : undefined;
          if (valve) held.push(valve);
          backlog.push({ t: sample.t, value, isPlanned });
          if (valve) valve.holds++;
          if (!running) start();
        } catch (error) {
          fail(error);
        }
      },
      error: fail,
      complete: () => (running ? (isComplete = true) : subscriber.complete()),
    });
    isSubscribing = false;
  });
}
