import { wallClock } from "@loopwire/core";
import type { Board } from "../board.ts";
import { type Broker, joinBroker, type MqttCredentials } from "./broker.ts";
import { DeviceEnd } from "./device-end.ts";
import { COMMAND_TOPIC, STATE_TOPIC } from "./messages.ts";

/** In ms. */
const RETRY_PERIOD = 500;

/** Puts a board on a broker, and joins again whenever that is lost. Returns a function that ends it. */
export async function serveOverMqtt(
  board: Board,
  address: string,
  credentials: MqttCredentials,
): Promise<() => Promise<void>> {
  const device = new DeviceEnd(board, wallClock);
  const ignore = (): void => undefined;
  let broker: Broker | undefined;
  let retry: NodeJS.Timeout | undefined;
  let hasEnded = false;

  const joinLater = (): void => {
    clearTimeout(retry);
    if (!hasEnded) retry = setTimeout(() => join().catch(joinLater), RETRY_PERIOD);
  };
  async function join(): Promise<void> {
    const joined = (broker = await joinBroker(address, credentials));
    if (hasEnded) return joined.close();
    joined.client.once("close", () => {
      device.stop().catch(ignore);
      joinLater();
    });
    await joined.subscribe(COMMAND_TOPIC, (message) => {
      device.take(message).then((state) => state && joined.publish(STATE_TOPIC, state), ignore);
    });
  }
  async function end(): Promise<void> {
    hasEnded = true;
    clearTimeout(retry);
    await broker?.close();
  }
  await join().catch((error: unknown) => end().then(() => Promise.reject(error)));
  return end;
}
