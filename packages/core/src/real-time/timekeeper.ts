import { measureTimerResolution, notePoll, timerResolution } from "./timer-resolution.ts";

/** The time that a real-time run goes by, in s. Tests put an emulated chip's in its place. */
export interface Timekeeper {
  now(): number;
  /** Calls `act` in a later turn of the event loop, and not before `time`. Returns a function that cancels it. */
  at(time: number, act: () => void): () => void;
  /** Called before a run whose waits must be precise. */
  calibrate?(): Promise<void>;
}

/** The longest wait that a timer takes, in ms. A longer one ends at once. */
export const MAX_WAIT = 2 ** 31 - 1;

/** In s. No tick is this far ahead, and a longer wait may end a little late. */
const LONGEST_PRECISE_WAIT = 0.2;
/** A coarse timer is set to fire this long before its resolution requires, in s. */
const MARGIN = 0.002;

/** Calls `act` in the next turn of the event loop, which does not sleep meanwhile. Browsers have no such call. */
function nextTurn(act: () => void): () => void {
  const { setImmediate: schedule, clearImmediate: cancel } = globalThis as {
    setImmediate?: (act: () => void) => unknown;
    clearImmediate?: (handle: never) => void;
  };
  if (!schedule) return afterMilliseconds(0, act);
  notePoll();
  const handle = schedule(act);
  return () => cancel!(handle as never);
}

function afterMilliseconds(milliseconds: number, act: () => void): () => void {
  const timer = setTimeout(act, Math.min(MAX_WAIT, Math.max(0, milliseconds)));
  return () => clearTimeout(timer);
}

/** Where timers are coarse, it polls the clock for the last part of a short wait. Input is still served, but a core is kept busy. */
export const wallClock: Timekeeper = {
  now: () => performance.now() / 1000,
  at(time, act) {
    const isPolled = timerResolution() > 0 && time - wallClock.now() <= LONGEST_PRECISE_WAIT;
    // A timer counts whole milliseconds, and may fire a little early.
    const check = (): void => (wallClock.now() >= time ? act() : void (cancel = wait()));
    function wait(): () => void {
      const sleep = time - wallClock.now() - (isPolled ? timerResolution() + MARGIN : 0);
      return isPolled && sleep < 0.001 ? nextTurn(check) : afterMilliseconds(1000 * sleep, check);
    }
    let cancel = wait();
    return () => cancel();
  },
  calibrate: measureTimerResolution,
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
