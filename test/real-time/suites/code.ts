import { dcMotor, gain } from "@loopwire/blocks";
import { clock, diagram, simulate, swap, wallClock } from "@loopwire/core";
import { customDrive } from "@loopwire/hardware";
import { SOON } from "@test/rigs";
import { combineLatest, concat, defer, lastValueFrom, map, NEVER, of, range, repeat, retry, Subject } from "rxjs";
import { switchMap, take, tap, throwError, timer, toArray } from "rxjs";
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

/** As a serial port is, it is locked from the start of opening to the end of closing, and both take a while. */
function locking() {
  const log = [];
  let isLocked = false;
  const aMoment = () => new Promise((resume) => setTimeout(resume, 10));
  async function open() {
    if (isLocked) throw new Error("it is in use.");
    isLocked = true;
    await aMoment();
    return {
      read: async () => ({ counts: [0] }),
      write: ([duty]) => void (duty !== log.at(-1) && log.push(duty)),
      close: () => aMoment().then(() => void (log.push("closed"), (isLocked = false))),
    };
  }
  return { log, real: () => swap(servo, "motor", customDrive({ open, supply: 10, timeout: 2 })) };
}

const held = (value) => concat(of({ t: 0, value }), NEVER);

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

it("a board that does not confirm the stop is an error, and a warning too, since nobody may be subscribed", async () => {
  const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const deaf = () => {
    let wasOn = false;
    return logged({ write: ([duty]) => ((wasOn ||= duty !== 0) && duty === 0 ? new Promise(() => {}) : undefined) })
      .real;
  };
  await lastValueFrom(held(1).pipe(deaf(), take(1)));
  await expect(lastValueFrom(simulate(deaf(), { inputs: [{ t: 0, value: 1 }], stop: 0.1 }))).rejects.toThrow(
    "did not confirm",
  );
  expect(warn.mock.calls.map(([text]) => text)).toEqual(Array(2).fill(expect.stringContaining("did not confirm")));
});

it.each([
  ["an error", (targets) => targets.error(new Error("gone")), "gone"],
  ["a bad sample", (targets) => targets.next({ t: 1, value: NaN }), "must be a finite number"],
])("%s from the source stops the motor at once, and is passed on when the board is free", async (_, harm, message) => {
  const [{ real, log }, targets] = [locking(), new Subject()];
  const ended = lastValueFrom(targets.pipe(real())).catch((error) => [error.message, log.at(-1)]);
  targets.next({ t: 0, value: 1 });
  await vi.waitUntil(() => log.at(-1) === 0.2, SOON);
  harm(targets);
  expect(log.at(-1)).toBe(0);
  expect(await ended).toEqual([expect.stringContaining(message), "closed"]);
});

it("repeat, retry and switchMap wait for the run before to let go of the board", async () => {
  const twice = [0, 0.2, 0, "closed", 0, 0.4, 0, "closed"];
  const rising = (value = 0) => defer(() => held(++value));
  const once = (fail = true) => tap(() => fail && ((fail = false), JSON.parse("oops")));
  for (const [runs, expected] of [
    [(real) => rising().pipe(real(), take(1), repeat(2)), twice],
    [(real) => rising().pipe(real(), once(), retry(1), take(1)), twice],
    // The first is given up while it connects, and the second while it waits for that.
    [
      (real) =>
        of(5, 4, 1).pipe(
          switchMap((value) => held(value).pipe(real())),
          take(1),
        ),
      [0, "closed", 0, 0.2, 0, "closed"],
    ],
  ]) {
    const { real, log } = locking();
    await lastValueFrom(runs(real));
    await vi.waitFor(() => expect(log).toEqual(expected), SOON);
  }
});

it("a stream that has failed already opens no board, and its list is read no further", async () => {
  const open = vi.fn();
  const real = swap(servo, "motor", customDrive({ open }));
  let given = 0;
  const spoilt = range(1000).pipe(map((t) => (given++, { t, value: t === 0 ? NaN : 1 })));
  await expect(lastValueFrom(spoilt.pipe(real))).rejects.toThrow("must be a finite number");
  for (const run of [held(1).pipe(real), simulate(real, { inputs: [{ t: 0, value: 1 }] })])
    await expect(lastValueFrom(combineLatest([throwError(() => new Error("gone")), run]))).rejects.toThrow("gone");
  await lastValueFrom(timer(0));
  expect([given, open.mock.calls]).toEqual([1, []]);
});

it("waits for a time that is further off than a timer can count", () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const [act, days] = [vi.fn(), 86_400];
  wallClock.at(wallClock.now() + 30 * days, act);
  vi.advanceTimersToNextTimer().advanceTimersToNextTimer();
  expect([act.mock.calls.length, vi.getTimerCount()]).toEqual([1, 0]);
});
