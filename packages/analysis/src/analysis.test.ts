import { dcMotor, gain, pid, sampleAndHold, unitDelay } from "@loopwire/blocks";
import { diagram } from "@loopwire/core";
import { pairs, ratio } from "@test/linear";
import { column, expectNear, model, PRECISE } from "@test/run";
import fc from "fast-check";
import { Matrix } from "ml-matrix";
import { describe, expect, it } from "vitest";
import {
  bode,
  discretize,
  kalman,
  linearize,
  loopGain,
  lqr,
  margins,
  place,
  poles,
  stepResponse,
  trim,
} from "./index.ts";

const { cos, exp, log, PI, sin, sqrt } = Math;

const pendulum = model(`
  input torque
  state angle = 0.3
  state rate = 0
  der(angle) = rate
  der(rate) = torque - 4 * sin(angle) - 0.5 * rate
  output height = -cos(angle)`);

const servo = (control) =>
  diagram({ inputs: ["target"] }, ({ target }, add) => {
    const motor = add("motor", dcMotor({ R: 4, L: 1, k: Math.SQRT2, J: 1, friction: 1 }));
    motor.voltage(add("control", control, { error: target.minus(motor.speed) }));
    return { speed: motor.speed };
  });

describe("trim", () => {
  it("finds the steady state near the guess, stable or not", () => {
    expectNear(trim(pendulum, { inputs: { torque: 2 } }).states.angle, PI / 6, 1e-12);
    expectNear(trim(pendulum, { inputs: { torque: 2 }, guess: { angle: 3 } }).states.angle, (5 * PI) / 6, 1e-12);
  });

  it("chooses a free input so that a signal holds, and lets an angle drift", () => {
    expectNear(trim(pendulum, { free: ["torque"], hold: { height: -cos(1) } }).inputs.torque, 4 * sin(1), 1e-12);
    expectNear(
      trim(dcMotor({ R: 2, k: 0.8, load: 1 }), { free: ["voltage"], hold: { speed: 10 } }).inputs.voltage,
      8 + 2 / 0.8,
      1e-12,
    );
  });

  it("finds the fixed point of a sampled model", () => {
    expectNear(trim(model("sample 1\nstate x = 0\nnext(x) = cos(x)")).states.x, 0.7390851332151607, 1e-12);
  });

  it("says so when there is none", () => {
    expect(() => trim(pendulum, { inputs: { torque: 5 } })).toThrow("no steady state was found");
  });
});

describe("linearize", () => {
  it("gives the exact slopes at a point", () => {
    const { A, B, C, D, ...names } = linearize(pendulum, {
      at: trim(pendulum, { free: ["torque"], hold: { angle: 2 } }),
    });
    expect(names).toEqual({ states: ["angle", "rate"], inputs: ["torque"], outputs: ["height"] });
    expectNear([A, B, C, D], [0, 1, -4 * cos(2), -0.5, 0, 1, sin(2), 0, 0], 1e-12);
  });

  it("can run to its point", () => {
    expectNear(linearize(model("state x = 1\nder(x) = -x^2"), { at: 1 }).A, [[-1]], 1e-10);
  });

  // The motor is √2 / ((s + 2)(s + 3)), and kp = 2√2 closes the loop at s² + 5s + 10.
  const loop = servo(pid({ kp: 2 * Math.SQRT2 }));

  it("works between any two signals, with the loop closed or open", () => {
    expectNear(pairs(poles(linearize(loop))), [-2.5, sqrt(3.75), -2.5, -sqrt(3.75)], 1e-12);
    const steadyGain = (options) => bode(linearize(loop, options), [0]).gains[0];
    expectNear(steadyGain({}), 0.4, 1e-12);
    expectNear(steadyGain({ from: "control", to: "motor.speed" }), Math.SQRT2 / 10, 1e-12);
    expectNear(steadyGain({ from: "control.u", to: "control.u" }), 0.6, 1e-12);
    expectNear(steadyGain({ from: "control", to: "motor.speed", open: "control" }), Math.SQRT2 / 6, 1e-12);
    expectNear(Object.values(bode(loopGain(loop, "motor.speed"), [sqrt(6)])), [sqrt(6), 4 / (5 * sqrt(6)), -90], 1e-12);
  });

  it("drops a state that is on no path, unless asked", () => {
    expect(linearize(loop).states).toEqual(["motor.rotor.omega", "motor.armature.v"]);
    expect(linearize(loop, { allStates: true }).states).toContain("motor.rotor.theta");
    expectNear(stepResponse(linearize(loop, { allStates: true })).figures.finalValue, 0.4, 1e-12);
  });

  it("gives a sampled loop's step response as a run does", async () => {
    const sampled = servo(
      model("sample 0.1\ninput error\nstate sum = 0\nnext(sum) = sum + error\noutput u = 3 * error + 0.8 * sum"),
    );
    const linear = linearize(sampled);
    const run = await column(sampled, "speed", { stop: 3, every: 0.1, inputs: [{ t: 0, value: 1 }], ...PRECISE });
    expect([linear.period, linear.states.length]).toEqual([0.1, 3]);
    expectNear(stepResponse(linear).values.slice(0, 31), run, 1e-10);
  });

  it.each([
    [{ from: "contrl" }, 'unknown signal "contrl"'],
    [{ to: "motor" }, '"motor" has several outputs'],
    [{ to: "speed[1]" }, "there is no [1]"],
    [{ from: "motor.rotor.omega" }, "is a state"],
    [{ inputs: { goal: 1 } }, 'unknown input "goal"'],
  ])("refuses %j", (options, message) => expect(() => linearize(loop, options)).toThrow(message));

  it("refuses several sample periods", () => {
    const two = diagram({ inputs: ["u"] }, ({ u }, add) => ({
      y: add("a", sampleAndHold(), { u: add("b", unitDelay({ sampleTime: 1 }), { u }) }),
    }));
    expect(() => linearize(two)).toThrow("several sample periods");
    expect(linearize(gain({ k: 3 }))).toMatchObject({ A: [], D: [[3]] });
  });
});

describe("frequency response", () => {
  it("of three lags runs to −270° without a jump, and of two integrators starts at −180°", () => {
    const { frequencies, gains, phases } = bode(ratio([1], [3, 3, 1]));
    expectNear(
      gains,
      frequencies.map((w) => (1 + w * w) ** -1.5),
      1e-12,
    );
    expectNear(
      phases,
      frequencies.map((w) => (-3 * Math.atan(w) * 180) / PI),
      1e-9,
    );
    expect(bode(ratio([1], [1, 0, 0])).phases[0]).toBeCloseTo(-180.6, 1);
  });

  it("has the same phase at a frequency, whichever others are asked for", () => {
    for (const wanted of [[100], [100, 0.01], [0.01, 100]])
      expectNear(
        bode(ratio([1], [3, 3, 1]), wanted).phases,
        wanted.map((w) => (-3 * Math.atan(w) * 180) / PI),
        1e-9,
      );
  });

  it("gives the textbook margins", () => {
    const omega = sqrt(4 ** (2 / 3) - 1);
    expectNear(
      Object.values(margins(ratio([4], [3, 3, 1]))),
      [2, 180 - (3 * Math.atan(omega) * 180) / PI, sqrt(3), omega, 1],
      1e-10,
    );
    expect(margins(ratio([10], [3, 3, 1]))).toMatchObject({ gainMargin: expect.closeTo(0.8, 10), isStable: false });
    expect(margins(ratio([1e6], [0]))).toMatchObject({ gainMargin: Infinity, phaseMargin: expect.closeTo(90, 8) });
    expect(margins(ratio([0.5], [1]))).toMatchObject({ gainMargin: Infinity, phaseMargin: Infinity, isStable: true });
  });

  it("finds a margin at zero frequency, at the Nyquist frequency, and on a narrow resonance", () => {
    expect(margins(ratio([2], [-1]))).toMatchObject({ gainMargin: 0.5, phaseCrossover: 0, isStable: true });
    expectNear(margins(discretize(ratio([1], [0]), 0.1)).gainMargin, 20, 1e-10);
    // k / (s (s² + 2ζs + 1)) is on the edge at k = 2ζ.
    expectNear(margins(ratio([1e-4], [2e-4, 1, 0])).gainMargin, 2, 1e-6);
  });

  it("has a gain margin that puts a pole of the closed loop on the axis", () => {
    const positive = fc.integer({ min: 1, max: 50 });
    const property = fc.property(positive, positive, positive, positive, (a, b, c, k) => {
      // By Routh, s³ + p s² + q s + r is on the edge at r = p q.
      const [p, q, r] = [a + b + c, a * b + b * c + a * c, a * b * c];
      expectNear(margins(ratio([k], [p, q, r])).gainMargin, (p * q - r) / k, 1e-9);
    });
    fc.assert(property, { numRuns: 15 });
  });
});

describe("step figures", () => {
  it("of a lag, however stiff its neighbour", () => {
    const expected = { finalValue: 3, riseTime: 2 * log(9), settlingTime: 2 * log(50), overshoot: 0 };
    expectNear(Object.values(stepResponse(ratio([1.5], [0.5])).figures), Object.values(expected), 1e-10);
    expectNear(Object.values(stepResponse(ratio([1.5e6], [1e6 + 0.5, 0.5e6])).figures), Object.values(expected), 1e-5);
  });

  it.each([0.05, 0.3, 0.8])("of a second-order lag with ζ = %d, with either sign", (zeta) => {
    const { overshoot, peakTime, finalValue } = stepResponse(ratio([-8], [4 * zeta, 4])).figures;
    const damped = sqrt(1 - zeta ** 2);
    expectNear([overshoot, peakTime, finalValue], [exp((-PI * zeta) / damped), PI / (2 * damped), -2], 1e-9);
  });

  it("are absent for a response that does not settle, or settles at 0", () => {
    for (const unsettled of [ratio([1], [-1]), ratio([1], [0]), ratio([1], [0, 1]), ratio([0, 1], [2, 1])]) {
      const { figures, values } = stepResponse(unsettled);
      expect([figures, values.every(Number.isFinite), values.length > 100]).toEqual([undefined, true, true]);
    }
  });
});

it("discretisation is exact for a held input, and bilinear by Tustin's rule", () => {
  const { A, B } = discretize(ratio([1], [0, 100]), 3);
  expectNear([A, B], [cos(30), sin(30) / 10, -10 * sin(30), cos(30), (1 - cos(30)) / 100, sin(30) / 10], 1e-12);
  const plant = ratio([5, 1], [2, 7]);
  const [sampled, warped] = [bode(discretize(plant, 0.2, "tustin"), [3]), bode(plant, [10 * Math.tan(0.3)])];
  expectNear([sampled.gains, sampled.phases], [warped.gains, warped.phases], 1e-12);
});

describe("design", () => {
  const cart = ratio([1], [0, 0]);

  it("has the closed forms for a double integrator", () => {
    expectNear(
      place(cart, [
        { re: -1, im: 2 },
        { re: -1, im: -2 },
      ]),
      [5, 2],
      1e-12,
    );
    expectNear(lqr(cart, { Q: [1, 1], R: 1 }).gain, [1, sqrt(3)], 1e-12);
    expectNear(kalman(cart, { Q: [0, 16], R: 1 }).gain, [sqrt(8), 4], 1e-12);
    expectNear(lqr({ A: [[1]], B: [[1]], period: 1 }, { Q: 1, R: 1 }).P, (1 + sqrt(5)) / 2, 1e-12);
  });

  const entries = (rows, columns) =>
    fc.array(
      fc.array(
        fc.integer({ min: -999, max: 999 }).map((n) => sin(n + 0.5)),
        { minLength: columns, maxLength: columns },
      ),
      { minLength: rows, maxLength: rows },
    );
  const systems = fc.noBias(
    fc
      .tuple(fc.integer({ min: 1, max: 5 }), fc.integer({ min: 1, max: 3 }))
      .chain(([n, m]) => fc.record({ A: entries(n, n), B: entries(n, m) })),
  );

  it("places the poles of any system, with any number of inputs", () => {
    const check = ({ A, B }) => {
      const wanted = A.map((_, i) => -1 - i);
      const closed = Matrix.sub(A, new Matrix(B).mmul(new Matrix(place({ A, B }, wanted))));
      expectNear(
        pairs(poles({ A: closed.to2DArray() })),
        wanted.map((re) => [re, 0]),
        1e-5,
      );
    };
    fc.assert(fc.property(systems, check), { numRuns: 40 });
    check({
      A: [
        [0, 0],
        [0, 0],
      ],
      B: [
        [1, 0],
        [0, 1],
      ],
    });
  });

  it.each([undefined, 1])("solves the Riccati equation of any system, with a period of %s", (period) => {
    const property = fc.property(systems, (system) => {
      const design = lqr({ ...system, period }, { Q: 2, R: 3 });
      const [A, B, K, P] = [system.A, system.B, design.gain, design.P].map((rows) => new Matrix(rows));
      // P is the cost of its own gain, and that gain is the best for P.
      const closed = Matrix.sub(A, B.mmul(K));
      const cost = K.transpose()
        .mmul(K)
        .mul(3)
        .add(Matrix.eye(A.rows, A.rows, 2));
      const change = period
        ? closed.transpose().mmul(P).mmul(closed).sub(P)
        : closed.transpose().mmul(P).add(P.mmul(closed));
      const slope = B.transpose()
        .mmul(period ? P.mmul(closed) : P)
        .sub(Matrix.mul(K, 3));
      expect((change.add(cost).norm() + slope.norm()) / P.norm()).toBeLessThan(1e-8);
    });
    fc.assert(property, { numRuns: 40 });
  });

  it("says what cannot be done", () => {
    const half = {
      A: [
        [1, 0],
        [0, 2],
      ],
      B: [[1], [0]],
      C: [[1, 0]],
    };
    expect(() => place(half, [-1, -2])).toThrow("cannot move every mode");
    expect(() => place(cart, [-1, { re: -1, im: 1 }])).toThrow("conjugate pairs");
    expect(() => lqr(half, { Q: 1, R: 1 })).toThrow("cannot move an unstable mode");
    expect(() => kalman(half, { Q: 1, R: 1 })).toThrow("do not show an unstable mode");
    expect(() => lqr(cart, { Q: 1, R: 0 })).toThrow("R must be positive definite");
    expect(() => lqr(cart, { Q: [1, 1, 1], R: 1 })).toThrow("Q must be 2 by 2");
  });
});
