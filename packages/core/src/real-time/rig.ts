import type { Part } from "../block/part.ts";
import type { Attachment } from "../compile/attachments.ts";
import type { Model } from "../compile/compile.ts";
import { ModelError, readable, RunError } from "../errors.ts";
import type { CompleteOptions } from "../solve/options.ts";
import type { Simulation } from "../solve/simulation.ts";
import { ROUNDING, Ticker } from "../solve/ticker.ts";
import type { Connection, Device } from "./device.ts";
import type { Delegated } from "./follower.ts";
import { sleepUntil, type Timekeeper, wallClock } from "./timekeeper.ts";
import { NO_TIMING, type Timing, withTick } from "./timing.ts";

export interface RigOptions {
  /** For devices that cannot connect by themselves. */
  readonly connect?: (device: Device, timekeeper: Timekeeper, index: number, ended: AbortSignal) => Promise<Connection>;
  readonly timekeeper?: Timekeeper;
  /** May put another model in the place of the part's own, for a device that runs the part itself. */
  readonly delegate?: (part: Part, model: Model, options: CompleteOptions) => Delegated | undefined;
  /** Told at each tick. */
  readonly onTiming?: (timing: Timing) => void;
}

interface Attached extends Attachment {
  readonly connection: Connection;
  readonly ticker: Ticker;
}

/** The longest that solving keeps the event loop to itself, in s. */
const SLICE = 0.01;

/**
 * Ties a run to its devices, and to the clock. Tick k is due k periods after the start, so lateness never adds up. The model is
 * solved up to a tick before it is due. Then the device is read, the tick is taken, and the device is written.
 */
export class Rig {
  timing = NO_TIMING;
  /** The latest reading of a device that leads was lost, so the model's channels are not those of its time. */
  isBlind = false;
  readonly #model: Model;
  readonly #simulation: Simulation;
  readonly #options: RigOptions;
  readonly #timekeeper: Timekeeper;
  readonly #attached: Attached[] = [];
  readonly #ending = new AbortController();
  /** The clock's time at model time 0. */
  #origin = NaN;
  /** The tick whose readings are in, and whose commands are not out yet. */
  #sensed:
    | { readonly time: number; readonly due: readonly Attached[]; readonly jitter: number; readonly isMissed: boolean }
    | undefined;
  #load: Timing["load"];
  #closing: Promise<void> | undefined;

  constructor(model: Model, simulation: Simulation, options: RigOptions = {}) {
    [this.#model, this.#simulation, this.#options] = [model, simulation, options];
    this.#timekeeper = options.timekeeper ?? wallClock;
  }

  /** The time of the coming tick. */
  get next(): number {
    return Math.min(...this.#attached.map(({ ticker }) => ticker.next));
  }

  get #isLed(): boolean {
    return this.#attached.some(({ device }) => device.leads);
  }

  /** Connects every device, and only then starts the clock. The first commands go out at `actuate`. */
  async start(): Promise<void> {
    const { time } = this.#simulation;
    for (const [index, attachment] of this.#model.system.attachments.entries()) {
      const { device, period, place } = attachment;
      const connecting =
        device.connect?.(this.#timekeeper, this.#ending.signal) ??
        this.#options.connect?.(device, this.#timekeeper, index, this.#ending.signal);
      if (!connecting)
        throw new ModelError('it is set to a real drive. In code, swap it for one from "loopwire/hardware".', place);
      const connection = await connecting.catch((error: Error) => {
        throw error instanceof ModelError
          ? new ModelError(error.reason, place)
          : new RunError(error.message, time, place);
      });
      if (this.#closing) return connection.close();
      this.#attached.push({ ...attachment, connection, ticker: new Ticker(period, time) });
    }
    if (!this.#isLed) await this.#timekeeper.calibrate?.();
    this.#origin = this.#timekeeper.now() - time;
    this.#sensed = { time, due: this.#attached, jitter: 0, isMissed: false };
    if (!this.#isLed) return;
    for (const attached of this.#attached) this.#write(attached, time);
    await this.#sense(time);
  }

  /** Takes the ticks before `goal`. For one at `goal` it only reads, so that inputs may still change before `actuate`. */
  async reach(goal: number): Promise<void> {
    const rounding = Math.abs(goal) * ROUNDING;
    while (!this.#closing && !(this.#sensed && this.#sensed.time >= goal - rounding)) {
      this.actuate();
      const tick = this.next;
      for (
        let due = this.#timekeeper.now() + SLICE;
        !this.#simulation.runTowards(Math.min(tick, goal)) && !this.#closing;
      ) {
        if (this.#timekeeper.now() < due) continue;
        await sleepUntil(this.#timekeeper, due);
        due = this.#timekeeper.now() + SLICE;
      }
      if (tick > goal + rounding || this.#simulation.isStopped) return;
      await this.#sense(tick);
    }
  }

  /** Takes the tick that has been read for, if there is one, and sends its commands. */
  actuate(): void {
    if (!this.#sensed || this.#closing) return;
    const { time, due, jitter, isMissed } = this.#sensed;
    this.#sensed = undefined;
    this.#simulation.observe(time);
    if (this.#simulation.isStopped) return;
    for (const attached of due) {
      attached.ticker.advance();
      this.#write(attached, time);
    }
    const latency = this.#latenessOf(time);
    this.timing = withTick(this.timing, jitter, latency, time + latency > this.next, isMissed);
    if (this.#load) this.timing = { ...this.timing, load: this.#load };
    this.#options.onTiming?.(this.timing);
  }

  /** Waits for the clock to come to a time of the model. One that was closed while it connected has no clock. */
  async until(time: number): Promise<void> {
    if (!this.#closing && !this.#isLed) await sleepUntil(this.#timekeeper, this.#origin + time);
  }

  /** Makes every device safe, whatever becomes of the others. */
  close(): Promise<void> {
    const closeOne = ({ connection, place }: Attached): Promise<void> =>
      connection.close().catch((error: unknown) => Promise.reject(faultAt(this.#simulation.time, error, place)));
    this.#ending.abort();
    return (this.#closing ??= Promise.allSettled(this.#attached.map(closeOne)).then((results) => {
      for (const result of results) if (result.status === "rejected") throw result.reason;
    }));
  }

  /** A run that is led has no deadlines of its own. */
  #latenessOf(time: number): number {
    return this.#isLed ? 0 : this.#timekeeper.now() - this.#origin - time;
  }

  #write({ connection, writes, place }: Attached, time: number): void {
    try {
      connection.write(writes.map((store) => this.#simulation.peek(store)));
    } catch (error) {
      throw faultAt(time, error, place);
    }
  }

  async #sense(time: number): Promise<void> {
    if (this.#timekeeper.now() < this.#origin + time) await this.until(time);
    if (this.#closing) return;
    const jitter = this.#latenessOf(time);
    const due = this.#attached.filter(({ ticker }) => ticker.next <= time + Math.abs(time) * ROUNDING);
    const areFresh = await Promise.all(
      due.map(async ({ connection, reads, place }) => {
        const { values, isFresh, load } = await connection
          .read(jitter)
          .catch((error: unknown) => Promise.reject(faultAt(time, error, place)));
        reads.forEach((store, i) => this.#simulation.poke(store, values[i]!));
        this.#load = load;
        return isFresh;
      }),
    );
    this.#sensed = { time, due, jitter, isMissed: areFresh.includes(false) };
    this.isBlind = this.#isLed && this.#sensed.isMissed;
  }
}

const faultAt = (time: number, error: unknown, place: Attachment["place"]): RunError =>
  new RunError(`at t = ${readable(time)} s, ${error instanceof Error ? error.message : String(error)}`, time, place);
