// What the nodes of a model do with a message.
import { LIMITS, ModelError, pastLimit, unknown } from "@loopwire/core";
import { COMMANDS, isCommand } from "../protocol.ts";
import { RateMeter, warnOnce } from "./flood.ts";
import type { RuntimeNode } from "./node-red.ts";
import { isRecord, textFrom, tuningFrom } from "./payload.ts";
import type { Sessions } from "./sessions.ts";

/** What it throws, or rejects with, is raised on the node. */
export type Receiver = (payload: unknown) => unknown;

/** A run node's. Nothing that stops a motor is ever dropped. */
export function controlOf(node: RuntimeNode, sessions: Sessions): Receiver {
  let waiting = 0;
  return (payload) => {
    if (payload === "emergency stop") return sessions.emergencyStop();
    const session = sessions.get(node.z);
    if (waiting >= LIMITS.waitingMessages.most) {
      if (payload === "pause" || payload === "reset") session.drives.stop();
      return warnOnce(node, `messages are dropped ${pastLimit("waitingMessages")} Send them less often.`);
    }
    if (!isCommand(payload) && !isRecord(payload))
      throw new ModelError(unknown("command", textFrom(payload), COMMANDS));
    const answered = isCommand(payload) ? session.command(payload) : session.tune(tuningFrom(payload));
    waiting++;
    return answered.finally(() => waiting--);
  };
}

/** For a node that holds its latest value. Past the limit it still does, since that value may be a stop. */
export function metered(node: RuntimeNode, hold: (payload: unknown) => void): Receiver {
  const meter = new RateMeter();
  return (payload) => {
    if (meter.add(1) === 0) return hold(payload);
    warnOnce(node, `messages come ${pastLimit("messageRate")} Only the latest counts, and bad ones go unreported.`);
    try {
      hold(payload);
    } catch {
      // An error for each would be a second flood.
    }
  };
}
