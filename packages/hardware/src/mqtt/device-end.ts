import { randomUUID } from "node:crypto";
import type { Timekeeper } from "@loopwire/core";
import { type Board, CLEAR_RESET, type Reading } from "../board.ts";
import { type Command, commandSchema, LIFETIME, type State } from "./messages.ts";

/** The board's end of the MQTT protocol, in front of a board with two channels. It is the model for a port to another device. */
export class DeviceEnd {
  readonly #board: Board;
  readonly #timekeeper: Timekeeper;
  readonly #id = randomUUID().slice(0, 8);
  #reading: Reading = { counts: [] };
  /** When that was taken, in ms. */
  #readAt = 0;
  #newest = -Infinity;
  #isTripped = false;
  #cancelWatchdog: (() => void) | undefined;

  constructor(board: Board, timekeeper: Timekeeper) {
    [this.#board, this.#timekeeper] = [board, timekeeper];
  }

  /** Returns the state to publish, if there is one. */
  async take(message: unknown): Promise<State | undefined> {
    const { data: command } = commandSchema.safeParse(message);
    if (!command) return undefined;
    const { seq, duties } = command;
    const isRefused = duties !== undefined && duties.some(Boolean) && !this.#mayPower(command);
    if (duties && !isRefused) await this.#obey(duties);
    // Zeros without an expiry begin a run, which must learn the current boot.
    if (!duties || command.expires === undefined || this.#reading.counts.length === 0) await this.#read();
    const { counts, currents } = this.#reading;
    if (seq === undefined) return undefined;
    return {
      seq,
      boot: this.#boot,
      time: this.#readAt,
      counts: [...counts],
      currents: currents && [...currents],
      refused: isRefused,
      tripped: this.#isTripped,
    };
  }

  /** For when the connection is lost. */
  stop(): Promise<void> {
    return this.#obey([0, 0]);
  }

  get #now(): number {
    return 1000 * this.#timekeeper.now();
  }

  get #boot(): string {
    return `${this.#id}-${this.#reading.boot ?? 0}`;
  }

  /** A reset changes the boot first, so the commands of the run that it ended stay refused once it is cleared. */
  async #read(): Promise<void> {
    const reading = await this.#board.read();
    const hasReset = (reading.boot ?? 0) !== (this.#reading.boot ?? 0);
    [this.#reading, this.#readAt] = [reading, this.#now];
    if (hasReset) await this.#board[CLEAR_RESET]?.();
  }

  #mayPower({ boot, expires = -Infinity }: Command): boolean {
    const isValid = boot === this.#boot && this.#now <= expires && expires <= this.#now + LIFETIME;
    if (!isValid || expires <= this.#newest || this.#isTripped) return false;
    this.#newest = expires;
    return true;
  }

  async #obey(duties: readonly number[]): Promise<void> {
    this.#cancelWatchdog?.();
    this.#isTripped = false;
    const trip = (): void => {
      this.stop().catch(() => undefined);
      this.#isTripped = true;
    };
    if (duties.some(Boolean)) this.#cancelWatchdog = this.#timekeeper.at((this.#now + LIFETIME) / 1000, trip);
    await this.#board.write(duties);
  }
}
