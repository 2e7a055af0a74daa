import type { DriveSpec } from "@loopwire/blocks";
import { ModelError, type Timekeeper } from "@loopwire/core";
import { cancelable } from "../abort.ts";
import { type Board, CLEAR_RESET } from "../board.ts";
import { zerosFor } from "../stop-motors.ts";
import { greet } from "../greet.ts";
import { RESET_FAULT } from "../latch.ts";
import { never, Requests } from "../requests.ts";
import { joinBroker, type MqttCredentials } from "./broker.ts";
import { claimPrefix } from "./claim.ts";
import {
  type Command,
  COMMAND_TOPIC,
  LIFETIME,
  NUDGE_TOPIC,
  type State,
  STATE_TOPIC,
  stateSchema,
} from "./messages.ts";

export async function openMqttBoard(
  spec: DriveSpec,
  timekeeper: Timekeeper,
  credentials: MqttCredentials = {},
  ended?: AbortSignal,
): Promise<Board> {
  // If this program dies, the broker sends the stop.
  const will = { topic: COMMAND_TOPIC, message: { duties: zerosFor(spec) } };
  const broker = await joinBroker(spec.address, credentials, will, ended);
  const requests = new Requests<State>();
  const ask = (command: Command = {}): Promise<State> =>
    requests.ask((seq) => broker.publish(COMMAND_TOPIC, { seq, ...command }));
  let latest: State;
  /** The board's boot when the run began. Commands carry it, so a board that has reset since then refuses them. */
  let runBoot: State["boot"];
  let isPowered = false;
  broker.client.on("close", () => requests.fail(new Error("the connection to the broker is lost.")));
  const inUse = `${spec.address} is in use by another drive or another program. For several motors, give one drive a vector of voltages.`;
  async function handshake(): Promise<void> {
    const silence = `no board answers on ${spec.address}/${STATE_TOPIC}. Check the prefix, and that the broker lets both ends use it.`;
    runBoot = (await greet(timekeeper, () => ask(will.message), silence)).boot;
  }
  try {
    await claimPrefix(broker, timekeeper, () => requests.fail(new ModelError(inUse)));
    await broker.subscribe(STATE_TOPIC, (message) => {
      const { data } = stateSchema.safeParse(message);
      if (!data) return;
      // A refusal needs no work, so it can overtake the answers to earlier requests. It must not make them be given up.
      requests.answer(data.seq, () => (latest = data), data.refused === true);
      // A broker may hold the next answer until TCP acknowledges this one, which takes 40 ms unless something is sent.
      if (requests.isWaiting) broker.publish(NUDGE_TOPIC, {});
    });
    await cancelable(ended, () => broker.close(), handshake());
  } catch (error) {
    await broker.close();
    throw error;
  }

  return {
    async read() {
      const { counts, currents, time, boot, tripped } = await ask();
      if (isPowered && tripped)
        throw new Error(`the board's watchdog has cut the power, since no command reached it for ${LIFETIME} ms.`);
      return { counts, currents, boot, time: time / 1000 };
    },
    async write(duties) {
      isPowered = duties.some(Boolean);
      const { refused, boot } = await ask({ duties: [...duties], boot: runBoot, expires: latest.time + LIFETIME });
      if (boot !== runBoot && duties.some(Boolean)) throw new Error(RESET_FAULT);
      if (refused) await never();
    },
    close: () => broker.close(),
    [CLEAR_RESET]: handshake,
  };
}
