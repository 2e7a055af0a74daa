// A program may end without unsubscribing: by an exception, by process.exit, or by a signal that nobody handles.

/** nodemon restarts a program with SIGUSR2, and SIGBREAK is Ctrl-Break on Windows. */
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT", "SIGTSTP", "SIGUSR2", "SIGBREAK"] as const;
const stops = new Set<(reason: string) => void>();

const stopAll = (reason: string): void => [...stops].forEach((stop) => stop(reason));
const onExit = (): void => stopAll("the program is ending.");

function onSignal(signal: NodeJS.Signals): void {
  stopAll(`the program got ${signal}.`);
  listen("off");
  // To listen took away what the signal does by default. Windows cannot send most signals.
  if (process.listenerCount(signal) === 0) process.kill(process.pid, process.platform === "win32" ? "SIGTERM" : signal);
}

function listen(how: "prependListener" | "off"): void {
  process[how]("exit", onExit);
  for (const signal of SIGNALS) process[how](signal, onSignal);
}

/** `stop` gets no later turn of the event loop. Returns a function that takes it back. */
export function atExit(stop: (reason: string) => void): () => void {
  listen("off");
  listen("prependListener");
  stops.add(stop);
  return () => void (stops.delete(stop) && stops.size === 0 && listen("off"));
}
