// The ROSArduinoBridge protocol. The board checks nothing, so only three commands are ever sent, each in one piece.
import type { DriveSpec } from "@loopwire/blocks";
import type { Timekeeper } from "@loopwire/core";
import type { Board } from "../board.ts";
import { greet } from "../greet.ts";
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
  const plausible = new PlausibleCounts(
    Math.max(
      4,
      ...motors.map(({ radiansPerCount }) => LEEWAY / Math.min(rate, LEEWAY_RATE) / Math.abs(radiansPerCount)),
    ),
  );
  let [text, lastCounts] = ["", ""];
  let [isMoving, isOutOfStep] = [false, false];

  const ask = (command: keyof typeof REPLIES, ...numbers: number[]): Promise<string> =>
    new Promise((resolve, reject) => {
      if (pending.push({ reply: REPLIES[command], resolve, reject }) > MOST_PENDING) pending.shift();
      line.send(Buffer.from(`${[command, ...numbers].join(" ")}\r`));
    });

  const awaits = (command: keyof typeof REPLIES): boolean => pending.some(({ reply }) => reply === REPLIES[command]);

  function take(reply: string): void {
    if (REPLIES.e.test(reply)) {
      // The same counts again, from a motor at speed, are an echo. If it has really stopped dead, the next are believed.
      const isEcho = reply === lastCounts && isMoving;
      isMoving = !isEcho && isFarFrom(reply, lastCounts);
      lastCounts = reply;
      if (isEcho) return;
    }
    const at = pending.findIndex((request) => request.reply.test(reply));
    if (at < 0) return;
    const request = pending.splice(0, at + 1).at(-1)!;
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
  const handshake = async (): Promise<string[]> => Promise.all([ask("b"), ask("o", 0, 0)]);
  await greet(
    timekeeper,
    () => ((pending.length = 0), handshake()),
    "no ROSArduinoBridge answers. Check the port and the baud, or use serial: if the board runs loopwire's firmware.",
  );

  return {
    async read() {
      // Counts came for an earlier request, and none for the last: replies are late, or were lost. The answer to a `b` shows where they are.
      if (isOutOfStep && !awaits("b")) ask("b").catch(() => undefined);
      isOutOfStep = false;
      const counts = (await ask("e")).split(" ").map(Number);
      return plausible.take(counts, timekeeper.now()) ?? never();
    },
    write: async ([left, right]) => void (await ask("o", stepsOf(left), stepsOf(right))),
    close: () => line.close(),
  };
}

function isFarFrom(reply: string, other: string): boolean {
  const others = other.split(" ").map(Number);
  return reply.split(" ").some((count, i) => Math.abs(Number(count) - others[i]!) > 4);
}
