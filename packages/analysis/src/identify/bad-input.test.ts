import { equations, ModelError, RunError } from "@loopwire/core";
import { motorLog } from "@test/motor-log";
import { describe, expect, it } from "vitest";
import { dampedStep } from "./fit/damped-step.ts";
import { assess, descend } from "./fit/minimize.ts";
import { linear } from "./fit/problem.ts";
import { profileOf } from "./fit/profile.ts";
import { qualityOf } from "./fit/quality.ts";
import { uncertaintyOf } from "./fit/uncertainty.ts";
import { identify } from "./identify.ts";
import { smoothInput } from "./input-noise.ts";
import { AT_REST, respond } from "./motor/response.ts";

const MOTOR = { R: 2, L: 0.01, k: 0.8, J: 0.02, friction: 0.02 };
const log = motorLog(MOTOR, { period: 0.002, rows: 50, dwell: 20 })("speed");
const model = equations({
  text: "param a = 1\ninput voltage\nstate w = 0\nder(w) = voltage - a * w\noutput speed = w",
});

describe("every iteration ends", () => {
  const measured = new Float64Array(20).map((_, i) => 1000 + (i % 2));
  const fitOf = (valueOf) => {
    const predict = (values) => [measured.map(() => valueOf(values))];
    const unknowns = [linear("a", 1), linear("b", 1)];
    return assess({ unknowns, signals: [{ name: "y", measured }], predict }, { a: 0, b: 0 });
  };

  it("a descent whose minimum is out of reach, with a warning", () => {
    const fit = descend(fitOf(({ a }) => 1000 * Math.tanh(a / 300)));
    expect(qualityOf(fit, "").warnings).toContainEqual(expect.stringContaining("had not settled"));
  });

  it("a descent, and the uncertainty, where every slope is NaN", () => {
    const fit = descend(fitOf(({ a, b }) => (a === 0 && b === 0 ? 1 : NaN)));
    expect([fit.values, uncertaintyOf(fit).marginOf(({ a }) => a)]).toEqual([{ a: 0, b: 0 }, Infinity]);
    expect(dampedStep([[NaN]], [1], 0, [0])).toBeUndefined();
  });

  it("a profile along a valley with no end", () => {
    const flat = fitOf(() => 1000);
    expect(profileOf(flat, "a", 1, 4)).toHaveLength(25);
  });

  it("the motor's response to a delay that is NaN", () => {
    const motor = { ...MOTOR, ...AT_REST, load: 0, firstAngle: 0, delay: NaN };
    const t = Float64Array.of(0, 1);
    expect([...respond(motor, { t, voltage: t }).speed]).toEqual([NaN, NaN]);
  });

  it("the smoothing of an input that is all jumps", () => {
    expect(smoothInput(new Float64Array(200).map((_, i) => (-1) ** i * 1e308))).toBeUndefined();
  });

  const scaled = (name, factor) => ({ ...log, [name]: log[name].map((x) => x * factor) });
  it.each([
    ["a huge speed", scaled("speed", 1e300)],
    ["a huge voltage", scaled("voltage", 1e300)],
    ["a tiny speed", scaled("speed", 1e-300)],
    ["tiny times", scaled("t", 1e-300)],
    ["huge times", scaled("t", 1e300)],
    ["one huge gap", { ...log, t: log.t.with(-1, 1e308) }],
  ])("a motor's fit to %s, with an error or with finite numbers", (_, extreme) => {
    let numbers;
    try {
      const { parameters, combinations } = identify(extreme, { known: { delay: 0 }, speed: "instant" });
      numbers = [...parameters, ...combinations].flatMap(({ value = 0, low = 0, high = 0 }) => [value, low, high]);
    } catch (error) {
      return expect(error instanceof ModelError || error instanceof RunError, String(error)).toBe(true);
    }
    expect(numbers.filter((x) => !Number.isFinite(x))).toEqual([]);
  });
});

it.each([
  [{ between: "hold" }, 'between: unknown value "hold". Did you mean "held"?'],
  [{ speed: "average" }, 'speed: unknown value "average".'],
  [{ known: { frction: 0 } }, 'unknown parameter "frction". Did you mean "friction"?'],
  [{ guess: { R: 1 } }, "from no guess"],
  [{ onProgress: true }, "must be a function"],
  [{ model, fit: "a" }, "must be an array of names"],
  [{ model, fit: ["a"], speed: "mean" }, '"speed" is for the motor'],
  [{ model, fit: ["a"], known: { b: 1 } }, 'unknown parameter "b"'],
  [{ model, guess: { b: 1 } }, 'unknown parameter "b"'],
  [{ model, guess: { a: NaN } }, "must be a finite number"],
])("refuses bad options %#", (options, message) => {
  expect(() => identify(log, options)).toThrow(message);
});

it("names a column that it does not use", () => {
  expect(identify({ ...log, curent: log.speed }).notes[0]).toBe('These columns are not used: "curent".');
});

it("gives Student's interval for a mean of four rows, with a warning", () => {
  const level = equations({ text: "param a = 1\noutput y = a" });
  const { parameters, warnings } = identify(
    { t: [0, 1, 2, 3], y: [10.1, 9.9, 10.3, 9.7] },
    { model: level, fit: ["a"] },
  );
  // t(3) = 3.182, and the standard error is √(0.2 / 3 / 4).
  expect(parameters[0].high - parameters[0].value).toBeCloseTo(0.4108, 2);
  expect(warnings).toContainEqual(expect.stringContaining("so few rows"));
});

it("gives no interval where the rows that move are no more than the parameters", () => {
  const lag = equations({
    text: "param K = 1\nparam tau = 1\ninput u\nstate x = 0\nder(x) = (K * u - x) / tau\noutput y = x",
  });
  const rows = { t: [0, 0.1, 0.2, 0.3], u: [0, 1, 1, 1], y: [0, 0, 0.3, 0.5] };
  const { parameters } = identify(rows, { model: lag, fit: ["K", "tau"] });
  expect(parameters.map(({ status }) => status)).toEqual(["undetermined", "undetermined"]);
});
