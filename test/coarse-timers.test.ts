// Windows wakes a sleeping thread only 64 times a second. The event loop here is simulated, so no result depends on the load.
import { dcMotor } from "@loopwire/blocks";
import { clock, diagram, prepareRun, swap, timerResolution, wallClock } from "@loopwire/core";
import { customDrive } from "@loopwire/hardware";
import { lastValueFrom, map, toArray } from "rxjs";
import { afterEach, expect, it, vi } from "vitest";
import { runInRealTime } from "../packages/hardware/src/emulator/index.ts";

const realImmediate = setImmediate;
const WINDOWS = 1000 / 64;

/** As libuv's: it sleeps until the first system tick after a timer is due, but not while an immediate waits. In ms. */
function eventLoop(tick: number) {
  const timers = new Set<{ due: number; act: () => void; period?: number }>();
  const immediates = new Set<{ act: () => void }>();
  const loop = { now: 3, polls: 0, until };
  const addTo = (set, item) => (set.add(item), item);
  const after = (act, delay = 0) => ({ due: loop.now + Math.max(1, delay), act });
  vi.spyOn(performance, "now").mockImplementation(() => loop.now);
  vi.stubGlobal("setTimeout", (act, delay) => addTo(timers, after(act, delay)));
  vi.stubGlobal("setInterval", (act, delay) => addTo(timers, { ...after(act, delay), period: Math.max(1, delay) }));
  vi.stubGlobal("setImmediate", (act) => addTo(immediates, { act }));
  for (const name of ["clearTimeout", "clearInterval"]) vi.stubGlobal(name, (timer) => timers.delete(timer));
  vi.stubGlobal("clearImmediate", (immediate) => immediates.delete(immediate));

  async function until(promise) {
    let isSettled = false;
    promise.finally(() => (isSettled = true)).catch(() => {});
    for (await new Promise(realImmediate); !isSettled; await new Promise(realImmediate)) {
      const soonest = Math.min(...[...timers].map(({ due }) => due));
      if (immediates.size > 0) [loop.now, loop.polls] = [loop.now + 0.25, loop.polls + 1];
      else if (soonest > loop.now) loop.now = Math.ceil(soonest / tick) * tick;
      if (loop.now > 10_000) throw new Error("This never ends.");
      for (const timer of [...timers].filter(({ due }) => due <= loop.now)) {
        if (timer.period) timer.due = loop.now + timer.period;
        else if (!timers.delete(timer)) continue;
        timer.act();
      }
      for (const immediate of [...immediates]) if (immediates.delete(immediate)) immediate.act();
    }
    return promise;
  }
  return loop;
}

afterEach(async () => {
  await eventLoop(1).until(wallClock.calibrate());
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

/** The times of a drive's commands in a run of 0.5 s, in ms, and the run's own account of them. */
async function drive(loop, rate: number) {
  const times = [];
  let timing;
  const real = customDrive({
    rate,
    open: () => ({
      read: async () => ({ counts: [0] }),
      write: ([duty]) => void (duty && times.push(loop.now)),
      close() {},
    }),
  });
  const model = diagram({}, (_, add) => void add("motor", dcMotor(), { voltage: 1 }));
  const onTiming = (latest) => (timing = latest);
  await loop.until(lastValueFrom(prepareRun(swap(model, "motor", real), { stop: 0.5 }, { onTiming }).progress));
  return { times, timing };
}

it.each([10, 50, 100, 200])("a drive at %i Hz gets every command within 1 ms of its time", async (rate) => {
  const { times, timing } = await drive(eventLoop(WINDOWS), rate);
  expect([times.length, timing.overruns, timing.missed]).toEqual([rate / 2, 0, 0]);
  expect(Math.max(...times.map((time, k) => Math.abs(time - times[0] - (1000 * k) / rate)))).toBeLessThan(1);
});

it("a second run that starts while the first polls does not take the timers for fine ones", async () => {
  const loop = eventLoop(WINDOWS);
  setTimeout(() => wallClock.calibrate(), 200);
  expect((await drive(loop, 100)).timing.jitter.max).toBeLessThan(0.001);
});

it.skipIf(process.platform === "win32")("fine timers are not polled", async () => {
  const loop = eventLoop(1);
  const { times } = await drive(loop, 50);
  expect([times.length, loop.polls, timerResolution()]).toEqual([25, 0, 0]);
});

it("the virtual board stays within 1 ms of the clock", async () => {
  const loop = eventLoop(WINDOWS);
  const lags = [];
  const origin = loop.now;
  await loop.until(
    new Promise((done, fail) => {
      const board = {
        time: 0,
        step() {
          lags.push(loop.now - origin - 1000 * board.time);
          if ((board.time += 5e-4) > 0.5) done(stop());
        },
      };
      const stop = runInRealTime(board, fail);
    }),
  );
  const late = lags.slice(500);
  expect(Math.max(...late) - Math.min(...late)).toBeLessThan(1);
});

it("a paced simulation is at most one system tick late, however long it runs", async () => {
  const loop = eventLoop(WINDOWS);
  const paced = clock({ step: 0.004, stop: 5, pace: 1 }).pipe(map(({ t }) => loop.now - 1000 * t));
  const offsets = await loop.until(lastValueFrom(paced.pipe(toArray())));
  expect(Math.max(...offsets) - offsets[0]).toBeLessThan(WINDOWS + 1);
});
