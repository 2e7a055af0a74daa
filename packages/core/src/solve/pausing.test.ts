import { expectNear, model } from "@test/run";
import { coupledStiffModel } from "@test/stiff";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { partOf } from "../block/block.ts";
import { defineBlock } from "../block/define-block.ts";
import { compile } from "../compile/compile.ts";
import { checkJacobianSize } from "../compile/jacobian.ts";
import { LIMITS } from "../limits.ts";
import { saveCheckpoint } from "./checkpoint.ts";
import { setUp } from "../rx/set-up.ts";
import { patternOf } from "./methods/sparse-lu.ts";
import { Simulation } from "./simulation.ts";

const coupled = (...args) => model(`input u = 0\n${coupledStiffModel(...args)}`);

/** Runs in bursts. `onPause` is called after each one that has not finished a step. */
function runTo(simulation, time, onPause = () => {}) {
  for (let before = simulation.time; !simulation.runTowards(time); before = simulation.time)
    if (simulation.time === before) onPause();
  return [...simulation.observe(time)];
}

describe("an implicit step with a dense Jacobian", () => {
  const STOP = 1e-5;
  const options = { solver: "radau", stop: STOP, rtol: 1e-4, atol: 1e-6 };
  const block = coupled(230, "(1 + (t > 4e-6))");
  const setup = setUp(block, options, []);
  const start = () => new Simulation(setup.model, setup.start);

  it("pauses, and can be observed and saved meanwhile, with the result of a run that never pauses", () => {
    const simulation = start();
    const saved = [];
    let pauses = 0;
    const row = runTo(simulation, STOP, () => {
      simulation.observe(simulation.time);
      if (pauses++ % 9 === 0) saved.push(saveCheckpoint(setup.model, setup.options, simulation, simulation.time));
    });
    expect(pauses).toBeGreaterThan(20);
    expect(row).toEqual([...start().observe(STOP)]);

    for (const checkpoint of saved.slice(-2)) {
      const text = JSON.stringify(checkpoint);
      // The 230² entries of the Jacobian would take a megabyte.
      expect(text.length).toBeLessThan(300_000);
      const resumed = setUp(block, {}, [], JSON.parse(text));
      expect([...new Simulation(resumed.model, resumed.start).observe(STOP)]).toEqual(row);
    }
  });

  it("is dropped when an input changes during a pause", () => {
    // With equal rates k, the mean obeys m' = k (u − 1.5 m).
    const fed = setUp(
      coupled(230, "u", () => 1000),
      options,
      [{ t: 0, value: { u: 1 } }],
    );
    const simulation = new Simulation(fed.model, fed.start);
    while (simulation.time === 0) simulation.runTowards(STOP);
    let fedAt;
    const [mean] = runTo(simulation, STOP, () => fedAt ?? simulation.feed((fedAt = simulation.time), [4]));
    const rise = (t) => (1 - Math.exp(-1500 * t)) / 1.5;
    expect(fedAt).toBeLessThan(STOP / 2);
    expect(mean).toBeCloseTo(rise(STOP) + 3 * rise(STOP - fedAt), 8);
  });

  it("is refused past the limit, with advice", () => {
    checkJacobianSize(LIMITS.jacobianEntries.most);
    expect(() => checkJacobianSize(LIMITS.jacobianEntries.most + 1)).toThrow(/past the limit of .* "dopri5"/);
  });
});

it("an event iteration that enters many sliding modes at once pauses, and can be saved meanwhile", () => {
  // From t = 1 each x slides at 0, since the relay is stronger than the drive. Each relay then averages 0.25.
  const names = Array.from({ length: 48 }, (_, i) => `x${i}`);
  const lines = names.map((x) => `state ${x} = 0\nder(${x}) = (t > 1) * (0.25 - sign(${x}))`);
  const block = model(`${lines.join("\n")}\nstate s = 0\nder(s) = ${names.map((x) => `sign(${x})`).join(" + ")}`);
  const setup = setUp(block, { stop: 3 }, []);
  const [simulation, other] = [0, 1].map(() => new Simulation(setup.model, setup.start));
  let pauses = 0;
  const row = runTo(simulation, 3, () => pauses++);
  expect(pauses).toBeGreaterThan(0);
  expectNear(row, [...names.map(() => 0), 48 * 0.25 * 2], 1e-9);

  while (other.time < 1) other.runTowards(3);
  const resumed = setUp(block, {}, [], saveCheckpoint(setup.model, setup.options, other, other.time));
  expect([...new Simulation(resumed.model, resumed.start).observe(3)]).toEqual(row);
});

it("a burst ends by the clock when a user's function is slow", () => {
  let calls = 0;
  const wait = () => (calls++, Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 30), [1]);
  const slow = defineBlock({
    name: "slow",
    params: {},
    outputs: { y: {} },
    build: (b) => (b.sample("1"), { y: b.call("value", wait, "t", 1) }),
  });
  const simulation = new Simulation(compile(partOf(slow()), "auto"), {});
  calls = 0;
  expect(simulation.runTowards(100)).toBe(false);
  expect(calls).toBeLessThanOrEqual(4);
});

it("the pattern of the factors is the fill-in of a dense elimination in the same order", () => {
  const index = fc.integer({ min: 0, max: 14 });
  const property = fc.property(fc.array(fc.tuple(index, index), { maxLength: 120 }), (entries) => {
    const { order, starts, columns, places } = patternOf(
      15,
      entries.map(([i]) => i),
      entries.map(([, j]) => j),
    );
    const at = (vertex) => order.indexOf(vertex);
    const all = [...order.keys()];
    const dense = all.map((i) => all.map((j) => i === j));
    for (const [i, j] of entries) dense[at(i)][at(j)] = dense[at(j)][at(i)] = true;
    for (const k of all)
      for (const i of all.slice(k + 1)) for (const j of all.slice(k + 1)) dense[i][j] ||= dense[i][k] && dense[k][j];
    expect(all.map((i) => [...columns.subarray(starts[i], starts[i + 1])])).toEqual(
      dense.map((row) => all.filter((j) => row[j])),
    );
    expect([...places].map((p) => [starts.findLastIndex((start) => start <= p), columns[p]])).toEqual(
      entries.map((entry) => entry.map(at)),
    );
  });
  fc.assert(property);
});
