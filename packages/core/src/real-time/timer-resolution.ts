// On Windows a sleeping thread wakes only at the system's tick, 64 times a second. That holds for setTimeout and for
// Atomics.wait, and Node has no way to ask for a finer tick.

/** In s. */
const WINDOWS_TICK = 1 / 64;
/** Timers that take this long for 2 ms count as coarse. */
const COARSE = 0.007;
/** A busy computer makes a few waits long, and input makes a few short. */
const [ENOUGH_SHORT, ENOUGH_LONG] = [3, 5];
/** As a share of the tick. */
const SPREAD = 0.25;

const isWindows = (globalThis as { process?: { platform?: string } }).process?.platform === "win32";

let resolution = isWindows ? WINDOWS_TICK : 0;
let polls = 0;

/** A thread that polls does not sleep, so its timers seem fine. A measurement that overlaps a poll is dropped. */
export const notePoll = (): void => void polls++;

/** How late a timer of this thread may fire on an idle computer, in s, or 0 if that is too little to matter. */
export const timerResolution = (): number => resolution;

/**
 * Times a few short waits, which takes 8 ms where timers are fine. Windows is not measured: its tick can change during a run,
 * and any input ends a wait early.
 */
export async function measureTimerResolution(): Promise<void> {
  if (isWindows) return;
  const shortestWait = async (): Promise<number> => {
    const began = performance.now();
    // A timer of 1 ms can be due before the thread has slept.
    await new Promise((resume) => setTimeout(resume, 2));
    return (performance.now() - began) / 1000;
  };
  const pollsBefore = polls;
  // The first starts anywhere between two ticks.
  await shortestWait();
  const [short, long]: [number[], number[]] = [[], []];
  while (short.length < ENOUGH_SHORT && long.length < ENOUGH_LONG) {
    const wait = await shortestWait();
    (wait < COARSE ? short : long).push(wait);
  }
  if (polls !== pollsBefore) return;
  // A tick makes the waits alike, and a busy computer does not.
  const median = long.sort((a, b) => a - b)[ENOUGH_LONG >> 1]!;
  const alike = long.filter((wait) => Math.abs(wait / median - 1) < SPREAD);
  resolution = short.length < ENOUGH_SHORT && alike.length >= ENOUGH_LONG - 1 ? Math.max(WINDOWS_TICK, median) : 0;
}
