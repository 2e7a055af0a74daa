// The host's end of our own protocol. docs/firmware.md has its packets.
import type { DriveSpec } from "@loopwire/blocks";
import type { Timekeeper } from "@loopwire/core";
import { type Board, CLEAR_RESET, type Reading } from "../board.ts";
import { greet } from "../greet.ts";
import { RESET_FAULT } from "../latch.ts";
import type { Line } from "../line.ts";
import { never, Requests } from "../requests.ts";
import { stepsOf } from "../steps.ts";
import { WIRINGS } from "../wiring.ts";
import { frameReader } from "./frames.ts";
import {
  checkProtocol,
  checkWiring,
  HELLO,
  helloOf,
  INFO,
  requestOf,
  VOLTS_PER_LEVEL,
  WATCHDOG_FAULT,
} from "./protocols.ts";

const [READ, DRIVE, STATE, RECEIPT] = [2, 3, 0x82, 0x83];
const [GREETED, TRIPPED, REFUSED] = [1, 2, 4];
/** At least. Any version of the protocol begins its INFO alike. */
const REPLY_BYTES = new Map([
  [INFO, 5],
  [STATE, 20],
  [RECEIPT, 4],
]);
/** The board takes a sequence number for an old one once it is 2^15 past that of the last command. */
const MOST_IDLE_READS = 1000;

/** With the board's clock and boot as they were when it came, since later replies may come in the same bytes. */
interface Reply extends Pick<Reading, "time" | "boot"> {
  readonly bytes: Buffer;
}

/**
 * Its currents are the volts at the sensors' pins. After a reset the firmware refuses power until it gets a hello, and
 * that is sent only before a run.
 */
export async function openFirmwareBoard(
  line: Line,
  timekeeper: Timekeeper,
  { wiring }: Pick<DriveSpec, "wiring"> = { wiring: WIRINGS[0] },
): Promise<Board> {
  const requests = new Requests<Reply>();
  /** The board's clock in its latest state, in µs, which wraps round; and the same in s, which does not. */
  let [basis, time] = [0, 0];
  let [boot, isGreeted, isPowered] = [0, true, false];
  let idleReads = 0;

  const ask = (type: number, body: Uint8Array = Buffer.alloc(0)): Promise<Reply> =>
    requests.ask((sequence) => line.send(requestOf(type, sequence, body)));
  const hello = (): Promise<Reply> => ask(HELLO, helloOf("serial", wiring));

  function noted(reply: Buffer): Reply {
    if (reply[0] === INFO) return { bytes: reply };
    const now = reply[0] === STATE ? reply.readUInt32LE(4) : basis;
    [basis, time] = [now, time + ((now - basis) >>> 0) / 1e6];
    const wasGreeted = isGreeted;
    isGreeted = (reply[3]! & GREETED) !== 0;
    if (wasGreeted && !isGreeted) boot++;
    return { bytes: reply, time, boot };
  }
  const isReply = (payload: Buffer): boolean => payload.length >= (REPLY_BYTES.get(payload[0]!) ?? Infinity);
  line.listen(
    frameReader((payload) => isReply(payload) && requests.answer(payload.readUInt16LE(1), () => noted(payload))),
    (error) => requests.fail(error),
  );

  async function handshake(): Promise<void> {
    const { bytes: info } = await greet(
      timekeeper,
      hello,
      "no loopwire firmware answers. Flash firmware/loopwire, or use rosbridge: if the board runs that.",
    );
    checkProtocol(info, "serial");
    checkWiring(info[5], "serial", wiring);
  }
  await handshake();

  async function write([first, second]: readonly number[]): Promise<void> {
    const body = Buffer.alloc(8);
    body.writeUInt32LE(basis);
    body.writeInt16LE(stepsOf(first), 4);
    body.writeInt16LE(stepsOf(second), 6);
    [isPowered, idleReads] = [body.readInt32LE(4) !== 0, 0];
    const { bytes: receipt } = await ask(DRIVE, body);
    if (receipt[0] !== RECEIPT) return never();
    if (receipt[3]! & REFUSED) return receipt[3]! & GREETED ? never() : Promise.reject(new Error(RESET_FAULT));
  }

  return {
    async read(): Promise<Reading> {
      if (++idleReads > MOST_IDLE_READS) write([]).catch(() => undefined);
      const { bytes: state, ...when } = await ask(READ);
      if (state[0] !== STATE) return never();
      if (isPowered && state[3]! & TRIPPED) throw new Error(WATCHDOG_FAULT);
      const currents = [16, 18].map((at) => state.readUInt16LE(at) * VOLTS_PER_LEVEL);
      return { counts: [state.readInt32LE(8), state.readInt32LE(12)], currents, ...when };
    },
    write,
    close: () => line.close(),
    [CLEAR_RESET]: handshake,
  };
}
