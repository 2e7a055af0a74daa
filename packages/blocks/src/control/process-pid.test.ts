import { diagram, prepareRun, Simulation } from "@loopwire/core";
import { driven, eachSecond, expectCurve, outputsOf, refusalOf } from "@test/drive-block";
import { expectNear, respond, rows } from "@test/run";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { lag, processPid } from "../library.ts";

const { exp, min } = Math;
const run = (settings, feeds, stop = 4) => outputsOf(processPid(settings), feeds, { stop, every: 0.25 });

describe("a continuous process PID", () => {
  it("weights the setpoint in P and D, but not in I, and starts with no kick", async () => {
    const settings = { kp: 2, ki: 3, kd: 0.5, N: 4, b: 0.7, c: 0.2, initial: 1 };
    const found = await run(settings, { setpoint: "1 + 5*t", measurement: "2 + 3*t", feedforward: "t^2" });
    const [P, I, D] = [(t) => 2 * (-1.3 + 0.5 * t), (t) => 1 + 3 * (t * t - t), (t) => -(1 - exp(-4 * t))];
    expectCurve(found, "u", (t) => P(t) + I(t) + D(t) + t * t, 1e-6);
  });

  it("makes a first-order loop when its zero cancels the plant's pole", async () => {
    const loop = diagram({}, (_, add) => {
      const plant = add("plant", lag({ tau: 2 }));
      plant.u(add("pid", processPid({ kp: 6, ki: 3 }), { setpoint: 1, measurement: plant }));
      return { y: plant };
    });
    expectCurve(await rows(loop, { stop: 2, every: 0.25 }), "y", (t) => 1 - exp(-3 * t), 1e-6);
  });

  // Saturated, I' = ki e + (limit − kp e − I) / Tt, which settles at limit − kp e + ki Tt e.
  it.each([
    [{ upper: 1 }, 1, 0.5],
    [{ upper: 1, trackingTime: 0.75 }, 1, 0.75],
    [{ lower: -1, upper: 9 }, -1, 0.5],
  ])("does not wind up with %j", async (limits, side, tracking) => {
    const answers = await respond(processPid({ kp: 2, ki: 4, ...limits }), [
      [0, { setpoint: side, measurement: 0 }],
      [3, { setpoint: -side / 2, measurement: 0 }],
    ]);
    const integral = (-1 + 4 * tracking) * (1 - exp(-3 / tracking));
    expectNear(answers, [side, side * (integral - 1)], 1e-6);
  });

  it("tracks what the actuator really does", async () => {
    const found = await run({ kp: 2, ki: 4 }, { setpoint: 1, measurement: 0, applied: 0.3 });
    expectCurve(found, "u", (t) => 2 + 0.3 * (1 - exp(-2 * t)), 1e-6);
  });

  it("gathers no bias in saturation when it has no integral gain", async () => {
    const found = await run({ kp: 2, ki: 0, upper: 1, trackingTime: 0.1 }, { setpoint: "2 - t", measurement: 0 });
    expectCurve(found, "u", (t) => min(1, 4 - 2 * t), 1e-12);
  });

  it("obeys the manual value within its limits, and goes on from it", async () => {
    const given = (manual, manualValue, setpoint) => ({ setpoint, measurement: 0, manual, manualValue });
    const answers = await respond(processPid({ kp: 2, ki: 3, upper: 20 }), [
      [0, given(1, 50, 1)],
      [1, given(1, 7, 2)],
      [2, given(0, 7, 2)],
      [3, given(0, 0, 2)],
    ]);
    expectNear(answers, [20, 7, 7, 13], 1e-9);
  });

  it("holds its output in manual mode when it has no manual value", async () => {
    const steps = [0, 1, 1, 0, 0].map((manual, i) => ({ setpoint: i < 2 ? 1 : 2, measurement: 0, manual }));
    expectNear(await eachSecond(processPid({ kp: 2, ki: 3 }), steps), [2, 5, 5, 5, 11], 1e-9);
  });

  it("works on each element of a vector", async () => {
    const steps = [0, 1].map(() => ({ setpoint: [1, 2], measurement: 0, manual: [0, 1], manualValue: 9 }));
    expectNear(await eachSecond(processPid({ kp: [2, 5], ki: 3 }), steps), [2, 9, 5, 9], 1e-9);
  });
});

describe.each([0, 0.125])("with a period of %s, the output does not jump", (sampleTime) => {
  const base = { kp: 2, ki: 3, kd: 0.5, b: 0.7, c: 0.4, N: 40, sampleTime };
  const feeds = { setpoint: "1 + 2*t", measurement: "-t" };

  it.each(["kp", "ki", "kd", "b", "c"])("when %s steps", async (name) => {
    const changed = await run({ ...base, [name]: `${base[name]} * (t < 1.99995 ? 1 : 3)` }, feeds, 2);
    // The new gain acts for at most one step of 1 ms, on a rate below 100. A bump would be above 0.8.
    expectNear(changed.at(-1).u - (await run(base, feeds, 2)).at(-1).u, 0, 0.1);
  });

  it("nor stray afterwards, when N steps on a ramp", async () => {
    const changed = await run({ ...base, N: "t < 3.1 ? 40 : 10" }, feeds);
    expectNear(
      changed.map(({ u }) => u),
      (await run(base, feeds)).map(({ u }) => u),
      1e-6,
    );
  });

  it("when kp changes smoothly", async () => {
    const found = await run({ kp: "1 + t^2", ki: 0, sampleTime }, { setpoint: 3, measurement: 1 });
    expectCurve(found, "u", () => 2, 1e-6);
  });

  it("when kp is tuned during a run, and the new gain then acts", () => {
    const block = driven(processPid({ kp: 2, ki: 0, sampleTime }), { setpoint: "t", measurement: 0 }, "u");
    const { model } = prepareRun(block);
    const simulation = new Simulation(model, { step: 1e-3 });
    expectNear(simulation.observe(1)[0], 2, 1e-9);
    simulation.set(new Map([[model.system.parameters.find(({ name }) => name.includes("kp")).name, 5]]), 1);
    expectNear(simulation.observe(1)[0], 2, 1e-9);
    // The old gain still acts until the next tick.
    expectNear(simulation.observe(2)[0] - 7, 0, 3 * sampleTime + 1e-9);
  });
});

describe("a sampled process PID", () => {
  it("agrees with the velocity form", async () => {
    const number = fc.integer({ min: -50, max: 50 }).map((n) => n / 10);
    const property = fc.asyncProperty(fc.array(fc.tuple(number, number), { minLength: 3 }), async (samples) => {
      const [kp, ki, kd, N, b, c, T] = [2, 3, 0.5, 8, 0.7, 0.2, 0.25];
      let [r0, y0] = samples[0];
      let [u, D] = [kp * (b * r0 - y0), 0];
      const expected = samples.map(([r, y], k) => {
        const newD = (D + kd * N * (c * (r - r0) - (y - y0))) / (1 + N * T);
        u += kp * (b * (r - r0) - (y - y0)) + (k > 0 ? ki * T * (r0 - y0) : 0) + newD - D;
        [r0, y0, D] = [r, y, newD];
        return u;
      });
      const fed = samples.map(([setpoint, measurement], k) => [k * T, { setpoint, measurement }]);
      expectNear(await respond(processPid({ kp, ki, kd, N, b, c, sampleTime: T }), fed), expected, 1e-11);
    });
    await fc.assert(property, { numRuns: 15 });
  });

  it("returns from manual at the last manual value", async () => {
    const steps = [1, 1, 0, 0].map((manual) => ({ setpoint: 1, measurement: 0, manual, manualValue: 7 * manual }));
    expectNear(await eachSecond(processPid({ kp: 2, ki: 3, sampleTime: 1 }), steps), [7, 7, 7, 10], 1e-12);
  });

  it("keeps its anti-windup stable when the tracking time is shorter than the period", async () => {
    const steps = [5, 5, 5, 5, 0].map((setpoint) => ({ setpoint, measurement: 0 }));
    const block = processPid({ kp: 1, ki: 0.1, upper: 1, trackingTime: 0.01, sampleTime: 1 });
    expectNear(await eachSecond(block, steps), [1, 1, 1, 1, 1 - 5 + 0.5], 1e-12);
  });
});

it("a process PID refuses limits in the wrong order", async () => {
  expect(await refusalOf(processPid({ lower: 2, upper: 1 }), { setpoint: 0, measurement: 0 })).toMatch(
    /"it".*lower limit must not be above/,
  );
});
