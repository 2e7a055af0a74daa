/** The time that a real-time run goes by, in s. Tests put an emulated chip's in its place. */
export interface Timekeeper {
  now(): number;
  /** Calls `act` in a later turn of the event loop, and not before `time`. Returns a function that cancels it. */
  at(time: number, act: () => void): () => void;
}

/** The longest wait that a timer takes, in ms. A longer one ends at once. */
export const MAX_WAIT = 2 ** 31 - 1;

export const wallClock: Timekeeper = {
  now: () => performance.now() / 1000,
  at(time, act) {
    // A timer counts whole milliseconds, and may fire a little early.
    const wait = (): ReturnType<typeof setTimeout> =>
      setTimeout(
        () => (wallClock.now() >= time ? act() : (timer = wait())),
        Math.min(MAX_WAIT, Math.max(0, 1000 * (time - wallClock.now()))),
      );
    let timer = wait();
    return () => clearTimeout(timer);
  },
};

export const sleepUntil = (timekeeper: Timekeeper, time: number): Promise<void> =>
  new Promise((resume) => void timekeeper.at(time, resume));

/** What `work` comes to, or undefined if that takes longer than `seconds`. */
export function inTime<T>(timekeeper: Timekeeper, seconds: number, work: Promise<T>): Promise<T | undefined> {
  return new Promise((resolve, reject) => {
    // After a stall, timers run before input is read. The second wait lets an answer that is already there come first.
    let cancel = timekeeper.at(timekeeper.now() + seconds, () => (cancel = timekeeper.at(0, () => resolve(undefined))));
    work.then(resolve, reject).finally(() => cancel());
  });
}
