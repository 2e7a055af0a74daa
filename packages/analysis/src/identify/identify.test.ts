import { equations } from "@loopwire/core";
import { type Bench, type Constants, generator, motorLog } from "@test/motor-log";
import { describe, expect, it } from "vitest";
import type { Identification } from "./identification.ts";
import { identify } from "./identify.ts";

const MOTOR = { R: 2, L: 0.01, k: 0.8, J: 0.02, friction: 0.02 };
const period = 0.002;

const estimateOf = ({ parameters, combinations }: Identification, name: string) =>
  [...parameters, ...combinations].find((each) => each.name === name);

function expectWithin2Percent(result: Identification, truth: object) {
  for (const [name, value] of Object.entries(truth))
    expect(Math.abs(estimateOf(result, name)?.value / value - 1), name).toBeLessThan(0.02);
}

describe("a motor", () => {
  it.each<[string, Constants, Bench]>([
    ["a toy", { R: 12, L: 0.006, k: 0.004, J: 2e-8, friction: 2e-7 }, { period: 5e-4, volts: 3 }],
    ["a hoist that rings", { R: 0.05, L: 0.004, k: 3, J: 4, friction: 9 }, { period: 0.01, volts: 400 }],
    ["one under a single step", { ...MOTOR, friction: 0.1 }, { period, rows: 200, dwell: Infinity }],
    ["one under a sweep", MOTOR, { period, wave: (t) => 6 * Math.sin(60 * t * t) }],
  ])("is found closely: %s", (_, motor, bench) => {
    const result = identify(motorLog(motor, bench)("speed", "current"));
    expectWithin2Percent(result, motor);
    expect([result.ties, result.warnings]).toEqual([[], []]);
  });

  it("is found from a start in motion, uneven times, a delay and a counted speed", () => {
    const log = motorLog(MOTOR, { period, skipped: 47, jitter: 0.6, delay: 0.0047, isCounted: true });
    expectWithin2Percent(identify(log("speed", "torque")), { ...MOTOR, delay: 0.0047 });
  });

  it("is found with its load", () => {
    const log = motorLog(MOTOR, { period, load: 0.3 })("angle", "current");
    expectWithin2Percent(identify(log, { fit: ["load"] }), { ...MOTOR, load: 0.3 });
  });

  it("is found but for L, if the winding is far faster than the rows", () => {
    const { L, ...others } = { ...MOTOR, L: 1e-4 };
    const result = identify(motorLog({ ...others, L }, { period })("speed", "current"));
    expectWithin2Percent(result, others);
    expect(estimateOf(result, "L")).toEqual({ name: "L", unit: "H", status: "undetermined" });
  });

  it("shows only its gain and poles in its angle, until two constants are known", () => {
    const log = motorLog(MOTOR, { period })("angle");
    const result = identify(log);
    expect(result.ties).toEqual([{ names: ["R", "L", "k", "J", "friction"], needed: 2 }]);
    expect([result.parameters.slice(0, 5).filter(({ value }) => value), result.settings]).toEqual([[], undefined]);
    // The roots of 0.0002 s² + 0.0402 s + 0.68.
    const root = Math.sqrt(0.0402 ** 2 - 4 * 0.0002 * 0.68);
    expectWithin2Percent(result, { gain: 0.8 / 0.68, "slow time constant": 0.0004 / (0.0402 - root) });
    expect(identify(log, { known: { R: 2 } }).ties).toEqual([{ names: ["L", "k", "J", "friction"], needed: 1 }]);
    expectWithin2Percent(identify(log, { known: { R: 2, k: 0.8 } }), MOTOR);
  });

  it("shows R and L in its current, but not k", () => {
    const result = identify(motorLog(MOTOR, { period })("current"));
    expect(result.ties).toEqual([{ names: ["k", "J", "friction"], needed: 1 }]);
    expectWithin2Percent(result, { R: 2, L: 0.01, "k^2 / J": 32 });
  });

  it.each([0, 0.9])("lies in most of the intervals, for noise with a correlation of %d", (colour) => {
    const hits = Array.from({ length: 25 }, (_, seed) => {
      const log = motorLog(MOTOR, { period, rows: 200, noise: 0.01, colour, seed })("speed", "current");
      const { parameters } = identify(log, { known: { delay: 0 }, speed: "instant" });
      return Object.values(MOTOR).map((value, i) => parameters[i].low <= value && value <= parameters[i].high);
    }).flat();
    expect(hits.filter(Boolean).length / hits.length).toBeGreaterThanOrEqual(0.88);
    expect(hits).toContain(false);
  });

  it("is refused with a reversed sensor, or an impossible constant", () => {
    const log = motorLog(MOTOR, { period, rows: 100 })("speed");
    expect(() => identify({ ...log, speed: log.speed.map((value) => -value) })).toThrow(
      '"speed" does not rise with the voltage.',
    );
    expect(() => identify(log, { known: { R: -1 } })).toThrow('"R" must be above 0, but is -1.');
  });

  it("is doubted when the model lacks something", () => {
    expect(identify(motorLog(MOTOR, { period, load: 1 })("speed", "current")).warnings[0]).toMatch(/large or drift/);
  });
});

describe("any model", () => {
  const model = equations({
    text: `
      param m = 1
      param c = 1
      param k = 10
      param a = 0.5
      param b = 0.5
      param unused = 1
      input force
      state x = 0
      state v = 0
      der(x) = v
      der(v) = (force - c * v - k * x) / m
      output y = x + a + b`,
  });
  // A step of 13 N on m = 2.5, c = 1.5, k = 130, with an offset of −0.03.
  const { normal } = generator(5);
  const t = Array.from({ length: 200 }, (_, i) => i * 0.04);
  const [decay, turn] = [0.3, Math.sqrt(52 - 0.09)];
  const ring = (time: number) =>
    Math.exp(-decay * time) * (Math.cos(turn * time) + (decay / turn) * Math.sin(turn * time));
  const y = t.map((time) => 0.1 * (1 - ring(time)) - 0.03 + 5e-4 * normal());
  const log = { t, force: t.map(() => 13), y };

  it("is found from guesses that are far off, or of the wrong sign", () => {
    const result = identify(log, { model, fit: ["m", "c", "k", "a"], known: { b: 0 } });
    expectWithin2Percent(result, { m: 2.5, c: 1.5, k: 130, a: -0.03 });
  });

  it("has a sum tied but not taken for a product, and an idle parameter left alone", () => {
    const result = identify(log, { model, guess: { k: 120, a: 0.1, b: 0.1, unused: 1 }, known: { m: 2.5, c: 1.5 } });
    expect([result.ties, result.combinations]).toEqual([[{ names: ["a", "b"], needed: 1 }], []]);
    expect(result.parameters.map(({ status }) => status)).toEqual(["fitted", ...Array(3).fill("undetermined")]);
  });

  it("gives the ratios of parameters that scale together", () => {
    const free = equations({ text: "param c = 1\nparam m = 1\nstate v = 1\nder(v) = -c / m * v\noutput y = v" });
    const result = identify(
      { t, y: t.map((time) => Math.exp(-0.4 * time) + 0.005 * normal()) },
      { model: free, fit: ["c", "m"] },
    );
    expectWithin2Percent(result, { "c / m": 0.4 });
  });
});
