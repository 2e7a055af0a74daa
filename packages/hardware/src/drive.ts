import type { DriveSpec } from "@loopwire/blocks";
import { type Connection, inTime, type Timekeeper } from "@loopwire/core";
import type { Board, Reading } from "./board.ts";
import { checkLink, lackOf, type LinkReport, measureLink } from "./check-link.ts";
import { Encoders } from "./encoders.ts";
import { type DriveEvents, fallenBehind, Latch, milliseconds, RESET_FAULT, stale, TOO_BUSY } from "./latch.ts";
import { motorName, MotorWatch } from "./motor-watch.ts";
import { never } from "./requests.ts";
import { zerosFor } from "./stop-motors.ts";

/** A tick waits this much of its period for its reading. */
const PATIENCE = 0.75;
/** A reading that is taken within this much of the period counts as taken at the tick. */
const PROMPT = 0.25;

/** A board for the length of one run, in SI units. Its first fault stops the motors and latches: nothing but zeros follows it. */
export class Drive implements Connection {
  readonly #board: Board;
  readonly #spec: DriveSpec;
  readonly #timekeeper: Timekeeper;
  readonly #encoders: Encoders;
  readonly #watches: readonly MotorWatch[];
  /** By motor, what its sensor reports at no current. Only our own firmware's need that. */
  readonly #currentZeros: readonly number[];
  readonly #latch: Latch;
  readonly #boot: Reading["boot"];
  #voltages: readonly number[];
  #currents: readonly number[];
  #cancelWatchdog: (() => void) | undefined;
  #answeredAsk = -Infinity;
  #readAt = NaN;
  #obeyedAt = NaN;
  #isCatchingUp = false;

  /** Nothing moves in this. It refuses a link that lacks a signal, or cannot hold the rate. */
  static async start(board: Board, spec: DriveSpec, timekeeper: Timekeeper, events: DriveEvents = {}): Promise<Drive> {
    const report = await measureLink(board, spec, timekeeper, events.ended);
    checkLink(report, spec);
    return new Drive(board, spec, timekeeper, events, report);
  }

  constructor(board: Board, spec: DriveSpec, timekeeper: Timekeeper, events: DriveEvents, { readings }: LinkReport) {
    [this.#board, this.#spec, this.#timekeeper] = [board, spec, timekeeper];
    this.#encoders = new Encoders(spec, readings.at(-1)!, timekeeper.now());
    this.#boot = readings.at(-1)!.boot;
    this.#watches = spec.motors.map((motor) => new MotorWatch(spec, motor));
    this.#voltages = this.#currents = spec.motors.map(() => 0);
    const meanOf = (channel: number): number =>
      readings.reduce((sum, { currents }) => sum + (currents?.[channel] ?? 0), 0) / readings.length;
    this.#currentZeros = spec.motors.map(({ channel }) => (spec.link === "serial" ? meanOf(channel) : 0));
    this.#latch = new Latch(board, spec, timekeeper, events, () => this.#cancelWatchdog?.());
  }

  /** The angles, then the speeds, then the torques. */
  async read(lateness: number): ReturnType<Connection["read"]> {
    const { motors, rate, timeout } = this.#spec;
    const timekeeper = this.#timekeeper;
    const behind = fallenBehind(lateness);
    if (lateness > timeout) this.#latch.fail(behind);
    this.#latch.throwIfStopped();

    // A tick whose turn has passed is not worth the link's time.
    this.#isCatchingUp = lateness >= 1 / rate;
    const dueAt = timekeeper.now() - lateness;
    const isFresh =
      !this.#isCatchingUp &&
      (await inTime(
        timekeeper,
        PATIENCE / rate,
        this.#latch.guarded(() => this.#ask()),
      )) === true;
    if (!isFresh && timekeeper.now() - this.#readAt > timeout)
      this.#latch.fail(this.#isCatchingUp ? behind : stale(timeout));
    if (timekeeper.now() - this.#obeyedAt > timeout + 2 / rate)
      this.#latch.fail(this.#isCatchingUp ? behind : `the board has taken no command for ${milliseconds(timeout)}.`);
    this.#latch.throwIfStopped();

    // Counts that were taken long after the tick, or before it, are moved to it at their speed.
    const { rates, takenAt } = this.#encoders;
    const counts = this.#encoders.guessAt(isFresh ? Math.min(takenAt, dueAt + PROMPT / rate) : dueAt);
    const inRadians = (values: readonly number[]): number[] =>
      values.map((value, i) => value * motors[i]!.radiansPerCount + 0);
    const torques = this.#currents.map((current, i) => current * motors[i]!.k);
    return { values: [...inRadians(counts), ...inRadians(rates), ...torques], isFresh };
  }

  write(voltages: readonly number[]): void {
    const { motors, timeout, rate } = this.#spec;
    const timekeeper = this.#timekeeper;
    const wrong = motors.findIndex((_, i) => !Number.isFinite(voltages[i]));
    if (wrong >= 0) this.#latch.fail(`the voltage for ${motorName(this.#spec, wrong)} is ${voltages[wrong]}.`);
    this.#latch.throwIfStopped();
    if (this.#isCatchingUp) return;
    if (!this.#cancelWatchdog) this.#readAt = this.#obeyedAt = timekeeper.now();
    this.#cancelWatchdog?.();
    this.#cancelWatchdog = timekeeper.at(timekeeper.now() + timeout + 2 / rate, () =>
      this.#latch.fail(`the model has sent no voltage for ${milliseconds(timeout)}. ${TOO_BUSY}`),
    );

    this.#voltages = motors.map(({ voltageLimit }, i) => Math.max(-voltageLimit, Math.min(voltageLimit, voltages[i]!)));
    const duties = zerosFor(this.#spec);
    motors.forEach(
      ({ channel, direction, supply }, i) => (duties[channel] = (direction * this.#voltages[i]!) / supply + 0),
    );
    void this.#latch.guarded(async () => {
      await this.#board.write(duties);
      this.#obeyedAt = timekeeper.now();
    });
  }

  /** Stops the motors. The board stays open. */
  close(): Promise<void> {
    return this.#latch.close();
  }

  /** A reading that is too late for its own tick still makes the next guess better. */
  async #ask(): Promise<true> {
    const askedAt = this.#timekeeper.now();
    const reading = await this.#board.read();
    const now = this.#timekeeper.now();
    // Even a reading that is too late to use can tell of a reset.
    if (!lackOf(reading, this.#spec) && reading.boot !== this.#boot) this.#latch.fail(RESET_FAULT);
    if (askedAt <= this.#answeredAsk || now - askedAt > this.#spec.timeout || this.#latch.isStopped) return never();
    this.#answeredAsk = askedAt;
    this.#take(reading, askedAt, now);
    return true;
  }

  #take(reading: Reading, askedAt: number, answeredAt: number): void {
    const { motors } = this.#spec;
    const lack = lackOf(reading, this.#spec);
    if (lack) return this.#latch.fail(lack);
    this.#encoders.take(reading, askedAt, answeredAt);
    const { counts, rates, takenAt } = this.#encoders;
    const elapsed = takenAt - this.#readAt;
    this.#readAt = takenAt;
    this.#currents = motors.map(
      ({ channel, currentScale }, i) =>
        currentScale && currentScale * (reading.currents![channel]! - this.#currentZeros[i]!),
    );
    motors.forEach(({ radiansPerCount }, i) => {
      const fault = this.#watches[i]!.see(
        elapsed,
        this.#voltages[i]!,
        counts[i]!,
        rates[i]! * radiansPerCount,
        this.#currents[i]!,
      );
      if (fault) this.#latch.fail(`${motorName(this.#spec, i)} ${fault}`);
    });
  }
}
