// An upgrade replaces the files under a running Node-RED. A thread started then would run another version than its owner.
import { readFileSync } from "node:fs";

/** The build puts it beside this file. It names all that it imports by a hash of the content. */
export const WORKER_SCRIPT = new URL("node-red-worker.js", import.meta.url);

export const RESTART_NEEDED = "loopwire's files have changed since Node-RED loaded them. Restart Node-RED.";

let loaded: string | undefined;

function readScript(): string | undefined {
  try {
    return readFileSync(WORKER_SCRIPT, "utf8");
  } catch {
    return undefined;
  }
}

export function noteInstalledFiles(): void {
  loaded = readScript();
}

export const isInstallUnchanged = (): boolean => readScript() === loaded;
