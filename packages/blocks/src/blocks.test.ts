import { diagram } from "@loopwire/core";
import { driven, eachSecond, once, trace } from "@test/drive-block";
import { column, expectNear, lastRow, messageOf, respond, rows } from "@test/run";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as blocks from "./library.ts";

describe("sources", () => {
  it("constant", async () => expect(await once(blocks.constant({ value: [2, "1 + 2"] }))).toEqual([2, 3]));

  it("step", async () => {
    expect(await trace(blocks.step({ time: 0.3, before: -1, after: 4 }), {}, 0.4, 0.1)).toEqual([-1, -1, -1, 4, 4]);
  });

  it("sine", async () => {
    const wave = blocks.sine({ frequency: 0.5, amplitude: 2, phase: "pi/2", offset: 1 });
    expectNear(await trace(wave, {}, 2, 0.5), [3, 1, -1, 1, 3], 1e-14);
  });
});

describe("arithmetic and routing", () => {
  it("gain", async () => expect(await once(blocks.gain({ k: [2, -3] }), 4)).toEqual([8, -12]));
  it("sum", async () =>
    expect(await once(blocks.sum({ signs: "-+-" }), { u1: 1, u2: [10, 20], u3: 4 })).toEqual([5, 15]));
  it("product", async () => expect(await once(blocks.product({ signs: "/**" }), { u1: 4, u2: 6, u3: 3 })).toBe(4.5));

  it("expression", async () => {
    expect(await once(blocks.expression({ formula: "hypot(x, y)", inputs: ["x", "y"] }), { x: 3, y: 4 })).toBe(5);
  });

  it("mux", async () => {
    expect(await once(blocks.mux(), { u1: [1, 2], u2: 3 })).toEqual([1, 2, 3]);
    expect(await once(blocks.mux({ interleave: true }), { u1: [1, 2], u2: [3, 4] })).toEqual([1, 3, 2, 4]);
    await expect(once(blocks.mux({ interleave: true }), { u1: [1, 2], u2: 3 })).rejects.toThrow("equally wide");
  });

  it("demux", async () => {
    expect(await once(blocks.demux(), [1, 2, 3, 4])).toEqual({ y1: [1, 2], y2: [3, 4] });
    expect(await once(blocks.demux({ widths: [1, 2] }), [1, 2, 3])).toEqual({ y1: 1, y2: [2, 3] });
    await expect(once(blocks.demux(), [1, 2, 3])).rejects.toThrow("3 elements, which cannot be cut into 2 equal parts");
    await expect(once(blocks.demux({ widths: [1.5, 1.5] }), [1, 2, 3])).rejects.toThrow("needs 2 whole numbers");
  });
});

describe("integrator", () => {
  it("integrates from its setting, or from its port as it was at the start", async () => {
    expectNear(await trace(blocks.integrator({ initial: 5 }), { u: "2*t" }, 2, 1), [5, 6, 9], 1e-12);
    expectNear(await trace(blocks.integrator({ initial: 5 }), { u: "2*t", initial: "cos(t)" }, 2, 1), [1, 2, 5], 1e-12);
  });

  it("never winds up past a limit", async () => {
    const property = fc.asyncProperty(
      fc.array(fc.integer({ min: -300, max: 300 }), { minLength: 1 }),
      async (hundredths) => {
        const rates = hundredths.map((n) => n / 100);
        const expected = rates
          .slice(0, -1)
          .reduce((x, rate) => [...x, Math.max(-1, Math.min(2, x.at(-1) + rate))], [2]);
        expectNear(await eachSecond(blocks.integrator({ initial: 9, lower: -1, upper: 2 }), rates), expected, 3e-3);
      },
    );
    await fc.assert(property, { numRuns: 30 });
    expectNear(
      await eachSecond(blocks.integrator({ upper: 0.7777 }), [1, 1, -0.5, 0]),
      [0, 0.7777, 0.7777, 0.2777],
      1e-12,
    );
  });

  it("resets on a rising edge, or for as long as the level is high", async () => {
    const inputs = [0, 0, 1, 1, 0, 0, 1].map((reset) => ({ u: 1, reset }));
    expectNear(await eachSecond(blocks.integrator({ initial: 10 }), inputs), [10, 11, 10, 11, 12, 13, 10], 1e-12);
    expectNear(
      await eachSecond(blocks.integrator({ initial: 10, resetOn: "level" }), inputs),
      [10, 11, 10, 10, 10, 11, 10],
      1e-12,
    );
  });

  it("follows a moving first value while it is held, and goes on from its last", async () => {
    const tracking = diagram({}, (_, add) => ({
      y: add("x", blocks.integrator({ resetOn: "level" }), { u: 1, reset: "t < 1", initial: "t^2" }),
    }));
    const expected = [0, 0.09, 0.36, 0.81, 1.2, 1.5];
    expectNear(await column(tracking, "y", { stop: 1.5, every: 0.3, step: 0.7 }), expected, 1e-12);
  });

  it("may reset itself", async () => {
    const sawtooth = diagram({}, (_, add) => {
      const x = add("x", blocks.integrator(), { u: 1 });
      x.reset(x.minus(0.9995));
      return { y: x };
    });
    const expected = [0, 0.4, 0.8, 1.2, 1.6, 2, 2.4].map((t) => t % 0.9995);
    expectNear(await column(sawtooth, "y", { stop: 2.4, every: 0.4 }), expected, 1e-12);
  });
});

describe("nonlinear blocks", () => {
  it("sign", async () => expect(await once(blocks.sign(), [-3, 0, 1e-300])).toEqual([-1, 0, 1]));

  it("saturation", async () => {
    expect(await once(blocks.saturation({ lower: -1, upper: 2 }), [-5, 0.5, 5])).toEqual([-1, 0.5, 2]);
    await expect(once(blocks.saturation({ lower: 3 }), 0)).rejects.toThrow(
      "the lower limit must not be above the upper one",
    );
  });

  it("relay counts 0 as positive", async () => {
    expect(await eachSecond(blocks.relay({ amplitude: 24 }), [0, -1e-9, 0, 5])).toEqual([24, -24, 24, 24]);
  });

  it.each([0, 1])("relay remembers its side within the hysteresis, with a sample time of %d", async (sampleTime) => {
    const found = await eachSecond(blocks.relay({ hysteresis: 1, sampleTime }), [-0.5, 0.9, 1, -1, -1.1, 0.5, 2]);
    expect(found).toEqual([-1, -1, 1, 1, -1, -1, 1]);
  });

  it("relay switches only on its ticks", async () => {
    expect(await trace(blocks.relay({ sampleTime: 1 }), { u: "t - 0.25" }, 1, 0.5)).toEqual([-1, -1, 1]);
  });
});

describe("sampled blocks", () => {
  it("sample and hold", async () => {
    expect(await trace(blocks.sampleAndHold({ sampleTime: 1 }), { u: "t + 5" }, 2, 0.5)).toEqual([5, 5, 6, 6, 7]);
  });

  it("unit delay", async () => {
    expect(await trace(blocks.unitDelay({ sampleTime: 1, initial: 9 }), { u: "t + 5" }, 2, 0.5)).toEqual([
      9, 9, 5, 5, 6,
    ]);
  });
});

describe("control", () => {
  it("pid answers a step with kp + ki t + kd N exp(−N t)", async () => {
    const found = await trace(blocks.pid({ kp: 2, ki: 3, kd: 0.5, N: 4 }), { error: 1 }, 1, 0.25, "u");
    expectNear(
      found,
      [0, 0.25, 0.5, 0.75, 1].map((t) => 2 + 3 * t + 2 * Math.exp(-4 * t)),
      1e-10,
    );
  });

  it("a pid with no derivative term takes any step", async () => {
    expect((await lastRow(driven(blocks.pid({ kp: 2 }), { error: 1 }, "u"), { step: 0.5, stop: 100 })).y).toBe(2);
  });

  it("the estimator learns the weights of two channels with two terms each", async () => {
    const learning = diagram({}, (_, add) => {
      const estimator = add("it", blocks.adaptiveEstimator({ gain: [2, 1] }), { regressor: "[sin(t), 1, cos(t), -1]" });
      estimator.error(estimator.prediction.minus("[3*sin(t) + 4, -2*cos(t) - 5]"));
      return { W: estimator.estimate };
    });
    expectNear(Object.values(await lastRow(learning, { stop: 100, step: 0.01 })), [100, 3, 4, -2, 5], 1e-7);
  });

  it("the estimator leaks, and freezes one channel at a time", async () => {
    const leaking = blocks.adaptiveEstimator({ gain: 2, leakage: 0.5, initial: 1 });
    const inputs = { regressor: [3, 3], error: [1, 1], freeze: [0, 1] };
    // W' = −2 (3 + W / 2)
    expectNear((await eachSecond(leaking, [inputs, inputs]))[1].estimate, [-6 + 7 * Math.exp(-1), 1], 1e-12);
    await expect(once(leaking, { regressor: [1, 2, 3], error: [1, 1] })).rejects.toThrow(
      "does not divide among 2 errors",
    );
  });
});

describe("machines", () => {
  it("the armature's torque rises with the time constant L / R", async () => {
    const found = await trace(blocks.armature({ R: 4, L: 2, k: 0.5 }), { voltage: 10, speed: 4 }, 1, 0.5, "torque");
    expectNear(
      found,
      [0, 0.5, 1].map((t) => ((0.5 * (10 - 0.5 * 4)) / 4) * (1 - Math.exp(-2 * t))),
      1e-12,
    );
  });

  it("the DC motor has the step response of its two poles", async () => {
    // speed / voltage = k / ((L s + R)(J s + friction) + k²) = 1 / ((s + 2)(s + 3))
    const motor = blocks.dcMotor({ R: 5, L: 1, k: 1, J: 1, friction: 0 });
    const poles = blocks.dcMotor({ R: 4, L: 1, k: Math.SQRT2, J: 1, friction: 1 });
    const [, { speed, angle }] = await eachSecond(poles, [6 / Math.SQRT2, 0]);
    expectNear(
      [speed, angle],
      [1 - 3 * Math.exp(-2) + 2 * Math.exp(-3), 1 - 1.5 * (1 - Math.exp(-2)) + (2 / 3) * (1 - Math.exp(-3))],
      1e-11,
    );
    // Settled, the torque carries the load, and the voltage is R i + k speed.
    const [first, last] = await respond(
      motor,
      [0, 200].map((t) => [t, { voltage: 12, load: 2, initialSpeed: 7 }]),
    );
    expectNear([first.speed, last.torque, last.speed], [7, 2, 2], 1e-9);
  });
});

describe("scope and plot", () => {
  const recording = (signals, u1) => () =>
    diagram({}, (_, add) => {
      add("Scope", blocks.scope({ signals }), { u1 });
      add("Plot", blocks.plot({ signals: ["unlogged"] }), { u1 });
    });

  it("only a scope logs, under one name or one for each element", async () => {
    expect(await rows(recording(["wheel speed [m, or so]"], [1, 2])(), { stop: 0 })).toEqual([
      { t: 0, "wheel speed[0]": 1, "wheel speed[1]": 2 },
    ]);
    expect(await rows(recording(["x [m], y"], [1, 2])(), { stop: 0 })).toEqual([{ t: 0, x: 1, y: 2 }]);
  });

  it("refuses names that do not fit", async () => {
    expect(await messageOf(recording(["x, y"], [1, 2, 3]))).toBe(
      '"Scope": width mismatch: "x, y" names 2 signals, but its input has 3 elements.',
    );
    expect(await messageOf(recording(["x,"], 1))).toContain("should be a name");
  });
});
