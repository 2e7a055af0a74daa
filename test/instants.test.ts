// Blocks at the instants that are easy to get wrong: a late first tick, a corner on a tick, a resumed run, a bound that is touched.
import { linearize } from "@loopwire/analysis";
import * as blocks from "@loopwire/blocks";
import { diagram, startRun } from "@loopwire/core";
import { driven, eachSecond, outputsOf, refusalOf, trace } from "@test/drive-block";
import { column, expectNear, lastRow, model } from "@test/run";
import { describe, expect, it } from "vitest";

const { backlash, counter, integrator, movingAverage, processPid, pulse, sampleAndHold, step } = blocks;

describe("a block whose first tick is late starts from its first sample", () => {
  const clock = { sampleTime: 1, firstTick: 5 };

  // The rows are at 5, 5.5, 6 and 6.5 s.
  it.each([
    ["moving-average", movingAverage({ length: 2, ...clock }), { u: "t" }, "y", [5, 5, 5.5, 5.5]],
    ["median", blocks.median(clock), { u: "t" }, "y", [5, 5, 5, 5]],
    ["first-order-hold", blocks.firstOrderHold(clock), { u: "t" }, "y", [5, 5, 6, 6.5]],
    ["levant-differentiator", blocks.levantDifferentiator(clock), { u: "t" }, "value", [5, 5, 5, 5]],
    [
      "process-pid",
      processPid({ kp: 0, ki: 0, kd: 1, N: 1, ...clock }),
      { setpoint: 0, measurement: "t" },
      "u",
      [0, 0, -0.5, -0.5],
    ],
  ])("%s", async (_, block, feeds, output, expected) => {
    expectNear((await trace(block, feeds, 6.5, 0.5, output)).slice(-4), expected, 1e-14);
  });

  it("and is linearized as it is from then on", () => {
    expect(linearize(movingAverage({ length: 2, ...clock }))).toMatchObject({ C: [[0.5]], D: [[0.5]] });
  });
});

describe("an edge that is at a row but for rounding", () => {
  it("of a pulse that began before 0", async () => {
    expect(await trace(pulse({ start: -0.6, period: 0.2 }), {}, 0.3, 0.1)).toEqual([1, 0, 1, 0]);
  });

  it.each([-9, 100])("of a repeating table that begins at %d tenths", async (first) => {
    const csv = `t,y\n${[0, 1, 2, 3].map((k) => `${(first + k) / 10},${k % 3}`).join("\n")}`;
    const found = await trace(blocks.timeTable({ csv, between: "hold", repeat: true }), {}, 30, 0.1);
    expect(found).toEqual(found.map((_, k) => Math.max(k - first, 0) % 3));
  });

  it.each([0, 1, 11])("of a move that starts at %d tenths", async (tenths) => {
    const move = blocks.trapezoidProfile({ start: tenths / 10, distance: 0.6, maxAcceleration: 5 });
    const found = await outputsOf(move, {}, { stop: 2, every: 0.1 });
    const pushes = found.slice(tenths, tenths + 9).map(({ acceleration }) => acceleration);
    expectNear(pushes, [5, 5, 0, 0, 0, 0, -5, -5, 0], 0);
  });
});

describe("a tick sees a step at its own time", () => {
  /** Ten steps, one at each tick, beside an event that has nothing to do with them. */
  const seenBeside = (other) =>
    diagram({}, (_, add) => {
      other(add);
      const steps = add("steps", step({ time: Array.from({ length: 10 }, (_, k) => (k + 1) / 10) }));
      return { y: add("held", sampleAndHold(), { u: add("total", blocks.dotProduct(), { u1: steps, u2: 1 }) }) };
    });
  const transitions = "a -> b: elapsed >= 0.025\nb -> a: elapsed >= 0.025";
  const initial = Array.from({ length: 10 }, (_, k) => -0.07 * (k + 1));

  it.each([
    ["a state machine's timeouts", (add) => add("machine", blocks.stateMachine({ transitions, inputs: [] }))],
    ["crossings", (add) => add("count", counter(), { u: add("ramps", integrator({ initial }), { u: 0.7 }) })],
  ])("though %s come a rounding error sooner", async (_, other) => {
    expect(await column(seenBeside(other), "y", { stop: 1, every: 0.1 })).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
  });
});

describe("a run that goes on from saved states", () => {
  /** Its last value, when it is resumed with another tolerance. */
  function resumed(block, run, stop: number): number {
    const later = startRun(block, { from: run.save(), rtol: 2e-8, stop });
    later.advanceTo(stop);
    return later.values.y;
  }

  it("counts no edge twice, at whichever step it was saved", () => {
    const block = driven(counter(), { u: "t - 1" });
    const run = startRun(block, { stop: 2, step: 0.5 });
    for (run.step(); !run.isFinished; run.step()) expect(resumed(block, run, 2), `${run.time}`).toBe(1);
  });

  it("leaves a ball at rest on a moving floor", () => {
    const ball = model(`
      state h = 0.01
      state v = 0
      der(h) = v
      der(v) = -9.8
      when h < 0.1 * sin(t): v = 0.1 * cos(t) - 0.5 * (v - 0.1 * cos(t))
      output y = h`);
    const run = startRun(ball, { stop: 4 });
    for (let k = 0; k < 10; k++) {
      run.advanceTo(3 + 0.077 * k);
      expectNear(resumed(ball, run, 4), 0.1 * Math.sin(4), 1e-7);
    }
  });
});

it("backlash keeps its play after a push of less than the tolerance", () => {
  const run = startRun(backlash({ width: 1 }), { inputs: 0 });
  const found = [0, 1, 1 + 1e-12, 2, 3, 2.5, 2.2].map((u, k) => {
    run.advanceTo(0.33 * k);
    run.feed(u);
    return run.values.y;
  });
  expectNear(found, [0, 0.5, 0.5, 1.5, 2.5, 2.5, 2.5], 1e-11);
});

it("process-pid goes on from the manual value, though that changes as manual mode ends", async () => {
  const inputs = [1, 0, 0].map((manual) => ({ setpoint: 1, measurement: 0, manual, manualValue: 5 * manual }));
  expectNear(await eachSecond(processPid({ ki: 2 }), inputs), [5, 5, 7], 1e-12);
});

it("a setting may touch the ends of its range, but not pass them", async () => {
  const { y } = await lastRow(driven(pulse({ duty: "0.5 + 0.5 * sin(t)" }), {}), { stop: 7 });
  expect(y).toBe(1);
  expect(await refusalOf(pulse({ duty: "0.5 - t" }), {})).toContain("t = 0.5 s");
});
