// Each expected value is a closed form, and must come out whatever the time between rows is.
import { compile, equations, partOf, Simulation } from "@loopwire/core";
import { lastValueFrom } from "rxjs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { sweep } from "../sweep.ts";
import { Meter } from "./meter.ts";

const { exp, log, sqrt, PI, asin, atan, tanh } = Math;
const model = (text: string) => equations({ text: `param a = 1\n${text}`, logStates: true });

async function measure(text: string, formula: string, options = {}) {
  const all = { vary: { a: [1] }, metrics: { m: formula }, stop: 1, workers: 0, ...options };
  const { metrics, failure } = await lastValueFrom(sweep(model(text), all));
  expect(failure).toBeUndefined();
  return metrics.m;
}

const expectRelative = (found: number, wanted: number, tolerance: number) =>
  expect(Math.abs(found - wanted), `${found} against ${wanted}`).toBeLessThanOrEqual(tolerance * Math.abs(wanted));

const secondOrder = (w: number, zeta: number) =>
  `state x = 0\nstate v = 0\nder(x) = v\nder(v) = ${w}^2 * (1 - x) - 2 * ${zeta} * ${w} * v`;
const overshoot = (zeta: number) => exp((-PI * zeta) / sqrt(1 - zeta ** 2));

const GAUSSIAN = "output y = exp(-((t - 0.50037) / 1e-6)^2)";
const SAWTOOTH = "state x = 0\nder(x) = 1\nwhen x > 0.3: x = 0";
const STAIRS = "sample 0.1\nstate n = 0\nnext(n) = n + 1";
const SINE = "state s = 0\nstate c = 1\nder(s) = 20 * pi * c\nder(c) = -20 * pi * s";
/** It falls from 1 in 0.1 s, and bounces back as high. */
const BALL = "state h = 1\nstate v = 0\nder(h) = v\nder(v) = -200\nwhen h < 0: v = -v";
const LAG = "state x = 0\nder(x) = 5 * (1 - x)";

describe("a metric of the solution", () => {
  it.each([
    ["a fast overshoot", secondOrder(5000, 0.2), "max(x) - 1", overshoot(0.2)],
    ["its undershoot", secondOrder(5000, 0.2), "1 - min(x from 0.0007)", overshoot(0.2) ** 2],
    ["its squared error", secondOrder(5000, 0.2), "integral((1 - x)^2)", (0.2 + 1 / 0.8) / 5000],
    ["a rise time", LAG, "firstTime(x > 0.9) - firstTime(x > 0.1)", log(9) / 5],
    ["a settling time", LAG, "lastTime(abs(1 - x) > 0.02)", log(50) / 5],
    ["the peak of a Gaussian with no state", GAUSSIAN, "max(y)", 1],
    ["its area", GAUSSIAN, "integral(y)", sqrt(PI) * 1e-6],
    ["its width", GAUSSIAN, "lastTime(y > 0.5) - firstTime(y > 0.5)", 2e-6 * sqrt(log(2))],
    ["a Gaussian of a state", `${LAG}\noutput y = exp(-((x - 0.5) / 1e-5)^2)`, "integral(y)", (sqrt(PI) * 1e-5) / 2.5],
    ["a Lorentzian", "output y = 1 / (1 + (1e5 * (t - 0.3))^2)", "integral(y)", (atan(7e4) + atan(3e4)) / 1e5],
    ["two close edges", "output y = tanh(1e6 * (t - 0.4)) - tanh(1e6 * (t - 0.400002))", "max(y)", 2 * tanh(1)],
    ["a high power", "output y = cos(t - 0.3337)^1e10", "max(y)", 1],
    ["a pulse that no state reads", "output y = t > 0.5003 && t < 0.50031 ? 7 : 0", "integral(y)", 7e-5],
    ["a narrow triangle", "output y = max(0, 1 - 1e5 * abs(t - 0.7003))", "max(y) + 1e5 * integral(y)", 2],
    ["a pulse train at the rows' rate", "output y = mod(t, 0.001) < 0.00001", "mean(y)", 0.01],
    ["a sine at the rows' rate", "output y = sin(2000 * pi * t)", "rms(y) + max(y)", sqrt(0.5) + 1],
    ["a staircase", "output y = floor(100 * t)", "integral(y)", 49.5],
    ["the value just before a reset", SAWTOOTH, "max(x)", 0.3],
    ["the area across resets", SAWTOOTH, "integral(x)", 3 * 0.045 + 0.005],
    ["a held signal", STAIRS, "integral(n) + rms(n to 0.35)", 4.5 + sqrt((0.1 + 0.4 + 0.45) / 0.35)],
    ["a window that starts at a sample hit but for rounding", STAIRS, "min(n from 0.7 - 0.4)", 3],
    ["the end of a held condition", STAIRS, "lastTime(n < 3)", 0.3],
    ["a rectified sine", SINE, "mean(abs(s))", 2 / PI],
    ["the time near a peak", SINE, "integral(s > 0.99)", 0.5 - asin(0.99) / PI],
    ["a condition that holds inside one step", SINE, "firstTime(s > 0.99999)", asin(0.99999) / (20 * PI)],
    ["a root that touches 0 at each bounce", BALL, "integral(sqrt(h)) + 0 * min(sqrt(h))", PI / 4],
    ["a sign written as a quotient", "output y = t - 0.25", "integral(y / abs(y))", 0.5],
    ["the closest approach", "output y = hypot(t - 0.40037, 1e-7)", "min(y)", 1e-7],
    ["a pulse of 10 ns", "output y = t > 0.5003 && t < 0.50030001", "max(y) + 1e8 * integral(y)", 2],
    ["a brief pulse that includes its ends", "output y = t >= 0.5003 && t <= 0.50030001", "max(y)", 1],
    ["a condition that holds for an instant", LAG, "firstTime(t == 0.5)", 0.5],
    ["a minimum beside a pole", "output y = 1 / (t - 0.3337)^2", "min(y)", 1 / 0.6663 ** 2],
    ["the area of a logarithm", "output y = log(abs(t - 0.25))", "integral(y)", log(0.25) / 4 + 0.75 * log(0.75) - 1],
    ["the area of a weak pole", "output y = 1 / sqrt(abs(t - 0.36))", "integral(y)", 2.8],
    ["a sliding mode", "state x = 0.5\nder(x) = -sign(x)", "integral(abs(x))", 0.125],
  ])("%s", async (_, text, formula, wanted) => {
    const found = await measure(text, formula, { every: 0.5 });
    expectRelative(found, wanted, 1e-5);
    expect(await measure(text, formula, { every: 0.001 })).toBe(found);
  });

  it.each([
    ["dopri5", undefined, 1e-7],
    ["dop853", 1, 1e-7],
    ["radau", undefined, 1e-6],
    ["rk4", 0.003, 1e-5],
    ["rk4", 0.0004, 1e-7],
  ])("finds a peak and an area between the steps of %s", async (solver, step, tolerance) => {
    const found = (formula: string) => measure(secondOrder(20, 0.3), formula, { solver, step, stop: 3 });
    expectRelative(await found("max(x) - 1"), overshoot(0.3), tolerance);
    expectRelative(await found("integral((1 - x)^2)"), (0.3 + 1 / 1.2) / 20, tolerance);
  });

  it("sees both sides of a reset with a fixed step", async () => {
    const options = { solver: "rk4", step: 0.00023 };
    expectRelative(await measure(SAWTOOTH, "max(x) + integral(x)", options), 0.44, 1e-9);
  });

  it("gives the overshoot and the squared error of any second-order step response", () =>
    fc.assert(
      fc.asyncProperty(fc.integer({ min: 200, max: 5000 }), fc.integer({ min: 10, max: 80 }), async (w, percent) => {
        const zeta = percent / 100;
        const wanted = overshoot(zeta) + zeta + 1 / (4 * zeta);
        expectRelative(await measure(secondOrder(w, zeta), `max(x) - 1 + ${w} * integral((1 - x)^2)`), wanted, 1e-7);
      }),
      { numRuns: 10 },
    ));

  it("sees an input that lasts for less than a row", async () => {
    const inputs = [0, 0.3001, 0.3002].map((t, i) => ({ t, value: i % 2 }));
    expectRelative(await measure("input u\noutput y = 3 * u", "max(y) + 1e4 * integral(y)", { inputs }), 6, 1e-9);
  });

  it("keeps a saturated signal exactly within its limit, so that a constraint on the limit holds", async () => {
    const text = `${SINE}\nu = clamp(1e4 * s, -24, 24)\nstate x = 0\nder(x) = u\noutput y = u`;
    expect([await measure(text, "max(abs(y))"), await measure(text, "min(y)")]).toEqual([24, -24]);
  });

  it("does not chase the rounding error of terms that cancel", async () => {
    const text = "state x = 1e9\nstate z = 0\nder(x) = -x\nder(z) = x";
    expect(await measure(text, "max(abs(x + z - 1e9)) + integral(x + z - 1e9)")).toBeLessThan(1e-5);
  });

  it.each([
    ["1 / (t - 0.3337)", "max(y)"],
    ["1 / (t - 0.3337)", "min(y)"],
    ["1 / (t - 0.3337)", "integral(y)"],
    ["t > 0.3337 ? 1 / (t - 0.3337) : 0", "max(y)"],
    ["1 / sqrt(abs(t - 0.3337))", "rms(y)"],
    ["log(abs(t - 0.3337))", "min(y)"],
  ])("fails at the pole of %s, where no number would be right for %s", async (signal, formula) => {
    const options = { vary: { a: [1] }, metrics: { m: formula }, stop: 1, workers: 0 };
    const { failure } = await lastValueFrom(sweep(model(`output y = ${signal}`), options));
    expect(failure).toContain('the metric "m" grows without bound near t = 0.3337 s');
  });

  it("estimates a signal that switches without end, without aliasing, and says so", () => {
    // Evenly spaced samples would all fall at the same phase.
    const part = partOf(model("output y = t + (mod(1e9 * t, 1) < 0.3)"));
    const compiled = compile(part, "auto");
    const meter = new Meter(part, compiled, { names: [], metrics: [{ name: "m", formula: "mean(y)" }] });
    const simulation = new Simulation(compiled, { stop: 1 });
    meter.start([], simulation, { stop: 1, rtol: 1e-8, atol: 1e-10, maxCuts: 1000 });
    for (const t of [0, 1]) meter.see(t, simulation.observe(t), true);
    const warning = expect.stringContaining("estimated from samples");
    expect(meter.finish()).toEqual({ metrics: [expect.closeTo(0.8, 3)], warning });
  });
});
