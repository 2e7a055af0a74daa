import { lag, pwm, rateLimiter, sigmaDelta, transferFunction } from "@loopwire/blocks";
import { diagram, toBlock } from "@loopwire/core";
import { column, expectNear, model, rows } from "@test/run";
import { SPECIMENS } from "@test/specimens";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { sampledFunction } from "../../../blocks/src/sampled/sampled-function.ts";
import { linearize, loopGain, margins, pointAfter, study, trim } from "../index.ts";

/** Three equal lags, whose loop is on the boundary at a gain of 8. */
const lags = (u: string, more = "") =>
  model(`u = ${u}\nstate a = 0\nstate b = 0\nstate y = 0\nder(a) = u - a\nder(b) = a - b\nder(y) = b - y\n${more}`);
const marginsOf = (block, options = {}) => margins(loopGain(block, "u", options));
const studied = (block, question = {}, time = 0) => study(block, pointAfter(block, time), question);

/** The same lags round a block, whose input is `offset` − gain · y. */
const around = (block, gain: number, offset = 0, port = "u") =>
  diagram({}, (_, add) => {
    const plant = add("plant", transferFunction({ numerator: [1], denominator: [1, 3, 3, 1] }));
    plant.u(add("it", block, { [port]: plant.y.times(-gain).plus(offset) }));
    return { y: plant.y };
  });

describe("a loop has its margin through", () => {
  it.each([
    ["round", "-20 * round(100 * y) / 100"],
    ["floor", "-20 * floor(100 * y) / 100"],
    ["ceil", "-20 * ceil(100 * y) / 100"],
    ["trunc", "-20 * trunc(100 * y) / 100"],
    ["a quantizer written with mod", "-20 * (y + 0.003 - mod(y + 0.003, 0.01))"],
    ["a wrap written with mod", "-20 * (mod(y + pi, 2 * pi) - pi)"],
    ["a wrap written with round", "-20 * (y - 2 * pi * round(y / (2 * pi)))"],
    ["a wrap in degrees", "-20 * (y - 360 * floor(y / 360 + 0.5))"],
    ["a saturation that is not reached", "clamp(-20 * y, -1, 1)"],
    ["a square law at 0", "-20 * y - sign(y) * y^2 - y * abs(y)"],
    ["two corners that make a line", "-20 * sign(y) * abs(y)"],
    ["a quantizer in an algebraic loop", "v\nv = -40 * y - round(1000 * v) / 1000"],
    ["a trip that has not acted", "abs(b) < 5 ? -20 * y : 0"],
  ])("%s", (_, u) => expect(marginsOf(lags(u))).toMatchObject({ gainMargin: expect.closeTo(0.4, 9), isStable: false }));

  it.each([
    ["PWM", pwm({ frequency: 1e4, high: 1, low: -1 }), 10, 0.5, "duty"],
    ["a sigma-delta modulator", sigmaDelta({ sampleTime: 1e-4 }), 20, 0, "u"],
    ["a rate limiter that has caught up", rateLimiter(), 20, 0, "u"],
  ])("%s", (_, block, gain, offset, port) =>
    expect(margins(loopGain(around(block, gain, offset, port), "it"))).toMatchObject({
      gainMargin: expect.closeTo(0.4, 3),
      isStable: false,
    }),
  );

  it("an anti-windup term that is idle", () => {
    const loop = lags("clamp(v, -1, 1)", "v = i - y\nstate i = 0\nder(i) = -0.1 * y + 5 * (u - v)");
    expect(marginsOf(loop).isStable).toBe(true);
    expect(studied(loop).isStable).toBe(true);
  });

  it("a continuous state, whose own equation is not cut", () =>
    expectNear(margins(loopGain(lags("-2 * y"), "y")).gainMargin, 4, 1e-9));

  it("dry friction, while it slides", () => {
    const loop = model("u = 5 * (3 - w)\nstate w = 2\nder(w) = u - w - 0.5 * sign(w)");
    expect(marginsOf(loop).isStable).toBe(true);
    expect(studied(loop).isStable).toBe(true);
  });
});

describe("there is no verdict, and the cause is named,", () => {
  it.each([
    ["a relay", "sign(0.5 - y)", "sign(0.5 - y) in"],
    ["a relay at its switching point", "-sign(y)", "has a jump or a corner"],
    ["a relay beside a gain", "-y - 0.1 * sign(y)", "has a jump or a corner"],
    ["a relay that the steady state would switch", "2 * (0.5 - y) + sign(0.4 - y)", "is a relay"],
    ["a comparison", "y < 0.5 ? 1 : -1", "is a relay"],
    ["a dead zone", "-20 * (y - clamp(y, -0.1, 0.1))", "dead zone"],
    ["a limit that is just reached", "max(-20 * y, 0)", "has a jump or a corner"],
    ["a saturated path beside a free one", "clamp(20 * (0.5 - y), -1, 1) - y", "is saturated"],
    ["a loop that is closed later", "t < 1 ? 0 : -20 * y", "switched its input off"],
    ["a loop that is multiplied by a step", "-20 * y * (t > 1)", "by a signal that is 0"],
    ["a smooth saturation, far from its steady state", "tanh(20 * (0.5 - y))", "unstable at the nearest steady state"],
    ["a sawtooth", "-y - 20 * (y - round(y))", "quantization error or a wrap"],
    ["a gain that pulses", "-(mod(t, 1) < 0.5 ? 1 : 40) * y", "changes with time"],
  ])("for %s", (_, u, cause) => {
    expect(() => marginsOf(lags(u))).toThrow(cause);
    expect(studied(lags(u))).toMatchObject({ isStable: null, summary: expect.stringContaining(cause) });
  });

  it("for a memory that only events change", () => {
    const loop = lags("on", "state on = 1\nwhen y > 0.6: on = 0\nwhen y < 0.4: on = 1");
    expect(() => marginsOf(loop)).toThrow('"on" changes only at events');
    expect(studied(loop).isStable).toBe(null);
  });

  it("for a function of the user's", () => {
    const loop = around(sampledFunction({ run: ([u]) => u, sampleTime: 0.01 }), 20);
    expect(() => loopGain(loop, "it")).toThrow('"it" is a function of your own');
    expect(() => linearize(loop)).toThrow('"it" is a function of your own');
  });

  it("for a swing that is pumped, though each frozen model is stable", async () => {
    const mathieu = model("state x = 0.01\nstate v = 0\nder(x) = v\nder(v) = -0.01 * v - (1 + 0.08 * cos(2 * t)) * x");
    expect(Math.max(...(await column(mathieu, "x", { stop: 300 })))).toBeGreaterThan(0.1);
    expect(studied(mathieu).isStable).toBe(null);
    expect(studied(model("state x = 0\nder(x) = -(1 + 0.001 * t) * x")).isStable).toBe(true);
  });

  it("for a loop gain of 0, or an unstable state that has no feedback", () => {
    expect(() => marginsOf(lags("-y^3"))).toThrow("is 0 at this operating point");
    expect(() => marginsOf(lags("-y - 0 * z", "state z = 0\nder(z) = z + u"))).toThrow('The state "z" is unstable');
  });
});

it("calls a model unstable for a state that its response does not show", () =>
  expect(
    studied(model("input u\nstate x = 0\nstate z = 0\nder(x) = u - x\nder(z) = 2 * z + u\noutput y = x")),
  ).toMatchObject({
    isStable: false,
    summary: expect.stringContaining('"z" has a pole at s = 2'),
  }));

describe("each block of the library", () => {
  /** Those whose first output does not follow a small change of their first input, here. All others must. */
  const FLAT = new Set(
    `backlash compare counter dead-zone edge friction latch levant-differentiator logic multiport-switch not relay
    s-curve-profile sign slip-detector state-machine timer trapezoid-profile maximum`.split(/\s+/),
  );
  // A delay and several clocks are refused, and the first input of a path only sets where it starts.
  const specimens = SPECIMENS.filter(
    ({ label, part }) =>
      part.shape.inputs[0] && part.shape.outputs[0] && !/transport-delay|realistic|waypoint-path/.test(label),
  );

  it("either passes a small signal, or is named in the notes", () => {
    const silent = specimens.flatMap(({ label, part, feeds }) => {
      const [{ name: port }] = part.shape.inputs;
      const required = part.shape.inputs.filter(
        ({ optional, name }) => !optional || [port, "speed", "torque"].includes(name),
      );
      const fed = Object.fromEntries(
        required.map(({ name }) => [name, `0.3 * (${feeds[name].replace(/\bt\b/g, "0.1")})`]),
      );
      const one = diagram({}, (_, add) => {
        const handle = add("it", toBlock(part), {
          ...fed,
          [port]: add("source", lag({ initial: fed[port] }), { u: fed[port] }),
        });
        return { y: handle[part.shape.outputs[0].name] };
      });
      const { states, notes = [] } = linearize(one, { from: "source.u", to: "y" });
      const [passes, isNamed] = [
        states.length > 0,
        notes.some((note) => /^"it.*no path|^"it.*may not hold/.test(note)),
      ];
      return (FLAT.has(label.split(" ")[0]) ? isNamed : passes) ? [] : [[label, passes, ...notes].join(" ")];
    });
    expect(specimens.length).toBeGreaterThan(140);
    expect(silent).toEqual([]);
  });
});

describe("trim", () => {
  it("fills a row of tanks from empty", () => {
    const flow = (k) => (k < 0 ? "1" : k === 3 ? "0.5 * sqrt(h3)" : `0.5 * sqrt(h${k} - h${k + 1})`);
    const text = [3, 1, 0, 2].map((k) => `state h${k} = 0\nder(h${k}) = ${flow(k - 1)} - ${flow(k)}`).join("\n");
    const { h0, h1, h2, h3 } = trim(model(text)).states;
    expectNear([h0, h1, h2, h3], [16, 12, 8, 4], 1e-9);
  });

  it("leaves an empty tank empty, and finds no level for one that is pumped out", () => {
    const tank = model("input q\nstate h = 0\nder(h) = q - 0.5 * sqrt(h)");
    expect(trim(tank).states.h).toBe(0);
    expect(() => trim(tank, { inputs: { q: -1 } })).toThrow("no steady state was found");
    expect(() => linearize(tank)).toThrow("sqrt(h) has none at h = 0");
  });

  it("starts where a run could not", () =>
    expectNear(trim(model("state h = 0\nder(h) = 1 - log(h)")).states.h, Math.E, 1e-12));

  it("starts in a saturation, and passes through a quantizer", () => {
    const loop = lags("clamp(20 * e + i, -1, 1)", "e = 0.5037 - round(100 * y) / 100\nstate i = 0\nder(i) = e");
    expectNear(trim(loop).states.y, 0.5037, 1e-9);
  });
});

it("a verdict is what a run from a small perturbation shows", async () => {
  const pick = (...values) => fc.constantFrom(...values);
  const loops = fc.noBias(
    fc.record({
      poles: fc.array(pick(-0.3, 0, 0.5, 1, 2, 5), { minLength: 1, maxLength: 3 }),
      gain: pick(-2, 0.3, 1, 3, 10, 40),
      ki: pick(0, 0, 0.5, 3),
      sensor: pick("y", "round(1e9 * y) / 1e9", "floor(1e9 * y) / 1e9", "sin(y)", "y + y * abs(y)"),
      actuator: pick("v", "clamp(v, -1, 1)", "tanh(v)", "v - clamp(v, -0.1, 0.1)", "sign(v)", "max(v, 0)"),
      period: pick(0, 0, 0.05, 0.05, 0.4),
    }),
  );
  const seen = { true: 0, false: 0, null: 0 };
  const START = 1e-5;
  const property = fc.asyncProperty(loops, async ({ poles, gain, ki, sensor, actuator, period }) => {
    // A continuous run would stop at each of the quantizer's steps.
    fc.pre(period > 0 || !sensor.includes("1e9"));
    const textOf = (start) =>
      [
        ...poles.map(
          (pole, k) => `state x${k} = ${start * (1 + k)}\nder(x${k}) = ${k ? `x${k - 1}` : "u"} - ${pole} * x${k}`,
        ),
        `y = x${poles.length - 1}\ne = -(${sensor})\nv = ${gain} * e + ${ki} * i\nstate i = 0`,
        period
          ? `sample ${period}\nnext(i) = i + ${period} * e\nstate u = 0\nnext(u) = ${actuator}`
          : `der(i) = e\nu = ${actuator}`,
      ].join("\n");
    let found;
    try {
      found = studied(model(textOf(0)), { loop: "u" }).margins;
    } catch (error) {
      expect(error.message).toContain("no verdict");
    }
    const isSmooth = !/sign|max|v - /.test(actuator);
    expect(typeof found?.isStable === "boolean").toBe(isSmooth);
    seen[found?.isStable ?? null]++;
    if (!isSmooth) return;
    const growth = Math.max(
      ...found.closedLoopPoles.map(({ re, im }) => (period ? Math.log(Math.hypot(re, im)) / period : re)),
    );
    // A pole this near the boundary would need a long run.
    if (Math.abs(growth) < 0.02) return;
    const run = await rows(model(textOf(START)), {
      stop: 9 / Math.abs(growth) + 3 * period,
      solver: "rk4",
      step: 0.025,
    });
    const sizes = run.map((row) => Math.hypot(...poles.map((_, k) => row[`x${k}`])));
    if (found.isStable) expect(Math.max(...sizes.slice(-50))).toBeLessThan(START / 2);
    else expect(Math.max(...sizes)).toBeGreaterThan(20 * START);
  });
  await fc.assert(property, { numRuns: 100 });
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(10);
});
