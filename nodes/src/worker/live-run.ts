import { type OperatingPoint, pointOf } from "@loopwire/analysis";
import { type Connection, instants, Rig, Simulation, type Snapshot, Ticker } from "@loopwire/core";
import type { Outgoing } from "../protocol.ts";
import type { Deployment } from "./deployment.ts";
import { Trace } from "./trace.ts";

/** What the user has changed since the deploy. */
export interface Overrides {
  readonly parameters: ReadonlyMap<string, number>;
  /** The last payload of each message-in block that has one, by id. */
  readonly inputs: ReadonlyMap<string, readonly number[]>;
}

/** One pass of a model from 0 to its stop time, which can be advanced by any amount. */
export class LiveRun {
  readonly deployment: Deployment;
  readonly trace: Trace;
  /** How far it has come, in s. */
  time: number;
  readonly #overrides: Overrides;
  readonly #simulation: Simulation;
  readonly #firstValues: Snapshot["values"];
  readonly #rows: Iterator<number>;
  readonly #senders: readonly { id: string; topic: string; ticker: Ticker; first: number; width: number }[];
  #nextRow: number;
  #rig: Rig | undefined;

  /** With `earlier`, it goes on from where that run of another deployment had come to. */
  constructor(deployment: Deployment, overrides: Overrides, earlier?: LiveRun) {
    const { model, options, bridges } = (this.deployment = deployment);
    this.#overrides = overrides;
    const start = { ...options, parameters: overrides.parameters, inputs: this.#inputs(), isConnected: true };
    const fresh = new Simulation(model, start);
    this.#firstValues = fresh.snapshot().values;
    this.#simulation = earlier ? new Simulation(model, { ...start, from: this.#inherit(earlier) }) : fresh;
    this.time = earlier?.time ?? 0;

    const trace = new Trace(model.system.channels, options.stop, options.every);
    const formOf = ({ heading }: Trace): string => JSON.stringify({ ...heading, id: undefined });
    this.trace = earlier && formOf(earlier.trace) === formOf(trace) ? earlier.trace : trace;
    this.#rows = instants(options.every, options.stop, earlier?.time);
    this.#nextRow = this.#takeRowTime();

    let first = 0;
    this.#senders = bridges.outputs.map(({ id, port, rate }, i) => {
      const ticker = new Ticker(1 / rate);
      if (earlier) ticker.skipPast(earlier.time);
      const { width } = model.system.outputs[i]!;
      return { id, topic: port, ticker, width, first: (first += width) - width };
    });
  }

  get nextRow(): number {
    return this.#nextRow;
  }

  get isFinished(): boolean {
    return this.#nextRow === Infinity;
  }

  /** Ties it to its real drives, which are connected already. */
  rigWith(connections: readonly Connection[]): Rig {
    return (this.#rig = new Rig(this.deployment.model, this.#simulation, {
      connect: async (_, __, index) => connections[index]!,
    }));
  }

  /** The time of the next row or message. */
  get nextEvent(): number {
    return this.#senders.reduce((soonest, { ticker }) => Math.min(soonest, ticker.next), this.#nextRow);
  }

  /** Does a little of the way to `target`, and returns whether it is there. */
  advance(target: number, send: (message: Outgoing) => void): boolean {
    if (this.isFinished) return true;
    const event = this.nextEvent;
    const goal = Math.min(event, target);
    const hasArrived = this.#simulation.runTowards(goal, event <= target && !this.#rig);
    if (this.#simulation.isStopped) return this.#finishEarly();
    this.time = Math.max(this.time, hasArrived ? goal : this.#simulation.time);
    if (!hasArrived) return false;
    if (event > target) return true;

    const row = this.#simulation.observe(event);
    if (this.#simulation.isStopped) return this.#finishEarly();
    for (const { id, topic, ticker, first, width } of this.#senders) {
      if (ticker.next > event) continue;
      ticker.advance();
      send({
        id,
        topic,
        t: event,
        payload: width === 1 ? row[first]! : Array.from(row.subarray(first, first + width)),
      });
    }
    if (this.#nextRow === event) {
      this.#keep(event, row);
      this.#nextRow = this.#takeRowTime();
    }
    return false;
  }

  /** Takes the overrides' inputs, from now on. */
  feed(): void {
    this.#simulation.feed(Math.max(this.time, this.#simulation.time), this.#inputs());
  }

  tune(parameters: ReadonlyMap<string, number>): void {
    this.#simulation.set(parameters, this.time);
  }

  point(): OperatingPoint {
    const { model, bridges } = this.deployment;
    const elements = this.#inputs();
    const inputs = new Map(bridges.inputs.map(({ port, fallback }) => [port, elements.splice(0, fallback.length)]));
    return {
      ...pointOf(this.time, model.system, [...this.#simulation.snapshot(this.time).values.values()], inputs),
      parameters: this.#overrides.parameters,
    };
  }

  /** A block has ended the run. The last row is at that instant. */
  #finishEarly(): boolean {
    this.time = this.#simulation.time;
    this.#keep(this.time, this.#simulation.observe(this.time));
    this.#nextRow = Infinity;
    return true;
  }

  #keep(t: number, row: Float64Array): void {
    if (!this.#rig?.isBlind) this.trace.add(t, row);
  }

  #takeRowTime(): number {
    const { done, value } = this.#rows.next();
    return done ? Infinity : value;
  }

  #inputs(): number[] {
    return this.deployment.bridges.inputs.flatMap(({ id, fallback }) => {
      const held = this.#overrides.inputs.get(id);
      return held?.length === fallback.length ? held : fallback;
    });
  }

  /** A block keeps its state, unless it was edited so as to start from another value. */
  #inherit(earlier: LiveRun): Snapshot {
    const { time, values, pasts } = earlier.#simulation.snapshot(earlier.time);
    const isEdited = (id: string): boolean =>
      this.deployment.signatures.get(id) !== earlier.deployment.signatures.get(id);
    const kept = this.deployment.model.system.initial.flatMap(([{ name, path }]) => {
      const isRestarted = path.some(isEdited) && this.#firstValues.get(name) !== earlier.#firstValues.get(name);
      return values.has(name) && !isRestarted ? [[name, values.get(name)!] as const] : [];
    });
    return { time, values: new Map(kept), pasts };
  }
}
