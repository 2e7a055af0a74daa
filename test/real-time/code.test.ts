import { dcMotor, gain } from "@loopwire/blocks";
import { clock, diagram, simulate, swap } from "@loopwire/core";
import { customDrive } from "@loopwire/hardware";
import { SOON } from "@test/rigs";
import { lastValueFrom, map, of, Subject, tap, toArray } from "rxjs";
import { expect, it, onTestFinished, vi } from "vitest";

const servo = diagram({ inputs: ["target"] }, ({ target }, add) => ({
  angle: add("motor", dcMotor(), { voltage: add("gain", gain({ k: 2 }), { u: target }) }).angle,
}));

/** Its encoder goes on by a quarter turn at each reading. */
function logged(more = {}) {
  const log = [];
  let count = 0;
  const board = {
    read: async () => ({ counts: [(count += 25)] }),
    write: ([duty]) => void log.push(duty),
    close: () => void log.push("closed"),
    ...more,
  };
  const real = swap(servo, "motor", customDrive({ open: () => board, supply: 10, countsPerTurn: 100, timeout: 2 }));
  return { real, changes: () => log.filter((each, k) => each !== log[k - 1]) };
}

it.each([
  ["a clock", clock({ step: 0.3, stop: 0.9 }).pipe(map(({ t }) => ({ t, value: Math.round(1 + t / 0.3) })))],
  ["a list", of(...[0, 0.3, 0.6, 0.9].map((t, k) => ({ t, value: 1 + k })))],
])("samples from %s wait for their times, and the motor is off before the stream completes", async (_, targets) => {
  const { real, changes } = logged();
  const began = performance.now();
  const samples = await lastValueFrom(targets.pipe(real, toArray()));
  expect(performance.now() - began).toBeGreaterThan(899);
  expect(samples.map(({ t }) => t)).toEqual([0, 0.3, 0.6, 0.9]);
  expect(samples[3].value / (Math.PI / 2)).toBeGreaterThan(30);
  expect(changes().filter((duty) => duty !== 0.8)).toEqual([0, 0.2, 0.4, 0.6, 0, "closed"]);
});

it("the loop goes on between live samples, which act at once, and stops on an error or an unsubscription", async () => {
  for (const end of [(targets) => targets.error(new Error("gone")), (_, subscription) => subscription.unsubscribe()]) {
    const [{ real, changes }, targets] = [logged(), new Subject()];
    const subscription = targets.pipe(real).subscribe({ error: () => {} });
    for (const [t, value] of [
      [0, 1],
      [1000, -2],
    ]) {
      targets.next({ t, value });
      await vi.waitUntil(() => changes().at(-1) === value / 5, SOON);
    }
    end(targets, subscription);
    await vi.waitFor(() => expect(changes()).toEqual([0, 0.2, -0.4, 0, "closed"]), SOON);
  }
});

it("an exception, downstream or in the board, stops the motor", async () => {
  const inputs = [{ t: 0, value: 1 }];
  const fail = () => {
    throw new Error("oops");
  };
  const downstream = logged();
  await expect(
    lastValueFrom(simulate(downstream.real, { inputs }).pipe(tap(({ t }) => t > 0.1 && fail()))),
  ).rejects.toThrow("oops");
  await vi.waitFor(() => expect(downstream.changes()).toEqual([0, 0.2, 0, "closed"]), SOON);

  let reads = 0;
  const within = logged({ read: async () => (++reads > 15 ? fail() : { counts: [0] }) });
  await expect(lastValueFrom(simulate(within.real, { inputs }))).rejects.toThrow(/"motor": at t = .* s, oops/);
  expect(within.changes()).toEqual([0, 0.2, 0, "closed"]);
});

it("a run that is given up while it connects moves nothing, and leaves no timer to keep the program alive", async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  for (const stop of [0, 1]) {
    const { real, changes } = logged();
    simulate(real, { inputs: [{ t: 0, value: 1 }], stop })
      .subscribe()
      .unsubscribe();
    await vi.advanceTimersByTimeAsync(100);
    expect([changes(), vi.getTimerCount()]).toEqual([[0, "closed"], 0]);
  }
});

it("a board that does not confirm the stop is an error", async () => {
  let wasOn = false;
  const { real } = logged({
    write: ([duty]) => ((wasOn ||= duty !== 0) && duty === 0 ? new Promise(() => {}) : undefined),
  });
  await expect(lastValueFrom(simulate(real, { inputs: [{ t: 0, value: 1 }], stop: 0.1 }))).rejects.toThrow(
    "did not confirm",
  );
});
