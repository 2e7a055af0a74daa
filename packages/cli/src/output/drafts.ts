// A draft must not outlast the command, even when a signal ends it and no `finally` runs.
import { SIGNALS } from "../interruption.ts";

const drafts = new Set<{ discard(): void }>();

const discardAll = (): void => [...drafts].reverse().forEach((draft) => draft.discard());

function onSignal(signal: NodeJS.Signals): void {
  // A command that listens too ends in its own way, and may keep what it has.
  if (process.listenerCount(signal) > 1) return;
  discardAll();
  // Windows cannot send most signals.
  process.kill(process.pid, process.platform === "win32" ? "SIGTERM" : signal);
}

function listen(how: "prependListener" | "off"): void {
  process[how]("exit", discardAll);
  for (const signal of SIGNALS) process[how](signal, onSignal);
}

/** Has the draft discarded if the process ends. Returns a function that takes that back. */
export function watchDraft(draft: { discard(): void }): () => void {
  if (drafts.size === 0) listen("prependListener");
  drafts.add(draft);
  return () => void (drafts.delete(draft) && drafts.size === 0 && listen("off"));
}
