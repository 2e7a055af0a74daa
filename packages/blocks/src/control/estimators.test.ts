import { diagram, equations } from "@loopwire/core";
import { eachSecond, outputsOf, refusalOf } from "@test/drive-block";
import { expectNear, lastRow, messageOf, respond } from "@test/run";
import fc from "fast-check";
import { inverse, Matrix, solve } from "ml-matrix";
import { describe, expect, it } from "vitest";
import * as blocks from "../library.ts";

const { extendedKalmanFilter, kalmanFilter, recursiveLeastSquares } = blocks;
const { exp, PI, sqrt } = Math;
const number = fc.integer({ min: -30, max: 30 }).map((n) => n / 10);
const pair = fc.tuple(number, number);
const column = Matrix.columnVector;

describe("a Kalman filter", () => {
  it("agrees with the information form, with correlated noise and missing measurements", async () => {
    // prettier-ignore
    const given = {
      A: [[0.9, 0.2], [-0.1, 1.1]], B: [[0.5], [1]], C: [[1, 0.5], [0, 2]], D: [[0.3], [0]],
      processNoise: [[0.2, 0.1], [0.1, 0.3]], measurementNoise: [[1, 0.4], [0.4, 2]], initialCovariance: [[4, 1], [1, 3]],
    };
    const [A, B, C, D, Q, R, first] = Object.values(given).map((rows) => new Matrix(rows));
    const flag = fc.integer({ min: 0, max: 1 });
    const steps = fc.array(fc.record({ measurement: pair, u: number, absent: fc.tuple(flag, flag) }), { minLength: 3 });
    const block = kalmanFilter({ ...given, initial: [1, -1], model: "discrete", sampleTime: 1 });
    const property = fc.asyncProperty(steps, async (samples) => {
      const answers = await eachSecond(block, samples);
      let [x, P] = [column([1, -1]), first];
      samples.forEach(({ measurement, u, absent }, k) => {
        const seen = [0, 1].filter((i) => !absent[i]);
        if (seen.length > 0) {
          const H = C.selection(seen, [0, 1]);
          const weighted = H.transpose().mmul(inverse(R.selection(seen, seen)));
          const y = column(measurement).sub(Matrix.mul(D, u)).selection(seen, [0]);
          const information = inverse(P).mmul(x).add(weighted.mmul(y));
          P = inverse(inverse(P).add(weighted.mmul(H)));
          x = P.mmul(information);
        }
        expectNear([answers[k].estimate, answers[k].covariance], [x.to1DArray(), P.to1DArray()], 1e-10);
        [x, P] = [A.mmul(x).add(Matrix.mul(B, u)), A.mmul(P).mmul(A.transpose()).add(Q)];
      });
    });
    await fc.assert(property, { numRuns: 15 });
  });

  it("settles on the inverse of the golden ratio for a random walk", async () => {
    const answers = await eachSecond(kalmanFilter({ A: "0", sampleTime: 1 }), Array(30).fill(2));
    expectNear([answers[29].estimate, answers[29].covariance], [2, (sqrt(5) - 1) / 2], 1e-10);
  });

  it("solves a continuous model and its noise over a period", async () => {
    const cart = { A: "0, 1; 0, 0", B: "0; 1", C: "1, 0", processNoise: "0, 6", initialCovariance: "0" };
    const fed = [0, 2].map((t) => [t, { measurement: 0, u: 3, absent: 1 }]);
    const [, { estimate, covariance }] = await respond(kalmanFilter({ ...cart, sampleTime: 0.5 }), fed);
    // q [t³/3, t²/2; t²/2, t]
    expectNear([estimate, covariance], [6, 6, 16, 12, 12, 12], 1e-12);
  });

  it("gives a mode far faster than its period the steady variance q / 2a", async () => {
    const fed = [0, 1].map(() => ({ measurement: 0, absent: 1 }));
    const answers = await eachSecond(kalmanFilter({ A: "-5000", processNoise: "3e4", sampleTime: 1 }), fed);
    expectNear(answers[1].covariance, 3, 1e-10);
  });

  it("closes a loop with LQR, and makes no algebraic loop", async () => {
    const cart = { A: "0, 1; 0, 0", B: "0; 1" };
    const loop = diagram({}, (_, add) => {
      const plant = add("plant", blocks.stateSpace({ ...cart, C: "1, 0", initial: [1, -1] }));
      const filter = add("filter", kalmanFilter({ ...cart, C: "1, 0" }), { measurement: plant.y });
      const settings = { ...cart, sampleTime: 0.1 };
      const u = add("control", blocks.lqrController(settings), { state: filter.estimate, reference: [4, 0] });
      plant.u(u);
      filter.u(u);
      return { y: plant.y };
    });
    expectNear((await lastRow(loop, { stop: 25 })).y, 4, 1e-6);
  });
});

describe("an extended Kalman filter", () => {
  it("agrees with Jacobians worked out on paper", async () => {
    const text = `param a = 0.5 \n input u \n state p = 1 \n state q = 2 * p \n sample 1
      next(p) = p + a * sin(q) \n next(q) = mixed + u \n mixed = p * q / 4 \n output y = p^2 + q`;
    const block = extendedKalmanFilter({ text, processNoise: "0.1, 0.2", measurementNoise: "0.5" });
    const steps = fc.array(fc.record({ measurement: number, u: number }), { minLength: 3, maxLength: 6 });
    const property = fc.asyncProperty(steps, async (samples) => {
      const answers = await eachSecond(block, samples);
      let [[p, q], P] = [[1, 2], Matrix.eye(2)];
      samples.forEach(({ measurement, u }, k) => {
        const H = Matrix.rowVector([2 * p, 1]);
        P = inverse(inverse(P).add(H.transpose().mmul(H).div(0.5)));
        const innovation = measurement - p * p - q;
        [p, q] = P.mmul(H.transpose())
          .mul(innovation / 0.5)
          .add(column([p, q]))
          .to1DArray();
        expectNear(Object.values(answers[k]), [p, q, P.to1DArray(), innovation], 1e-9);
        const F = Matrix.from1DArray(2, 2, [1, 0.5 * Math.cos(q), q / 4, p / 4]);
        [p, q, P] = [
          p + 0.5 * Math.sin(q),
          (p * q) / 4 + u,
          F.mmul(P)
            .mmul(F.transpose())
            .add(Matrix.diag([0.1, 0.2])),
        ];
      });
    });
    await fc.assert(property, { numRuns: 10 });
  });

  const coast = async (settings) =>
    (await outputsOf(extendedKalmanFilter(settings), { measurement: 0, absent: 1 }, { stop: 1, every: 1 }))[1];

  it("carries its belief along the flow of a nonlinear equation", async () => {
    // x = 1 / (1 + t²), and its slope by the first value is x². The step of 0.025 s leaves an error near 0.025⁴.
    const found = await coast({ text: "state x = 1\nder(x) = -2 * t * x^2\noutput y = x", processNoise: "0" });
    expectNear([found.estimate, found.covariance], [1 / 2, 1 / 16], 1e-6);
  });

  it("takes process noise as a density", async () => {
    // The trapezoid rule is off by (2 h)² / 12 of the added variance.
    const found = await coast({ text: "state x = 1\nder(x) = -x\noutput y = x", processNoise: "3" });
    expectNear(found.covariance, exp(-2) + 1.5 * (1 - exp(-2)), 0.05 ** 2 / 12);
  });

  it("finds a pendulum's speed and length from its angle", async () => {
    const swing = "der(angle) = speed\nder(speed) = -g * sin(angle)\noutput y = angle";
    const loop = diagram({ params: { guess: 6 } }, (_, add) => {
      const truth = `param g = 9\nstate angle = 2\nstate speed = 0\n${swing}\noutput w = speed`;
      const plant = add("plant", equations({ text: truth }));
      const text = `state angle = measurement\nstate speed = 0\nstate g = guess\nder(g) = 0\n${swing}`;
      const noise = { processNoise: "1e-6, 1e-4, 1e-2", measurementNoise: "1e-6", initialCovariance: "1, 1, 25" };
      const filter = add("filter", extendedKalmanFilter({ text, ...noise, sampleTime: 0.05 }), {
        measurement: plant.y,
      });
      return { x: filter.estimate, speed: plant.w };
    });
    const last = await lastRow(loop, { stop: 10 });
    expectNear([last["x[1]"], last["x[2]"]], [last.speed, 9], 1e-5);
  });

  it("takes the short way round for an angle, with vector states and inputs", async () => {
    const text = "input w\nstate x = [3, 3]\nder(x) = w\noutput heading = x[0]\noutput range = x[1]";
    const block = extendedKalmanFilter({ text, angles: ["heading"] });
    const [{ estimate }] = await eachSecond(block, [{ measurement: [-3, -3], w: [0, 0] }]);
    expectNear(estimate, [PI, 0], 1e-12);
  });

  it.each([
    ["output y = 1", {}, /setting "text": needs a "state" line/],
    ["state x = 0\nder(x) = 0", {}, /setting "text": needs an "output" line/],
    ["state x = 0\nder(x) = -sped\noutput y = x", {}, /line 2, column 11: unknown name "sped"/],
    ["state x = 0\nder(x) = a\na = b\nb = a\noutput y = x", {}, /line \d.*depends on itself/],
    ["input measurement\nstate x = 0\nder(x) = 0\noutput y = x", {}, /line 1.*"measurement" belongs to the filter/],
    ["sample 1\nstate x = 0\nstate n = 0\nder(x) = 0\nnext(n) = 0\noutput y = x", {}, /line 5.*must all have/],
    ["state x = 0\nder(x) = [1, 2]\noutput y = x", {}, /"x" has 1 element, but its "der" on line 2 has 2/],
    ["state x = 0\nder(x) = 0\noutput y = [x, x]", {}, /"measurement" needs 2 elements/],
    ["state x = 0\nder(x) = 0\noutput yaw = x", { angles: ["yow"] }, /setting "angles".*Did you mean "yaw"/],
  ])("refuses %j", async (text, settings, reason) => {
    const make = () =>
      diagram({}, (_, add) => void add("it", extendedKalmanFilter({ text, ...settings }), { measurement: 0 }));
    expect(await messageOf(make)).toMatch(reason);
  });
});

describe("recursive least squares", () => {
  it("solves the weighted normal equations at every sample", async () => {
    const steps = fc.array(fc.record({ regressor: fc.tuple(number, number, number), measurement: number }), {
      minLength: 4,
    });
    const property = fc.asyncProperty(steps, fc.constantFrom(1, 0.9, 0.6), async (samples, forgetting) => {
      const block = recursiveLeastSquares({ forgetting, initial: [1, 2, 3], initialCovariance: "10", sampleTime: 1 });
      (await eachSecond(block, samples)).forEach(({ estimate, covariance }, k) => {
        const normal = Matrix.eye(3, 3, forgetting ** k / 10);
        const right = normal.mmul(column([1, 2, 3]));
        samples.slice(0, k + 1).forEach(({ regressor, measurement }, i) => {
          const weighted = column(regressor).mul(forgetting ** (k - i));
          normal.add(weighted.mmul(Matrix.rowVector(regressor)));
          right.add(weighted.mul(measurement));
        });
        expectNear([estimate, covariance], [solve(normal, right).to1DArray(), inverse(normal).to1DArray()], 1e-8);
      });
    });
    await fc.assert(property, { numRuns: 15 });
  });

  const forgetful = recursiveLeastSquares({ forgetting: 0.5, initialCovariance: "1", ceiling: 5, sampleTime: 1 });

  it("stops forgetting at its ceiling when it is taught nothing", async () => {
    const answers = await eachSecond(forgetful, Array(5).fill({ regressor: 0, measurement: 0 }));
    expectNear(
      answers.map(({ covariance }) => covariance),
      [1, 2, 4, 5, 5],
      1e-12,
    );
  });

  it("neither learns nor forgets while frozen", async () => {
    const answers = await eachSecond(
      forgetful,
      [1, 1, 0].map((freeze) => ({ regressor: 1, measurement: 6, freeze })),
    );
    expectNear(
      answers.map(({ estimate, covariance }) => [estimate, covariance]),
      [0, 1, 0, 1, 3, 0.5],
      1e-12,
    );
  });
});

const [Y, FIT] = [{ measurement: 0 }, { measurement: 0, regressor: [1, 2] }];

it.each([
  ["kalmanFilter", { measurementNoise: "0" }, Y, /"measurementNoise" must be positive definite/],
  ["kalmanFilter", { processNoise: "-1" }, Y, /"processNoise" must be positive semidefinite/],
  ["kalmanFilter", { initialCovariance: "1, 2" }, Y, /"initialCovariance" must be one number, but is 1 by 2/],
  ["kalmanFilter", { C: "1, 0" }, Y, /setting "C": must be 1 by 1/],
  ["kalmanFilter", {}, { measurement: [1, 2] }, /"measurement" needs 1 element, one for each row of C/],
  ["recursiveLeastSquares", { forgetting: 1.1 }, FIT, /"forgetting" must not be above 1/],
  ["recursiveLeastSquares", { initial: [1, 2, 3] }, FIT, /"initial" needs 2 elements/],
  ["recursiveLeastSquares", { initialCovariance: "1, 2; 0, 1" }, FIT, /"initialCovariance" must be symmetric/],
])("%s refuses %j", async (name, settings, feeds, reason) => {
  expect(await refusalOf(blocks[name](settings), feeds)).toMatch(new RegExp(`^"it".*${reason.source}`));
});
