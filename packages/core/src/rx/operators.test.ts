import { dcMotor, gain, integrator, sampleAndHold, scope, sine, sum } from "@loopwire/blocks";
import { expectNear, model, respond } from "@test/run";
import { concat, EMPTY, finalize, firstValueFrom, from, generate, lastValueFrom, map, NEVER, of } from "rxjs";
import { combineLatest, retry, Subject, take, takeUntil, tap, throwError, timer, toArray } from "rxjs";
import { afterEach, describe, expect, it, vi } from "vitest";
import { diagram } from "../diagram/diagram.ts";
import { withSolver } from "../diagram/edit.ts";
import { clock } from "./clock.ts";
import { pick } from "./sample.ts";
import { simulate } from "./simulate.ts";

const all = (source) => lastValueFrom(source.pipe(toArray()));
const samples = (...pairs) => from(pairs.map(([t, value]) => ({ t, value })));
const decay = model("state x = 1\nder(x) = -x\noutput y = x");

afterEach(() => void vi.useRealTimers());

describe("a block in a pipe", () => {
  it("leaves no clock running when it is subscribed to by a stream that has failed already", () => {
    vi.useFakeTimers();
    combineLatest([throwError(() => "gone"), clock({ step: 1 }).pipe(sine())]).subscribe({ error: () => {} });
    expect(vi.getTimerCount()).toBe(0);
  });

  it("holds each input until the next, from the time of the first", async () => {
    expectNear(
      await respond(integrator(), [
        [100, 1],
        [101, 3],
        [101.5, -1],
        [101.5, 2],
        [103, 0],
      ]),
      [0, 1, 2.5, 2.5, 5.5],
      1e-12,
    );
  });

  it("chains, and picks one of several outputs", async () => {
    const chain = clock({ step: 0.01, stop: 3 }).pipe(
      sine({ frequency: 0, offset: 1 }),
      gain({ k: 12 }),
      dcMotor({ k: 0.8 }),
      pick("speed"),
    );
    const found = await all(chain);
    expect([found.length, found.at(-1).t]).toEqual([301, 3]);
    expectNear(found.at(-1).value, 12 / 0.8, 1e-9);
  });

  it("takes vectors and named inputs, and gives a scope's columns", async () => {
    expect(await respond(sum({ signs: "+-" }), [[0, { u2: 1, u1: new Float64Array([5, 7]) }]])).toEqual([[4, 6]]);
    expect(await respond(scope({ signals: ["a, b"] }), [[0, [1, 2]]])).toEqual([{ a: 1, b: 2 }]);
  });

  it("ticks on the sample that is meant, though the times were summed from floats", async () => {
    let t = 0;
    const drifting = Array.from({ length: 3000 }, (_, i) => [i === 0 ? 0 : (t += 0.1), i]);
    expect(await respond(sampleAndHold({ sampleTime: 0.3 }), drifting)).toEqual(drifting.map((_, i) => i - (i % 3)));
  });

  it("uses the solver that it is given", async () => {
    expect(await respond(withSolver(decay, { solver: "euler", step: 0.5 }), [[0], [1]])).toEqual([1, 0.25]);
  });

  it("keeps its state in the subscription", async () => {
    const source = new Subject();
    const integrated = source.pipe(
      integrator(),
      map(({ value }) => Math.round(value)),
    );
    const early = all(integrated);
    source.next({ t: 0, value: 1 });
    const late = all(integrated);
    for (const t of [1, 2]) source.next({ t, value: 1 });
    source.complete();
    expect([await early, await late]).toEqual([
      [0, 1, 2],
      [0, 1],
    ]);
  });

  it("starts afresh on a retry", async () => {
    const failing = concat(
      samples([0, 2], [1, 2]),
      throwError(() => new Error("lost")),
    );
    const found = await all(failing.pipe(integrator(), retry(1), take(4)));
    expectNear(
      found.map(({ value }) => value),
      [0, 2, 0, 2],
      1e-12,
    );
  });

  it("may be fed from its own subscriber", async () => {
    const source = new Subject();
    const found = all(
      source.pipe(
        gain({ k: 2 }),
        tap(({ t, value }) => source.next({ t: t + 1, value })),
        take(4),
      ),
    );
    source.next({ t: 0, value: 1 });
    expect((await found).map(({ value }) => value)).toEqual([2, 4, 8, 16]);
  });

  it.each([
    [
      [
        [0, 1],
        [1, NaN],
      ],
      '"gain": at t = 1 s, the input "u" must be a finite number, but is NaN.',
    ],
    [[[0, "5"]], 'must be a finite number, but is "5".'],
    [
      [
        [0, 1],
        [1, [1, 2]],
      ],
      'the input "u" has 2 elements, and not 1.',
    ],
    [
      [
        [1, 1],
        [0, 1],
      ],
      "time runs backwards, from 1 s to 0 s.",
    ],
    [[[0, { u: 1, v: 2 }]], 'unknown input "v".'],
    [[[undefined, 1]], "a sample must be { t, value }"],
  ])("errors on bad sample %#, and lets go of its source", async (pairs, message) => {
    const released = vi.fn();
    await expect(all(concat(samples(...pairs), NEVER).pipe(finalize(released), gain()))).rejects.toThrow(message);
    expect(released).toHaveBeenCalledOnce();
  });

  it("completes with an empty source", async () => {
    expect(await all(EMPTY.pipe(gain()))).toEqual([]);
  });
});

describe("endless and long runs", () => {
  it.each([
    ["a clock", () => clock({ step: 0.01 }).pipe(sine())],
    ["a simulation", () => simulate(decay, { stop: Infinity })],
    [
      "a synchronous source",
      () =>
        generate({ initialState: 0, iterate: (i) => i + 1 }).pipe(
          map((i) => ({ t: i / 100, value: 1 })),
          gain(),
        ),
    ],
  ])("take(10) ends %s", async (_, make) => {
    expect((await all(make().pipe(take(10)))).map(({ t }) => t)).toEqual(
      [0, 1, 2, 3, 4, 5, 6, 7, 8, 9].map((i) => i / 100),
    );
  });

  // Each of these would go on for years, so it ends only if the timer gets its turn.
  it.each([
    ["many rows", () => simulate(decay, { stop: Infinity })],
    ["rows far apart", () => simulate(decay, { stop: 1e9, every: 1e9 })],
    ["a chain", () => clock({ step: 1e-3 }).pipe(sine(), dcMotor())],
    ["a long gap between two samples", () => samples([0, 1], [1e9, 1]).pipe(integrator())],
    ["a source that is faster than its block", () => clock({ step: 100 }).pipe(decay)],
  ])("a timer can stop %s", async (_, make) => {
    const started = new Subject();
    const run = make().pipe(tap(() => started.next()));
    const stop = firstValueFrom(started).then(() => firstValueFrom(timer(30)));
    expect((await all(run.pipe(takeUntil(stop)))).length).toBeGreaterThan(0);
  });

  it("makes a clock wait for a busy block, however far down the pipe", async () => {
    let [made, answered] = [0, 0];
    const chain = clock({ step: 1e4 }).pipe(
      tap(() => made++),
      sine(),
      dcMotor(),
      tap(() => expect(made - ++answered).toBe(0)),
      take(3),
    );
    expect(await all(chain)).toHaveLength(3);
  });

  it("answers every sample before it passes on the end, however long that takes", async () => {
    const slow = samples([0, 1], [3000, 2], [3001, 0]);
    expectNear(
      (await all(slow.pipe(integrator()))).map(({ value }) => value),
      [0, 3000, 3002],
      1e-9,
    );
    const seen = [];
    const failing = concat(
      slow,
      throwError(() => new Error("lost")),
    ).pipe(integrator());
    await expect(failing.forEach(({ t }) => seen.push(t))).rejects.toThrow("lost");
    expect(seen).toEqual([0, 3000, 3001]);
  });

  it("keeps to the clock when paced, and leaves no timer behind", () => {
    vi.useFakeTimers();
    const seen = [];
    const start = performance.now();
    const subscription = clock({ step: 0.5, pace: 2 }).subscribe(() => seen.push(performance.now() - start));
    vi.advanceTimersByTime(1100);
    subscription.unsubscribe();
    expect(seen).toEqual([0, 250, 500, 750, 1000]);
    expect(vi.getTimerCount()).toBe(0);
  });

  it("reports a broken diagram as an error of the stream", async () => {
    const broken = diagram({}, (_, add) => ({ y: add("g", gain()) }));
    const streams = [simulate(broken), of({ t: 0, value: 0 }).pipe(broken)];
    for (const stream of streams) await expect(all(stream)).rejects.toThrow("nothing is wired");
  });
});

it.each(["auto", "dopri5", "dop853"])(
  "under %s, a pipe keeps its accuracy when a short step turns out too long",
  async (solver) => {
    // The steps grow while the rate is 0, and then it leaps to 400 a second.
    const decay = withSolver(model("input a\nstate x = 1\nder(x) = -a * x\noutput y = x"), { solver });
    const samples = Array.from({ length: 60 }, (_, k) => [k / 100, k < 50 ? 0.01 : 400]);
    const exact = samples.map(([t]) => Math.exp(-0.01 * Math.min(t, 0.5) - 400 * Math.max(t - 0.5, 0)));
    expectNear(await respond(decay, samples), exact, 1e-8);
  },
);
