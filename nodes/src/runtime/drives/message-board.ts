// A drive through any Node-RED nodes: a drive-link node sends the duties as messages, and takes the counts.
import { ModelError, quote, wallClock } from "@loopwire/core";
import { DRIVE_LINK_TYPE } from "@loopwire/flow";
import { type Board, CLEAR_RESET, type DriveSpec, type Reading, RESET_FAULT } from "@loopwire/hardware";
import { liveNodes } from "../live-nodes.ts";
import type { NodeRed, RuntimeNode } from "../node-red.ts";
import { isRecord, numbersFrom } from "../payload.ts";

/** How long a command should be obeyed for, in ms. */
const LIFETIME = 250;
const HOOK = "preDeliver.loopwire";
/** Any flow's messages are hurried along with a stop, so a loop among them must be cut off. */
const MOST_AT_ONCE = 200;

/** By the id of a drive-link node. */
const listeners = new Map<string, (reading: Reading) => void>();
let leftAtOnce = 0;

export function takeReading({ id }: RuntimeNode, payload: unknown): void {
  const { counts, currents, boot } = isRecord(payload) && "counts" in payload ? payload : { counts: payload };
  if (typeof boot === "object" && boot !== null)
    throw new ModelError("a payload whose boot is neither a number nor a text was ignored.");
  const reading = {
    counts: numbersFrom(counts),
    ...(currents !== undefined && { currents: numbersFrom(currents) }),
    ...(boot !== undefined && { boot: String(boot) }),
  };
  if (reading.counts.length === 0) throw new ModelError("a payload with no counts was ignored.");
  listeners.get(id)?.(reading);
}

/** Node-RED delivers a message in a later turn, which a program that is ending does not get. So a stop is carried through at once. */
function deliverAtOnce({ hooks }: NodeRed, send: () => void): void {
  leftAtOnce = MOST_AT_ONCE;
  if (!hooks.has(HOOK)) {
    hooks.add(HOOK, ({ destination, msg }) => (leftAtOnce-- > 0 ? (destination.node.receive(msg), false) : undefined));
    setImmediate(() => hooks.remove(HOOK));
  }
  send();
}

export async function openMessageBoard(RED: NodeRed, tab: string, { address, rate }: DriveSpec): Promise<Board> {
  const named = [...liveNodes.values()].filter(
    ({ type, z, name }) => type === DRIVE_LINK_TYPE && z === tab && (address === "" || name === address),
  );
  if (named.length === 0)
    throw new ModelError(`it needs a drive-link node${address && ` named ${quote(address)}`} on its tab.`);
  if (named.length > 1)
    throw new ModelError("its tab has several drive-link nodes. Give the name of one as its address.");
  const { id } = named[0]!;
  if (listeners.has(id)) throw new ModelError("its drive-link node serves another drive.");

  let unread: { readonly reading: Reading; readonly at: number } | undefined;
  let waiting: ((reading: Reading) => void) | undefined;
  let isPowered = false;
  /** The first reading of the run, and the latest. Duties carry the first's boot, so that a board that has reset can refuse them. */
  let [first, latest]: (Reading | undefined)[] = [];
  listeners.set(id, (reading) => {
    [first, latest] = [first ?? reading, reading];
    if (waiting) waiting(reading);
    else unread = { reading, at: wallClock.now() };
    waiting = undefined;
  });
  const send = (messages: (object | null)[]): void => liveNodes.get(id)?.send(messages);

  return {
    read: () =>
      new Promise((resolve) => {
        const isRecent = unread && wallClock.now() - unread.at < 0.5 / rate;
        if (isRecent) resolve(unread!.reading);
        [waiting, unread] = [isRecent ? undefined : resolve, undefined];
        send([null, { topic: "read", payload: Date.now() }]);
      }),
    write(duties) {
      const boot = first?.boot;
      if (latest?.boot !== boot && duties.some(Boolean)) throw new Error(RESET_FAULT);
      const command = (): void =>
        send([{ topic: "duties", payload: [...duties], expires: Date.now() + LIFETIME, ...(boot && { boot }) }, null]);
      const wasPowered = isPowered;
      isPowered = duties.some(Boolean);
      if (!wasPowered || isPowered) return command();
      deliverAtOnce(RED, command);
      // That has overtaken any command that was still on its way, so the zeros follow it too.
      setImmediate(() => isPowered || deliverAtOnce(RED, command));
    },
    close: () => void listeners.delete(id),
    [CLEAR_RESET]: () => void (first = latest = unread = undefined),
  };
}
