import { integrator, noise, relay, sampleAndHold, stop, transportDelay } from "@loopwire/blocks";
import { expectNear, model, rows } from "@test/run";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { diagram } from "../diagram/diagram.ts";
import { tune } from "../diagram/edit.ts";
import { SOLVER_NAMES } from "../solve/options.ts";
import { startRun } from "./start-run.ts";

const lag = model("param k = 1\ninput u\nstate x = 0\nder(x) = k * (u - x)");
const throughFile = (checkpoint) => JSON.parse(JSON.stringify(checkpoint));

describe("a run that is stepped from outside", () => {
  it("stops at each tick and event", () => {
    const run = startRun(model("sample 0.4 from 0.1\nstate n = 0\nnext(n) = n + 1\nwhen t > 0.6: n = -1"), {
      stop: 1,
      step: 1,
    });
    const times = [];
    for (; !run.isFinished; run.step()) times.push(run.time);
    expect([...times, run.time]).toEqual([0, 0.1, 0.5, 0.6, 0.9, 1]);
  });

  it("takes inputs at any time", () => {
    const run = startRun(lag, { inputs: 1 });
    run.advanceTo(0.123);
    run.feed({ u: -1 });
    run.advanceTo(2);
    expectNear(run.values.x, -1 + (2 - Math.exp(-0.123)) * Math.exp(0.123 - 2), 1e-9);
  });

  it("gives the rows of a plain run", async () => {
    const run = startRun(lag, { inputs: 1, stop: 3 });
    for (const row of await rows(lag, { stop: 3, every: 0.37, inputs: [{ t: 0, value: 1 }] })) {
      run.advanceTo(row.t);
      expect({ t: run.time, ...run.values }).toEqual(row);
    }
  });

  it("ends where a block stops it", () => {
    const run = startRun(diagram({}, (_, add) => void add("end", stop(), { u: "t - 1.5" })));
    run.advanceTo(9);
    expect([run.time, run.isFinished]).toEqual([1.5, true]);
  });

  it("refuses to go back, and stays failed", () => {
    const run = startRun(model("state x = 1\nder(x) = x^2"));
    run.advanceTo(0.5);
    for (const time of [0.4, NaN, Infinity]) expect(() => run.advanceTo(time)).toThrow("cannot advance");
    for (const move of [() => run.advanceTo(2), () => run.step(), () => run.save()])
      expect(move).toThrow("changes too fast");
    expect(() => startRun(model("output y = t")).step()).toThrow("takes no steps");
  });
});

describe("a checkpoint", () => {
  const everything = diagram({ inputs: ["u"] }, ({ u }, add) => {
    const x = add("x", integrator({ initial: 0.3 }));
    const jitter = add("noise", noise({ sampleTime: 0.35, firstTick: 0.1, deviation: 0.6 }));
    const late = add("delay", transportDelay({ time: 0.45 }), { u: x.plus("sin(3 * t)") });
    x.u(add("relay", relay(), { u: x }).times(-1).plus(jitter).plus(late).plus(u));
    const rest = `input u
      state h = 0.3\nstate v = 0\nder(h) = v\nder(v) = -9.81\nwhen h < 0: v = -0.6 * v
      state fast = 0\nder(fast) = (t < 1.5 ? 90 : 1) * (y - fast) + (mod(t, 0.7) < 0.1)
      output y = cos(y) * 0.5 + u`;
    return { y: add("rest", model(rest), { u: x }), z: add("hold", sampleAndHold({ sampleTime: 1 / 3 }), { u: x }) };
  });

  it.each(SOLVER_NAMES)("goes on bit for bit under %s, from any time", (solver) => {
    const options = { solver, stop: 3, step: 0.02, rtol: 1e-6, inputs: 0 };
    const follow = (run) =>
      [1, 1.5, 2, 2.5, 3].flatMap((time) => {
        if (time <= run.time) return [];
        run.advanceTo(time);
        run.feed(time / 10);
        return run.values;
      });
    const expected = follow(startRun(everything, options));
    const property = fc.property(fc.integer({ min: 0, max: 2999 }), (ms) => {
      const run = startRun(everything, options);
      for (const time of [1, 1.5, 2, 2.5].filter((time) => time <= ms / 1000)) {
        run.advanceTo(time);
        run.feed(time / 10);
      }
      run.advanceTo(ms / 1000);
      const restored = startRun(everything, { from: throughFile(run.save()) });
      expect([restored.time, restored.values]).toEqual([run.time, run.values]);
      const rest = follow(restored);
      expect(rest).toEqual(expected.slice(-rest.length));
      expect(follow(run)).toEqual(rest);
    });
    fc.assert(property, { numRuns: 8 });
  });

  it("goes on bit for bit in the middle of a stiff stretch", async () => {
    const block = model("state x = 2\nstate v = 0\nder(x) = v\nder(v) = 1000 * (1 - x^2) * v - x");
    const run = startRun(block, { stop: 2000 });
    run.advanceTo(800);
    const whole = await rows(block, { stop: 2000 });
    expect(await rows(block, { from: throughFile(run.save()) })).toEqual(whole.slice(400));
  });

  it("goes on from its states, with new parameters or another solver", () => {
    const run = startRun(lag, { inputs: 1 });
    run.advanceTo(1);
    const changed = startRun(tune(lag, { k: 3 }), { from: run.save(), solver: "rk4" });
    changed.advanceTo(2);
    expectNear(changed.values.x, 1 - Math.exp(-4), 1e-9);
  });

  it("goes on from its states if they have been edited, or the rest of it is damaged", () => {
    const run = startRun(lag, { inputs: 1 });
    run.advanceTo(1);
    const [edited, damaged] = [throughFile(run.save()), throughFile(run.save())];
    edited.stores[0].value = 5;
    damaged.exact.memory.at.time = "x";
    expect([edited, damaged].map((from) => startRun(lag, { from }).values.x)).toEqual([5, run.values.x]);
  });

  it("keeps what is on its way through a delay, under another solver", () => {
    const block = diagram({}, (_, add) => ({
      y: add("delay", transportDelay(), { u: add("x", integrator(), { u: "2 * t" }) }),
    }));
    const run = startRun(block);
    run.advanceTo(3);
    const changed = startRun(block, { from: throughFile(run.save()), solver: "rk4" });
    changed.advanceTo(3.5);
    expectNear(changed.values.y, 2.5 ** 2, 1e-12);
  });
});

it("gives a tick the last of the inputs that share its time", async () => {
  const held = model("input u\nsample 1\nstate n = 0\nnext(n) = u");
  const inputs = [0, 1, 1].map((t, i) => ({ t, value: 10 * i }));
  expect((await rows(held, { stop: 2, every: 1, inputs })).map(({ n }) => n)).toEqual([0, 0, 20]);
});
