// The ROSArduinoBridge protocol. The board checks nothing, so only three commands are ever sent, each in one piece.
import type { DriveSpec } from "@loopwire/blocks";
import type { Timekeeper } from "@loopwire/core";
import { type Board, CLEAR_RESET, type Reading } from "../board.ts";
import { greet } from "../greet.ts";
import { RESET_FAULT } from "../latch.ts";
import type { Line } from "../line.ts";
import { never } from "../requests.ts";
import { stepsOf } from "../steps.ts";
import { PlausibleCounts } from "./plausible-counts.ts";

const REPLIES = { b: /^\d{4,7}$/, e: /^-?\d{1,10} -?\d{1,10}$/, o: /^OK$/ };
const LONGEST_LINE = 80;
const MOST_PENDING = 64;
/** A change of speed by more than this, in rad/s between two readings, is doubted. None under 4 counts is. */
const LEEWAY = 7.5;
/** In Hz. A faster drive is allowed as many counts as one of this rate. */
const LEEWAY_RATE = 50;
/** In s. With an Arduino's fuses, an ATmega328P starts 65 ms after a reset, and ignores its port until then. */
const START_UP = 0.065;

const INVALID = "Invalid Command";
const NEEDS_FORK =
  `the board's ROSArduinoBridge answers "${INVALID}" to "o", the command for raw PWM, which the original firmware lacks. ` +
  "Flash the fork at github.com/joshnewans/ros_arduino_bridge with USE_BASE defined, or flash firmware/loopwire and use serial:.";

interface Request {
  readonly reply: RegExp;
  resolve(text: string): void;
  reject(error: Error): void;
}

export async function openRosbridgeBoard(
  line: Line,
  timekeeper: Timekeeper,
  { motors, rate }: DriveSpec,
): Promise<Board> {
  // Replies have no numbers, but they come in order, and reading and writing take turns.
  const pending: Request[] = [];
  const leeway = Math.max(
    4,
    ...motors.map(({ radiansPerCount }) => LEEWAY / Math.min(rate, LEEWAY_RATE) / Math.abs(radiansPerCount)),
  );
  let plausible = new PlausibleCounts(leeway);
  let [text, lastCounts] = ["", ""];
  let [isMoving, isOutOfStep, isOpen] = [false, false, false];
  /** Since the last counts that were used. */
  let lostReads = 0;
  let [boot, runBoot]: Reading["boot"][] = [0, 0];
  // A board that has reset obeys the next command. So after a silence or a leap, duties wait for counts that rule a reset out.
  let isInDoubt = false;
  let sendHeld: (() => void) | undefined;
  /** When the first request since the last reply was sent. */
  let silentSince = Infinity;
  const noteSilence = (): void =>
    void (isInDoubt ||= timekeeper.now() - silentSince > Math.max(START_UP - 1 / rate, 0.5 / rate));

  const ask = (command: keyof typeof REPLIES, ...numbers: number[]): Promise<string> =>
    new Promise((resolve, reject) => {
      if (pending.push({ reply: REPLIES[command], resolve, reject }) > MOST_PENDING) pending.shift();
      silentSince = Math.min(silentSince, timekeeper.now());
      line.send(Buffer.from(`${[command, ...numbers].join(" ")}\r`));
    });

  const awaits = (command: keyof typeof REPLIES): boolean => pending.some(({ reply }) => reply === REPLIES[command]);

  function take(reply: string): void {
    if (reply === INVALID && !isOpen && pending[0]?.reply === REPLIES.o) return pending.shift()!.resolve(reply);
    if (REPLIES.e.test(reply)) {
      // The same counts again, from a motor at speed, are an echo. If it has really stopped dead, the next are believed.
      const isEcho = reply === lastCounts && isMoving;
      isMoving = !isEcho && isFarFrom(reply, lastCounts);
      lastCounts = reply;
      if (isEcho) return;
    }
    const at = pending.findIndex((request) => request.reply.test(reply));
    if (at < 0) return;
    noteSilence();
    silentSince = Infinity;
    lostReads += pending.splice(0, at).filter(({ reply }) => reply === REPLIES.e).length;
    const request = pending.shift()!;
    // Counts are of no use once newer ones have been asked for.
    if (request.reply === REPLIES.e && (isOutOfStep = awaits("e"))) return;
    request.resolve(reply);
  }
  line.listen(
    (bytes) => {
      const lines = (text + Buffer.from(bytes).toString("latin1")).split(/[\r\n]/);
      text = lines.pop()!.slice(0, LONGEST_LINE);
      lines.forEach(take);
    },
    (error) => pending.splice(0).forEach(({ reject }) => reject(error)),
  );

  // Half a line from before would merge with the first command, and might start a motor. So a stop follows it at once.
  async function takesDuties(): Promise<boolean> {
    const [, reply] = await greet(
      timekeeper,
      () => ((pending.length = 0), Promise.all([ask("b"), ask("o", 0, 0)])),
      "no ROSArduinoBridge answers. Check the port and the baud, or use serial: if the board runs loopwire's firmware.",
    );
    return reply !== INVALID;
  }
  // Noise on the line can spoil one command.
  isOpen = (await takesDuties()) || (await takesDuties());
  if (!isOpen) throw new Error(NEEDS_FORK);

  return {
    async read() {
      // Counts came for an earlier request, and none for the last: replies are late, or were lost. The answer to a `b` shows where they are.
      if (isOutOfStep && !awaits("b")) ask("b").catch(() => undefined);
      isOutOfStep = false;
      const counts = (await ask("e")).split(" ").map(Number);
      const reading = plausible.take(counts, timekeeper.now(), lostReads >= Math.max(1, Math.floor(START_UP * rate)));
      [lostReads, isInDoubt] = [0, !reading];
      if (!reading) return never();
      boot = reading.boot;
      sendHeld?.();
      return reading;
    },
    write: ([left, right]) =>
      new Promise((resolve, reject) => {
        const steps = [stepsOf(left), stepsOf(right)];
        const send = (): void => {
          sendHeld = undefined;
          if (boot !== runBoot && steps.some(Boolean)) reject(new Error(RESET_FAULT));
          else ask("o", ...steps).then(() => resolve(), reject);
        };
        noteSilence();
        if (isInDoubt && steps.some(Boolean)) sendHeld = send;
        else send();
      }),
    close: () => line.close(),
    [CLEAR_RESET]() {
      // The counts start anew, so that a reset before this run is not noticed during it.
      [plausible, boot, runBoot, lostReads, sendHeld] = [new PlausibleCounts(leeway), 0, 0, 0, undefined];
    },
  };
}

function isFarFrom(reply: string, other: string): boolean {
  const others = other.split(" ").map(Number);
  return reply.split(" ").some((count, i) => Math.abs(Number(count) - others[i]!) > 4);
}
