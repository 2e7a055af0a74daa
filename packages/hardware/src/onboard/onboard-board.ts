// The host's end of the link to a board that runs a controller.
import { inTime, ModelError, type Timekeeper } from "@loopwire/core";
import type { Board, Reading } from "../board.ts";
import { frameReader } from "../firmware/frames.ts";
import { ADVICE, checkProtocol, checkWiring, HELLO, helloOf, INFO, requestOf } from "../firmware/protocols.ts";
import { greet } from "../greet.ts";
import type { Line } from "../line.ts";
import { never, Requests } from "../requests.ts";
import { ASK, ENDING, GO_ON, IDENTITY_BYTES, REPORT, type Report, reportBytes, reportOf } from "./packets.ts";
import { isSound, STATUS, type Status, STATUS_BYTES, statusOf, STOP } from "./packets.ts";
import type { OnboardSpec } from "./program.ts";

/** For each try, in s. */
const PATIENCE = 0.1;
const NOTHING = new Uint8Array();

/** What a board says without being asked. */
export interface Listener {
  report(report: Report): void;
  ending(status: Status): void;
  lost(error: Error): void;
}

/** As a `Board` it has no counts, and the only duties that it takes are zeros. */
export class OnboardBoard implements Board {
  readonly spec: OnboardSpec;
  listener: Listener | undefined;
  readonly #line: Line;
  readonly #timekeeper: Timekeeper;
  readonly #requests = new Requests<Buffer>();
  /** The board's clock in its latest packet, as it was sent. */
  #basis: Uint8Array = new Uint8Array(4);

  static async open(line: Line, timekeeper: Timekeeper, spec: OnboardSpec): Promise<OnboardBoard> {
    const board = new OnboardBoard(line, timekeeper, spec);
    await board.greet();
    return board;
  }

  private constructor(line: Line, timekeeper: Timekeeper, spec: OnboardSpec) {
    [this.#line, this.#timekeeper, this.spec] = [line, timekeeper, spec];
    line.listen(
      frameReader((payload) => this.#take(payload)),
      (error) => {
        this.#requests.fail(error);
        this.listener?.lost(error);
      },
    );
  }

  /** What a command must carry to show that it is not an old one. */
  get basis(): Uint8Array {
    return this.#basis;
  }

  /** Cuts the power, clears a fault, and refuses a board that holds anything but this diagram. */
  async greet(): Promise<void> {
    const hello = (): Promise<Buffer> => this.#ask(HELLO, helloOf("onboard", this.spec.wiring));
    const identity = await greet(this.#timekeeper, hello, `no exported controller answers. ${ADVICE.onboard}.`);
    checkProtocol(identity, "onboard");
    if (identity.length < IDENTITY_BYTES || identity.readUInt32LE(5) !== this.spec.program.fingerprint)
      throw new ModelError(
        "the board holds another diagram, or this one at another rate or with another solver. Export it again, and flash that.",
      );
    checkWiring(identity[IDENTITY_BYTES], "onboard", this.spec.wiring);
  }

  async status(type = ASK, body: Uint8Array = NOTHING): Promise<Status> {
    const reply = await this.#ask(type, body);
    return reply[0] === STATUS ? statusOf(reply) : never();
  }

  /** Asks until the board answers, or for twice its timeout. To obey a request twice is the same as once. `bodyOf` may throw, to give up. */
  async insist(type: number, bodyOf: () => Uint8Array): Promise<Status> {
    for (const tries: Promise<Status>[] = []; tries.length * PATIENCE < 2 * this.spec.timeout;) {
      tries.push(this.status(type, bodyOf()));
      const status = await inTime(this.#timekeeper, PATIENCE, Promise.race(tries));
      if (status) return status;
    }
    throw new Error("the board does not answer.");
  }

  /** Puts off the board's watchdog. */
  goOn(): void {
    this.#line.send(requestOf(GO_ON, 0, this.#basis));
  }

  async read(): Promise<Reading> {
    await this.status();
    return { counts: [] };
  }

  async write(): Promise<void> {
    await this.status(STOP);
  }

  close(): Promise<void> {
    return this.#line.close();
  }

  #ask(type: number, body: Uint8Array): Promise<Buffer> {
    return this.#requests.ask((sequence) => this.#line.send(requestOf(type, sequence, body)));
  }

  #take(payload: Buffer): void {
    const [type, { channels, faults }] = [payload[0], this.spec.program];
    const isStatus =
      (type === STATUS || type === ENDING) &&
      payload.length === STATUS_BYTES &&
      isSound(statusOf(payload), this.spec.motors.length, faults.length);
    const isReport = type === REPORT && payload.length === reportBytes(channels);
    if (isStatus || isReport) this.#basis = payload.subarray(3, 7);
    if (isReport) this.listener?.report(reportOf(payload, channels));
    else if (isStatus && type === ENDING) this.listener?.ending(statusOf(payload));
    else if (isStatus || (type === INFO && payload.length > 3))
      this.#requests.answer(payload.readUInt16LE(1), () => payload);
  }
}
