import { circuitOf, partOf, tune } from "@loopwire/core";
import { readFlow } from "@loopwire/flow";
import { parseCsv, readProjectFile } from "@test/cli";
import { fixed, plus, scaled, smoothLaw, times, wave } from "@test/robot-oracle";
import { expectNear, failureOf, lastRow, rows, stepsOf } from "@test/run";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

const flow = (name: string) => readFlow(readProjectFile(`flows/${name}.json`));
const reference = (name: string) => parseCsv(readProjectFile(`test/data/${name}.csv`));

describe("against an independent solver", () => {
  it.each(["robot-smooth-law", "robot-open-loop"])("%s has every column of its trace to 1e-6", async (name) => {
    const { diagram, run } = flow(name);
    const found = await rows(diagram, { stop: run.stop, every: 0.1, solver: "rk4", step: 5e-5 });
    for (const expected of reference(name)) {
      const row = found.find(({ t }) => t === expected.t);
      expect(Object.keys(row)).toEqual(Object.keys(expected));
      expectNear(Object.values(row), Object.values(expected), 1e-6, `t = ${expected.t}`);
    }
  });

  it("an unsampled relay slides, and so has the smooth law's trace, in about as many steps", async () => {
    const ideal = tune(flow("robot").diagram, { relayRate: 0 });
    const options = { stop: 40, solver: "auto" };
    const found = await rows(ideal, { ...options, every: 0.1 });
    for (const expected of reference("robot-smooth-law"))
      expectNear(
        Object.values(found.find(({ t }) => t === expected.t)),
        Object.values(expected),
        1e-6,
        `t = ${expected.t}`,
      );
    expect(stepsOf(ideal, options).length).toBeLessThan(
      1.1 * stepsOf(flow("robot-smooth-law").diagram, options).length,
    );
  });

  it("from rest, an unsampled relay stays at its limit and then slides, as a very fast one does", async () => {
    const run = (relayRate, options) =>
      lastRow(tune(flow("robot").diagram, { relayRate, rollingStart: 0 }), { stop: 1, ...options });
    const [ideal, fast] = [await run(0, { solver: "auto" }), await run(1e6, { step: 1e-6 })];
    for (const name of ["x", "y", "theta", "angleR", "angleL", "W2R"]) expectNear(ideal[name], fast[name], 1e-4, name);
  });

  it("holds for other robots, gains, loads and paths", async () => {
    const usual = {
      r: 0.075,
      b: 0.2,
      d: 0.05,
      mc: 12,
      mw: 0.5,
      Ic: 0.35,
      Iw: 0.006,
      Im: 0.0008,
      R: 2,
      L: 0.01,
      k: 0.8,
    };
    const gains = { K1: 10, K2: 20, K: 20, Q1: 3000, Q2: 5, Q3: 0.05, sigma: 1e-4, loadR: -0.2, loadL: 0.1 };
    const between = (a: number, b: number) => fc.integer({ min: 0, max: 1000 }).map((n) => a + ((b - a) * n) / 1000);
    const near = Object.entries({ ...usual, ...gains }).map(([name, value]) => [
      name,
      between(0.7 * value, 1.4 * value),
    ]);
    const robots = fc.record(Object.fromEntries(near));
    const property = fc.asyncProperty(robots, between(0.3, 0.7), between(0, 6), async (params, w, phase) => {
      const pathX = `3 - 0.8*t + 0.5*sin(${w}*t + ${phase})`;
      const pathY = `(1 + 0.1*t^2) * cos(${w}*t)`;
      const path = (t: number) => {
        const time = [t, 1, 0, 0, 0];
        const x = plus(plus(fixed(3), scaled(-0.8, time)), scaled(0.5, wave(w, phase, t)));
        return [x, times(plus(fixed(1), scaled(0.1, times(time, time))), wave(w, Math.PI / 2, t))];
      };
      const tuned = tune(flow("robot-smooth-law").diagram, { ...params, pathX, pathY });
      const row = await lastRow(tuned, { stop: 0.15, every: 1 });
      expectNear(Object.values(row).slice(1), smoothLaw(params, path, 5e-5, 3000), 1e-8);
    });
    await fc.assert(property, { numRuns: 4, endOnFailure: true });
  });
});

describe("under the relay", () => {
  async function measure(changes = {}, step = 5e-5) {
    const all = await rows(tune(flow("robot").diagram, changes), { stop: 40, every: 0.01, step });
    const late = all.filter(({ t }) => t >= 30);
    const errors = late.flatMap((row) => [row.angleR - row.desiredAngleR, row.angleL - row.desiredAngleL]);
    const offPath = ({ t, x, y }) => Math.hypot(x - 2 * Math.sin((Math.PI * t) / 10), y - Math.sin((Math.PI * t) / 5));
    return {
      all,
      end: all.at(-1),
      wheelError: Math.hypot(...errors) / Math.sqrt(errors.length),
      distance: Math.max(...all.map(offPath)),
      lateDistance: Math.max(...late.map(offPath)),
    };
  }
  /** The expected figures have two digits. */
  const expectAbout = (actual: number, expected: number) => expectNear(actual / expected, 1, 0.05);

  it("the reference robot tracks, and learns R/k and k", async () => {
    const { all, end, wheelError, distance } = await measure();
    expect(Object.keys(end)).toEqual(Object.keys(reference("robot-smooth-law")[0]));
    expectAbout(wheelError, 2.9e-5);
    expectAbout(distance, 0.53e-3);
    expect([end.W1R.toFixed(2), end.W2R.toFixed(3), end.W3R.toFixed(3)]).toEqual(["2.49", "0.800", "-0.002"]);
    expect(Math.abs(end.W1L - 2.5)).toBeLessThan(0.1);
    expect(Math.abs(end.W2L / 0.8 - 1)).toBeLessThan(0.01);
    expect(new Set(all.flatMap((row) => [row.voltageR, row.voltageL]))).toEqual(new Set([24, -24]));
  });

  it("the voltages are ±U at every tick and between ticks", async () => {
    const all = await rows(tune(flow("robot").diagram, { U: 18 }), { stop: 0.2, every: 2e-5 });
    expect(new Set(all.flatMap((row) => [row.voltageR, row.voltageL]))).toEqual(new Set([18, -18]));
  });

  it("with Q = 0 nothing is learnt, and the error stays", async () => {
    const { end, wheelError, distance } = await measure({ Q1: 0, Q2: 0, Q3: 0 });
    expectAbout(wheelError, 4.0e-2);
    expect(Math.round(distance * 1000)).toBe(5);
    expect([end.W1R, end.W2R, end.W3R, end.W1L, end.W2L, end.W3L]).toEqual([0, 0, 0, 0, 0, 0]);
  });

  it("the measured torque in Φ drives Ŵ1 far negative", async () => {
    const { end, wheelError } = await measure({ measuredTorque: 1 });
    expect(Math.round(Math.log10(wheelError))).toBe(-2);
    expect(end.W1R).toBeLessThan(-80);
  });

  it("Ŵ1 follows a resistance that rises by half", async () => {
    const { end, wheelError } = await measure({ R: "t < 20 ? 2 : 3" });
    expectAbout(wheelError, 6.1e-5);
    expect(end.W1R).toBeCloseTo(3.53, 1);
  });

  it("a standing start recovers", async () => {
    const { all, wheelError, distance, lateDistance } = await measure({ rollingStart: 0 });
    expect([all[0].speedR, all[0].speedL]).toEqual([0, 0]);
    expectAbout(wheelError, 1.5e-4);
    expectAbout(distance, 31e-3);
    expect((lateDistance * 1000).toFixed(1)).toBe("0.2");
  });

  it("5 kHz is enough", async () => {
    expectAbout((await measure({ relayRate: 5000 }, 2e-4)).wheelError, 3.1e-5);
    // That is with one step to a tick. With four, a separate program in C gives a little more.
    expectAbout((await measure({ relayRate: 5000 })).wheelError, 3.4e-5);
  });

  it("2 kHz is not", async () => {
    const { end, wheelError } = await measure({ relayRate: 2000 });
    expect(wheelError).toBeGreaterThan(100 * 2.9e-5);
    expect(end.W1R).toBeGreaterThan(2 * 2.5);
  });

  it("a load on one wheel leaves an error", async () => {
    expectAbout((await measure({ loadR: "t < 15 ? 0 : -0.5" })).wheelError, 4.6e-2);
  });
});

describe.each(["robot", "robot-smooth-law"])("%s", (name) => {
  const { params, members } = circuitOf(partOf(flow(name).diagram));

  it("has the parameters of the robot, the law, the path and the loads", () => {
    const names = "r b d mc mw Ic Iw Im R L k U K1 K2 K Q1 Q2 Q3 sigma pathX pathY loadR loadL".split(" ");
    expect([...params.keys()]).toEqual(expect.arrayContaining(names));
  });

  it("names R, L and k in the drive alone", () => {
    const usesMotor = ({ part }) =>
      part.shape.outputs.length > 0 && /\b[RLk]\b/.test(JSON.stringify(Object.values(part.settings)));
    expect([...members.values()].filter(usesMotor).map(({ label }) => label)).toEqual(["Drive"]);
  });

  it.each([
    ["t", "abs(t - 1)"],
    ["min(t, 1)", "max(t - 1, 0)"],
    ["t", "t < 1 ? 0 : 0.01"],
  ])("stops at the corner or the jump in (%s, %s)", async (pathX, pathY) => {
    const error = await failureOf(() => tune(flow(name).diagram, { pathX, pathY }), { stop: 2 });
    expect(error.message).toMatch(/^"Trajectory": at t = 1(\.00005)? s, the path jumps or has a corner/);
  });

  it("follows a path in pieces that join smoothly", async () => {
    const { x, y } = await lastRow(tune(flow(name).diagram, { pathX: "t / 2", pathY: "max(t - 1, 0)^5 / 20" }), {
      stop: 2,
    });
    expectNear([x, y], [1, 0.05], 1e-3);
  });

  it.each([
    ["stands still", "1", "2", 0],
    ["starts from rest", "t^2", "0", 0],
    ["reverses between two steps", "sin(t)", "0", Math.PI / 2],
    ["has a cusp", "(t - 0.70001)^2", "(t - 0.70001)^3", 0.70001],
    ["pauses and goes on", "(t - 0.70001)^3", "0", 0.70001],
    ["bounces back", "abs(t - 0.70001)", "0", 0.70001],
  ])("stops on a path that %s", async (_, pathX, pathY, time) => {
    const error = await failureOf(() => tune(flow(name).diagram, { pathX, pathY }), { stop: 2 });
    expect(error.message).toMatch(/^"(Path to wheels|Trajectory)": at t = .* the path stops/);
    expect(Math.abs(error.time - time)).toBeLessThan(2e-3);
  });
});
