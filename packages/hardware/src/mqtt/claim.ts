// Each command sets every channel, so two hosts on one prefix would undo each other's. MQTT has no locks, so hosts ask each other.
import { randomUUID } from "node:crypto";
import { sleepUntil, type Timekeeper } from "@loopwire/core";
import type { Broker } from "./broker.ts";
import { claimSchema, HOST_TOPIC } from "./messages.ts";

/** For another host to object, in s. */
const PATIENCE = 0.15;

/** Asks for the prefix, and from then on refuses whoever else does. `onRefusal` may still be called after this has resolved. */
export async function claimPrefix(broker: Broker, timekeeper: Timekeeper, onRefusal: () => void): Promise<void> {
  const id = randomUUID();
  await broker.subscribe(HOST_TOPIC, (message) => {
    const { claim, refuse } = claimSchema.safeParse(message).data ?? {};
    if (refuse === id) onRefusal();
    else if (claim !== undefined && claim !== id) broker.publish(HOST_TOPIC, { refuse: claim });
  });
  broker.publish(HOST_TOPIC, { claim: id });
  await sleepUntil(timekeeper, timekeeper.now() + PATIENCE);
}
