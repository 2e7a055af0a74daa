import { diagram } from "@loopwire/core";
import { driven, eachSecond, once, trace } from "@test/drive-block";
import { column, expectNear, respond } from "@test/run";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as blocks from "../library.ts";

const { cos, exp, sin, PI } = Math;
const TIMES = [0, 0.5, 1, 1.5, 2];

describe("the step response of", () => {
  const twoPoles = (t) => 1 - 3 * exp(-2 * t) + 2 * exp(-3 * t);
  const ringing = (t) => 1 - exp(-3 * t) * (cos(4 * t) + 0.75 * sin(4 * t));

  it.each([
    ["lag", { tau: 2, initial: 3 }, (t) => 1 + 2 * exp(-t / 2)],
    ["secondOrder", { omega: 5, zeta: 0.6 }, ringing],
    ["leadLag", { lead: 2, lag: 0.5 }, (t) => 1 + 3 * exp(-2 * t)],
    ["transferFunction", { numerator: 12, denominator: [2, 10, 12] }, twoPoles],
    ["transferFunction", { numerator: [0, 0, 0, 0, 6], denominator: [0, 1, 5, 6] }, twoPoles],
    ["transferFunction", { numerator: [2, 1], denominator: [0.5, 1] }, (t) => 1 + 3 * exp(-2 * t)],
    ["transferFunction", { numerator: 3, denominator: 2 }, () => 1.5],
    ["transferFunction", { numerator: 0, denominator: [1, 1] }, () => 0],
    ["zeroPole", { gain: 6, poles: [-2, -3] }, twoPoles],
    ["zeroPole", { gain: 25, zeros: -7, poles: -7, polePairs: [-3, 4] }, ringing],
    ["zeroPole", { zeroPairs: [0, 2], poles: [0, 0] }, (t) => 1 + 2 * t * t],
    ["stateSpace", { A: "0, 1; -6, -5", B: "0; 1", C: "6, 0" }, twoPoles],
    ["stateSpace", { A: "-1", B: "2", C: "3", D: "4", initial: 5 }, (t) => 10 + 9 * exp(-t)],
  ])("%s with %j", async (name, settings, exact) => {
    expectNear(await trace(blocks[name](settings), { u: 1 }, 2, 0.5), TIMES.map(exact), 1e-10);
  });
});

it("a filtered derivative starts with no kick, and settles on the slope", async () => {
  expectNear(
    await trace(blocks.derivative({ tau: 0.5 }), { u: "9 + 3*t" }, 2, 0.5),
    TIMES.map((t) => 3 * (1 - exp(-2 * t))),
    1e-10,
  );
});

describe("the gain at a frequency", () => {
  // A cosine and a sine go through side by side, so the settled output turns on a circle whose radius is the gain.
  async function gainAt(block, hertz: number) {
    const [, y] = await respond(driven(block, { u: `[cos(2*pi*${hertz}*t), sin(2*pi*${hertz}*t)]` }), [[0], [20]]);
    return Math.hypot(...y);
  }

  it("of a Butterworth filter is maximally flat, at any order", async () => {
    const property = fc.asyncProperty(
      fc.integer({ min: 1, max: 7 }),
      fc.constantFrom("low", "high"),
      fc.constantFrom(0.5, 1.5, 2, 3),
      async (order, pass, hertz) => {
        const ratio = pass === "low" ? hertz / 2 : 2 / hertz;
        expectNear(
          await gainAt(blocks.butterworth({ cutoff: 2, order, pass }), hertz),
          1 / Math.sqrt(1 + ratio ** (2 * order)),
          1e-7,
        );
      },
    );
    await fc.assert(property, { numRuns: 20 });
  });

  it("of a notch is its depth at its own, and near 1 far from it", async () => {
    const notch = blocks.notch({ frequency: 2, zeta: 0.5, depth: 0.1 });
    expectNear(
      [await gainAt(notch, 2), await gainAt(notch, 1)],
      [0.1, Math.hypot(0.75, 0.05) / Math.hypot(0.75, 0.5)],
      1e-8,
    );
  });
});

it("an integrator feeds a transfer function, in a loop that is not algebraic", async () => {
  const loop = diagram({}, (_, add) => {
    const plant = add("plant", blocks.transferFunction({ numerator: [0, 6], denominator: [1, 5] }));
    plant.u(add("x", blocks.integrator(), { u: plant.times(-1).plus(1) }));
    const direct = add("direct", blocks.stateSpace({ A: "0", D: "0" }));
    direct.u(direct.y.times(-1).plus(1));
    return { y: plant, z: direct.y };
  });
  expectNear(
    await column(loop, "y", { stop: 2, every: 0.5 }),
    TIMES.map((t) => 1 - 3 * exp(-2 * t) + 2 * exp(-3 * t)),
    1e-10,
  );
  expectNear(
    await column(loop, "z", { stop: 2, every: 0.5 }),
    TIMES.map((t) => 1 - exp(-t)),
    1e-10,
  );
});

it.each([
  [
    "transferFunction",
    { numerator: [1, 0], denominator: [0, 1] },
    "improper: the numerator is of degree 1, and the denominator of 0. Add a filter",
  ],
  ["transferFunction", { denominator: [0, 0] }, "the denominator is 0."],
  ["discreteTransferFunction", { numerator: [1, 0, 0] }, "samples from the future"],
  ["zeroPole", { polePairs: [-1, PI, 0] }, "needs two numbers for each pair"],
  ["stateSpace", { A: "0, 1; 0, 0", B: "0, 1" }, 'setting "B": must be 2 by 2, but is 1 by 2.'],
  ["stateSpace", { B: "1, 1" }, 'B has 2 columns, but "u" has 1 element.'],
])("%s refuses %j", async (name, settings, message) => {
  await expect(once(blocks[name](settings), 1)).rejects.toThrow(message);
});

describe("a sampled block agrees with its difference equation", () => {
  const small = fc.integer({ min: -9, max: 9 });
  const check = (settings, make, expected) =>
    fc.assert(
      fc.asyncProperty(settings, fc.array(small, { minLength: 1, maxLength: 12 }), async (chosen, u) => {
        const y = [];
        u.forEach((_, k) => y.push(expected(chosen, u, k, y)));
        const found = await eachSecond(make({ ...chosen, sampleTime: 1 }), u);
        expectNear(
          found.map((value) => value.y ?? value),
          y,
          1e-12,
        );
      }),
      { numRuns: 25 },
    );
  const sum = (values) => values.reduce((a, b) => a + b, 0);
  const window = (u, k, length) => Array.from({ length }, (_, age) => u[Math.max(0, k - age)]);
  const lengths = fc.record({ length: fc.integer({ min: 1, max: 8 }) });

  it("transfer function", () =>
    check(
      fc.record({ numerator: fc.tuple(small, small), denominator: fc.tuple(fc.constantFrom(4, -8), small, small) }),
      blocks.discreteTransferFunction,
      ({ numerator: b, denominator: a }, u, k, y) =>
        (b[0] * (u[k - 1] ?? 0) + b[1] * (u[k - 2] ?? 0) - a[1] * (y[k - 1] ?? 0) - a[2] * (y[k - 2] ?? 0)) / a[0],
    ));

  it("state space", () =>
    check(
      fc.constant({ A: "1, 1; 0, 1", B: "0; 1", C: "1, 0", D: "3" }),
      blocks.discreteStateSpace,
      (_, u, k) => 3 * u[k] + sum(u.slice(0, k).map((value, j) => (k - 1 - j) * value)),
    ));

  it("integrator", () =>
    check(
      fc.record({ method: fc.constantFrom("forward", "backward", "trapezoid"), initial: small }),
      blocks.discreteIntegrator,
      ({ method, initial }, u, k, y) => {
        const [now, before] = [u[k], u[k - 1] ?? 0];
        return (y[k - 1] ?? initial) + { forward: before, backward: now, trapezoid: (now + before) / 2 }[method];
      },
    ));

  it("difference", () =>
    check(fc.record({ initial: small }), blocks.difference, ({ initial }, u, k) => u[k] - (u[k - 1] ?? initial)));

  it("delay line", () =>
    check(
      fc.record({ ticks: fc.integer({ min: 1, max: 5 }), initial: small }),
      blocks.delayLine,
      ({ ticks, initial }, u, k) => u[k - ticks] ?? initial,
    ));

  it("FIR", () =>
    check(fc.record({ c: fc.array(small, { minLength: 1 }) }), blocks.fir, ({ c }, u, k) =>
      sum(c.map((weight, age) => weight * (u[k - age] ?? 0))),
    ));

  it("moving average", () =>
    check(lengths, blocks.movingAverage, ({ length }, u, k) => sum(window(u, k, length)) / length));

  it("median", () =>
    check(lengths, blocks.median, ({ length }, u, k) => {
      const sorted = window(u, k, length).sort((a, b) => a - b);
      return (sorted[Math.floor((length - 1) / 2)] + sorted[Math.ceil((length - 1) / 2)]) / 2;
    }));

  it("first-order hold", async () => {
    expect(await trace(blocks.firstOrderHold({ sampleTime: 1 }), { u: "1 + t^2" }, 2.5, 0.5)).toEqual([
      1, 1, 2, 2.5, 5, 6.5,
    ]);
  });
});
