// On Windows a sleeping thread wakes only at the system's tick, 64 times a second. That holds for setTimeout and for
// Atomics.wait, and Node has no way to ask for a finer tick.

/** In s. */
const WINDOWS_TICK = 1 / 64;
/** Timers that take this long for 1 ms count as coarse. */
const COARSE = 0.007;
const SAMPLES = 5;

const isWindows = (globalThis as { process?: { platform?: string } }).process?.platform === "win32";

let resolution = isWindows ? WINDOWS_TICK : 0;

/** How late a timer of this thread may fire on an idle computer, in s, or 0 if that is too little to matter. */
export const timerResolution = (): number => resolution;

/**
 * Times a few waits of 1 ms, which takes 2 ms where timers are fine. Windows is not measured: its tick can change during a run,
 * and any input ends a wait early.
 */
export async function measureTimerResolution(): Promise<void> {
  if (isWindows) return;
  const shortestWait = async (): Promise<number> => {
    const began = performance.now();
    await new Promise((resume) => setTimeout(resume, 1));
    return (performance.now() - began) / 1000;
  };
  // The first starts anywhere between two ticks.
  await shortestWait();
  const waits: number[] = [];
  while (waits.length < SAMPLES && waits.every((wait) => wait > COARSE)) waits.push(await shortestWait());
  resolution = waits.at(-1)! > COARSE ? waits.sort((a, b) => a - b)[SAMPLES >> 1]! : 0;
}
