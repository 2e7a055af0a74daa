import { linearize } from "@loopwire/analysis";
import { integrator, pulse, sampleAndHold, transportDelay } from "@loopwire/blocks";
import { areaOf, driven, expectCurve, trace } from "@test/drive-block";
import { expectNear, lastRow, respond, rows, stepsOf } from "@test/run";
import { describe, expect, it } from "vitest";
import { diagram } from "../diagram/diagram.ts";

const { floor, max, sin } = Math;

const delayedFeedback = (time) =>
  diagram({}, (_, add) => {
    const x = add("x", integrator({ initial: 1 }));
    x.u(add("delay", transportDelay({ time, initial: 1 }), { u: x }).times(-1));
    return { x };
  });

/** By the method of steps: Σ (−1)^k (t − (k − 1) τ)^k / k! */
function exact(t, time) {
  let [sum, factorial] = [1, 1];
  for (let k = 1; k <= t / time + 1; k++) sum += (-(t - (k - 1) * time)) ** k / (factorial *= k);
  return sum;
}

describe.each(["auto", "dop853", "radau", "rk4"])("with %s, a delay", (solver) => {
  it("gives x(3) = −1/6 for x' = −x(t − 1), at any tolerance", async () => {
    expectNear(
      (await lastRow(delayedFeedback(1), { stop: 3, solver, step: 0.7, rtol: 0.01, atol: 0.01 })).x,
      -1 / 6,
      1e-14,
    );
  });

  it.each([1.3, 0.03])("of %d s follows the method of steps", async (time) => {
    expectCurve(await rows(delayedFeedback(time), { stop: 6, solver }), "x", (t) => exact(t, time), 2e-8);
  });

  it("passes the briefest pulse whole", async () => {
    const brief = diagram({}, (_, add) => ({
      y: add("delay", transportDelay({ time: 0.777 }), { u: add("u", pulse({ duty: 1e-6, high: 1e6, start: 0.1 })) }),
    }));
    expectNear(await areaOf(brief, {}, 4, { solver }), 4, 1e-8);
  });
});

describe("a delay", () => {
  it("keeps a fast input, though no state makes the steps short", async () => {
    const found = await rows(driven(transportDelay({ time: 2.5 }), { u: "sin(300 * t)" }));
    expectCurve(found, "y", (t) => sin(300 * max(0, t - 2.5)), 1e-7);
  });

  it("has the solver stop at each echo of a break", () => {
    const times = stepsOf(delayedFeedback(0.77), { stop: 5, step: 5 }).map(({ t }) => t.toFixed(12));
    expect(times).toEqual(expect.arrayContaining([1, 2, 3, 4, 5].map((k) => (0.77 * k).toFixed(12))));
  });

  it("of whole periods between two samplers loses no tick to rounding", async () => {
    const chain = diagram({}, (_, add) => {
      const sampler = (name, u) => add(name, sampleAndHold({ sampleTime: 0.1 }), { u });
      return { y: sampler("out", add("delay", transportDelay({ time: 0.3, initial: -1 }), { u: sampler("in", "t") })) };
    });
    expectCurve(
      await rows(chain, { stop: 30, every: 0.1 }),
      "y",
      (t) => (t < 0.3 ? -1 : floor(10 * t - 2.5) / 10),
      1e-14,
    );
  });

  it("works in a pipe, on vectors, and as a wire when it is 0", async () => {
    const samples = [
      [5, [1, 2]],
      [5.5, [3, 4]],
      [6, [0, 0]],
      [6.5, [0, 0]],
    ];
    expect(await respond(transportDelay(), samples)).toEqual([
      [0, 0],
      [0, 0],
      [1, 2],
      [3, 4],
    ]);
    expect(await trace(transportDelay({ time: 0 }), { u: "t" }, 2, 1)).toEqual([0, 1, 2]);
  });

  it("must be constant, and has no linear model", async () => {
    await expect(respond(transportDelay({ time: "t" }), [[0, 1]])).rejects.toThrow("does not change during a run");
    expect(() => linearize(transportDelay())).toThrow("Put a transfer function in its place");
  });
});
