// Models that strain the methods: far-apart scales, repeated or undamped modes, switches, and sampled loops.
import { integrator, relay, sampleAndHold, transferFunction, transportDelay } from "@loopwire/blocks";
import { diagram } from "@loopwire/core";
import { pairs, ratio } from "@test/linear";
import { expectNear, model } from "@test/run";
import { describe, expect, it } from "vitest";
import {
  bode,
  discretize,
  loopGain,
  lqr,
  margins,
  place,
  pointAfter,
  poles,
  stepResponse,
  study,
  trim,
} from "./index.ts";

const { atan, ceil, exp, log, PI, sqrt } = Math;
const degrees = (radians) => (radians * 180) / PI;
const square = (n, at) => Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => at(i, j)));
const diagonal = (values) => square(values.length, (i, j) => (i === j ? values[i] : 0));
const expectShares = (found, wanted, tolerance) =>
  expectNear(
    [found].flat(2).map((value, i) => value / wanted[i]),
    wanted.map(() => 1),
    tolerance,
  );

const lag = () => transferFunction({ numerator: [1], denominator: [1, 1] });

describe("trim", () => {
  it("finds the steady state of a loop with a transport delay", () => {
    const loop = diagram({ inputs: ["r"] }, ({ r }, add) => {
      const x = add("x", integrator());
      x.u(r.minus(add("late", transportDelay({ time: 0.1 }), { u: x.y })));
      return { y: x.y };
    });
    expectNear(Object.values(trim(loop, { inputs: { r: 3 } }).states), [3, 3], 1e-12);
  });

  const heated = (target) =>
    diagram({}, (_, add) => {
      const x = add("x", integrator());
      x.u(add("relay", relay({ hysteresis: 0.1 }), { u: x.y.times(-1).plus(target) }).minus(x.y));
      return { y: x.y };
    });

  it("gives no point at which a relay would switch", () => {
    expect(Object.values(trim(heated(2)).states)).toContain(1);
    expect(() => trim(heated(0.5))).toThrow("no steady state was found");
  });

  it("rests on an integrator's limit, and not beyond it", () => {
    const loop = diagram({ inputs: ["r"] }, ({ r }, add) => {
      const x = add("x", integrator({ upper: 1 }));
      x.u(r.minus(x.y));
      return { y: x.y };
    });
    expect(Object.values(trim(loop, { inputs: { r: 3 } }).states)).toEqual([1]);
  });

  it("does not let a large state hide a small one that moves", () => {
    const mixed = (rate) => model(`state p = 1e10\nstate x = 1\nder(p) = 1e10 - p\nder(x) = ${rate}`);
    expect(() => trim(mixed("1 + x^2"))).toThrow("no steady state was found");
    expectShares(trim(mixed("1e-12 - x^2")).states.x, [1e-6], 1e-9);
  });
});

describe("the gain of a loop in a model with sampled blocks", () => {
  it("is continuous if the loop passes none of them", () => {
    const logged = diagram({}, (_, add) => {
      const x = add("x", integrator());
      x.u(x.y.times(-10));
      return { y: add("logger", sampleAndHold(), { u: x.y }) };
    });
    expect(margins(loopGain(logged, "x"))).toMatchObject({ gainMargin: Infinity, phaseMargin: expect.closeTo(90, 8) });
  });

  it("has the margin at which the loop is on the edge, or is refused where a cut would add a lag", () => {
    const loop = diagram({}, (_, add) => {
      const x = add("x", integrator());
      x.u(add("lag", lag(), { u: add("held", sampleAndHold({ sampleTime: 1 }), { u: x.y.times(-1) }) }));
      return { y: x.y };
    });
    // With a hold of 1 s, k / (s (s + 1)) is on the edge at k = (e − 1) / (e − 2).
    for (const signal of ["held", "x"])
      expectNear(margins(loopGain(loop, signal)).gainMargin, (Math.E - 1) / (Math.E - 2), 1e-9);
    expect(() => loopGain(loop, "lag")).toThrow("runs between continuous blocks");
  });
});

it("a Kalman gain has a row for a bias, which no input drives", () => {
  const biased = model("input u\nstate x = 0\nstate bias = 0\nder(x) = u + bias\nder(bias) = 0\noutput y = x");
  const found = study(biased, pointAfter(biased, 0), { to: ["y"], kalman: "0, 16; 1" });
  expectNear(found.kalman.gain, [sqrt(8), 4], 1e-10);
});

it("equal filters in series keep their equal poles", () => {
  // Six times 1 / (s² + 2s + 2).
  const A = square(12, (i, j) => (i % 2 === 0 ? +(j === i + 1) : j === i || j === i - 1 ? -2 : +(j === i - 3)));
  expectNear(pairs(poles({ A })), [Array(6).fill([-1, 1]), Array(6).fill([-1, -1])], 1e-14);
});

describe("frequency response", () => {
  it("keeps its digits far down a steep slope", () => {
    // (100 / (s + 100))⁸
    const powers = [8, 28, 56, 70, 56, 28, 8, 1].map((each, i) => each * 100 ** (i + 1));
    const { gains, phases } = bode(ratio([1e16], powers), [1e5]);
    expectShares([gains, phases], [(1 + 1e6) ** -4, -8 * degrees(atan(1e3))], 1e-6);
  });

  it("falls by 180° across a mode with no damping", () => {
    // 1 / ((s² + 1)(s + 1))
    expectNear(bode(ratio([1], [1, 1, 1]), [0.5, 2]).phases, [-degrees(atan(0.5)), -180 - degrees(atan(2))], 1e-9);
  });

  it("shows the depth of a narrow notch", () => {
    // (s² + 0.0014 s + 49) / (s + 1)² is least at ω = 7.
    const { gains } = bode({ ...ratio([48, 0.0014 - 2], [2, 1]), D: [[1]] });
    expectShares(Math.min(...gains), [(0.0014 * 7) / 50], 0.01);
  });

  it("finds the crossings in a narrow notch", () => {
    // The gain of k (s² + 49) / (s + 1)² is 1 where ω² = (49 k ± 1) / (k ∓ 1), and the lower has the lesser margin.
    const k = 1000;
    const omega = sqrt((49 * k - 1) / (k + 1));
    const found = margins({ ...ratio([48 * k, -2 * k], [2, 1]), D: [[k]] });
    expectNear([found.gainCrossover, found.phaseMargin], [omega, 180 - 2 * degrees(atan(omega))], 1e-8);
  });

  it("does not call a loop stable that has no solution", () =>
    expect(margins({ ...ratio([1], [1]), D: [[-1]] }).isStable).toBe(false));

  it.each([-1, NaN, Infinity])("refuses the frequency %d", (omega) =>
    expect(() => bode(ratio([1], [1]), [omega])).toThrow("finite number, 0 or more"),
  );
});

describe("step figures", () => {
  it("of a slow lag that is sampled fast", () => {
    const period = 1e-4;
    const ticksTo = (left) => ceil((-100 * log(left)) / period);
    const { riseTime, settlingTime } = stepResponse(discretize(ratio([0.01], [0.01]), period)).figures;
    expectNear([riseTime / period, settlingTime / period], [ticksTo(0.1) - ticksTo(0.9), ticksTo(0.02)], 1e-12);
  });

  it("of a response whose swing dwarfs its final value", () => {
    // (s + ε) / (s + 1) gives ε + (1 − ε) exp(−t).
    const small = 1e-6;
    const { settlingTime } = stepResponse({ ...ratio([small - 1], [1]), D: [[1]] }).figures;
    expectNear(settlingTime, log((1 - small) / (0.02 * small)), 1e-8);
  });

  it("of a gain", () =>
    expect(stepResponse({ A: [], B: [], C: [[]], D: [[3]] }).figures).toMatchObject({ finalValue: 3, riseTime: 0 }));
});

describe("discretisation", () => {
  it("keeps a slow mode beside a very fast one", () => {
    const { A } = discretize({ ...ratio([1], [0, 0]), A: diagonal([-1e12, -1e-3]) }, 1);
    expectNear(A[1][1], exp(-1e-3), 1e-14);
  });

  it("says what has no answer", () => {
    expect(() => discretize(ratio([1], [-1000]), 1)).toThrow("grows beyond any number");
    expect(() => discretize(ratio([1], [-4]), 0.5, "tustin")).toThrow("a pole at 2 / period");
  });
});

describe("design", () => {
  it.each([
    [1000, 1e6],
    [1, 1e16],
    [1, 1e-16],
  ])("has the closed form of the regulator of a spring that swings at %d rad/s, with R = %d", (omega, R) => {
    const first = 1 / R / (omega ** 2 + sqrt(omega ** 4 + 1 / R));
    expectShares(lqr(ratio([1], [0, omega ** 2]), { Q: [1, 0], R }).gain, [first, sqrt(2 * first)], 1e-10);
  });

  it("places the poles of a model that is sampled fast", () => {
    const wanted = [1, 2, 3, 4, 5].map((rate) => exp(-rate * 1e-4));
    const { A, B, period } = discretize(ratio([1], [0, 0, 0, 0, 0]), 1e-4);
    // So fast, the gain is nearly the continuous one: the coefficients of (s + 1)(s + 2) … (s + 5).
    expectShares(place({ A, B, period }, wanted), [120, 274, 225, 85, 15], 1e-3);
  });

  it("places poles whatever the units of the states", () => {
    const [A, B] = [diagonal([-1, -2]), [[1e8], [1e-8]]];
    // For A = diag(a), the gain is p(aᵢ) / (bᵢ Π (aᵢ − aⱼ)), where p has the wanted poles.
    expectShares(place({ A, B }, [-3, -4]), [6e-8, -2e8], 1e-10);
  });

  it("refuses poles that rounding would move far off", () => {
    const rates = Array.from({ length: 14 }, (_, i) => i + 1);
    const wanted = rates.map((rate) => -rate);
    expect(() => place({ A: diagonal(rates), B: rates.map(() => [1]) }, wanted)).toThrow("too sensitive");
  });
});
