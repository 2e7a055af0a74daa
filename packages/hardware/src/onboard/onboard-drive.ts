import { type Connection, inTime, sleepUntil, type Timekeeper, type Timing } from "@loopwire/core";
import { type DriveEvents, fallenBehind, Latch, stale } from "../latch.ts";
import { explain, explainRefusal } from "./explain.ts";
import type { OnboardBoard } from "./onboard-board.ts";
import { ASK, MOST_VALUES, motorBody, REHEARSE, type Report, RUN, SET_MOTOR, SET_VALUES } from "./packets.ts";
import { type Status, valuesBody } from "./packets.ts";

/** In s: between questions to a board that is rehearsing, and then for it to find its current sensors' zeros. */
const PAUSE = 0.05;
/** In s. At the lowest rate a rehearsal takes 0.5 s. */
const LONGEST_REHEARSAL = 5;

/**
 * One run of the controller on a board. What is written to it is the diagram's parameters and inputs, and the first of them
 * start it. What is read is its channels, report by report, and then whether a stop block has ended it.
 */
export class OnboardDrive implements Connection {
  readonly #board: OnboardBoard;
  readonly #timekeeper: Timekeeper;
  readonly #latch: Latch;
  readonly #reports: Report[] = [];
  /** The board has been told to run, and has said that it does. */
  #starting: Promise<unknown> | undefined;
  #wanted: readonly number[] = [];
  #held: readonly number[] = [];
  #isSending = false;
  #hasFinished = false;
  #heardAt = NaN;
  #answeredAt = NaN;
  #wake: () => void = () => undefined;
  /** How many ticks have been read, and the last report among them. */
  #ticks = 0;
  #last: Report | undefined;
  /** In s. */
  #busy = 0;
  #load: Timing["load"];

  /** Nothing moves in this. */
  static async start(board: OnboardBoard, timekeeper: Timekeeper, events: DriveEvents): Promise<OnboardDrive> {
    await board.greet();
    for (const i of board.spec.motors.keys()) await board.insist(SET_MOTOR, () => motorBody(board.spec, i));
    return new OnboardDrive(board, timekeeper, events);
  }

  private constructor(board: OnboardBoard, timekeeper: Timekeeper, events: DriveEvents) {
    [this.#board, this.#timekeeper] = [board, timekeeper];
    this.#latch = new Latch(board, board.spec, timekeeper, events, () => {
      board.listener = undefined;
      this.#wake();
    });
    board.listener = {
      report: (report) => {
        this.#reports.push(report);
        this.#heardAt = timekeeper.now();
        this.#wake();
      },
      ending: (status) => this.#see(status),
      lost: ({ message }) => this.#latch.fail(message),
    };
  }

  write(values: readonly number[]): void {
    this.#wanted = values.map(Math.fround);
    const wrong = this.#wanted.findIndex((value) => !Number.isFinite(value));
    if (wrong >= 0)
      this.#latch.fail(`${this.#board.spec.program.values[wrong]} is ${values[wrong]}, which a float cannot hold.`);
    this.#latch.throwIfStopped();
    if (!this.#starting) return void (this.#starting = this.#latch.guarded(() => this.#run()));
    void this.#latch.guarded(async () => {
      if (this.#answeredAt !== this.#heardAt) this.#board.goOn();
      this.#answeredAt = this.#heardAt;
      if (!this.#isSending) await this.#sendChanges();
    });
  }

  async read(): ReturnType<Connection["read"]> {
    const { rate, timeout, program } = this.#board.spec;
    const period = program.reportSteps / rate;
    await this.#starting;
    while (this.#reports.length === 0 && !this.#hasFinished && !this.#latch.isStopped) {
      const news = new Promise((resolve) => (this.#wake = () => resolve(true)));
      if (await inTime(this.#timekeeper, Math.max(1.5 * period, timeout / 4), news)) continue;
      if (this.#timekeeper.now() - this.#heardAt > timeout) this.#latch.fail(stale(timeout));
      // It may have restarted, or its word that it has halted may be lost.
      else void this.#latch.guarded(async () => this.#see(await this.#board.status()));
    }
    const lateness = (this.#reports.length - 1) * period;
    if (lateness > timeout) this.#latch.fail(fallenBehind(lateness));
    this.#latch.throwIfStopped();

    const isOver = this.#reports.length === 0;
    const steps = this.#ticks * program.reportSteps;
    const isFresh = this.#reports[0]?.number === this.#ticks++ % 2 ** 16;
    if (isFresh) {
      const report = this.#reports.shift()!;
      this.#busy += ((report.busy - (this.#last?.busy ?? 0)) >>> 0) / 1e6;
      this.#load = { mean: steps && (this.#busy * rate) / steps, max: report.longestStep * rate };
      this.#last = report;
    }
    const channels = this.#last?.channels ?? Array<number>(program.channels).fill(0);
    return { values: [...channels, Number(isOver)], isFresh, load: this.#load };
  }

  /** Stops the motors. The board stays open. */
  close(): Promise<void> {
    return this.#latch.close();
  }

  async #run(): Promise<void> {
    await this.#sendChanges();
    await this.#rehearse();
    // The board refuses a start whose basis is old, and its refusal brings a new one.
    for (let tries = 0; (await this.#command(RUN, () => this.#board.basis)).mode === "ready"; tries++)
      if (tries > 1) throw new Error("the board takes its start for an old command. The link is too slow.");
    this.#heardAt = this.#timekeeper.now();
  }

  /** The board takes its steps for a while with the power off, and refuses to run if they are too long. */
  async #rehearse(): Promise<void> {
    const pause = (): Promise<void> => sleepUntil(this.#timekeeper, this.#timekeeper.now() + PAUSE);
    let status = await this.#insist(REHEARSE);
    for (let pauses = 0; status.mode === "rehearsing" || status.mode === "rehearsed"; pauses++) {
      if (pauses * PAUSE > LONGEST_REHEARSAL) throw new Error("the board does not finish its rehearsal.");
      status = await pause().then(() => this.#insist(ASK));
    }
    if (status.mode !== "ready") throw new Error(explainRefusal(status, this.#board.spec));
    await pause();
  }

  /** The board takes all of one change at once, when its last part has come. */
  async #sendChanges(): Promise<void> {
    this.#isSending = true;
    const wanted = this.#wanted;
    const changes = [...wanted.entries()].filter(([i, value]) => !Object.is(value, this.#held[i]));
    while (changes.length > 0) {
      const body = valuesBody(changes.splice(0, MOST_VALUES), changes.length === 0);
      await this.#command(SET_VALUES, () => body);
    }
    [this.#held, this.#isSending] = [wanted, false];
  }

  /** Nothing is sent after a stop. */
  #insist(type: number, bodyOf = (): Uint8Array => new Uint8Array()): Promise<Status> {
    return this.#board.insist(type, () => (this.#latch.throwIfStopped(), bodyOf()));
  }

  async #command(type: number, bodyOf: () => Uint8Array): Promise<Status> {
    const status = await this.#insist(type, bodyOf);
    this.#see(status);
    return status;
  }

  #see(status: Status): void {
    if (status.mode !== "booted" && status.mode !== "halted") return;
    if (status.mode === "halted" && status.reason === "finished") this.#hasFinished = true;
    else this.#latch.fail(explain(status, this.#board.spec));
    this.#wake();
  }
}
