import type { MessagePort } from "node:worker_threads";
import type { Connection } from "@loopwire/core";
import type { DriveReply, DriveRequest } from "../protocol.ts";

/** A drive that the main thread keeps. `onStop` is told if it is stopped from there, with the fault if there is one. */
export function remoteDrive(port: MessagePort, onStop: (fault: string | null) => void): Connection {
  const post = (request: DriveRequest): void => port.postMessage(request);
  let answer: ((reading: Awaited<ReturnType<Connection["read"]>>) => void) | undefined;
  port.on("message", (reply: DriveReply) => ("stopped" in reply ? onStop(reply.stopped) : answer?.(reply)));
  return {
    read: (lateness) => new Promise((resolve) => ((answer = resolve), post({ lateness }))),
    write: (voltages) => post({ voltages }),
    async close() {
      post({ close: true });
      port.close();
    },
  };
}
