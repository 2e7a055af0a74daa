import { ratio } from "@test/linear";
import { expectNear } from "@test/run";
import fc from "fast-check";
import { inverse, Matrix } from "ml-matrix";
import { describe, expect, it } from "vitest";
import { discretize, kalman, lqr, margins, place, stepResponse } from "../index.ts";
import { crossoversOf } from "./crossovers.ts";
import { unstablePolesByNyquist } from "./nyquist.ts";
import { closedLoopStability } from "./margins.ts";
import { stabilityOf } from "./stability.ts";

const { atan, exp, PI, sqrt } = Math;

/** The same poles, with every state coupled to every other. */
function mixed(A: number[][]) {
  const T = new Matrix(A.map((_, i) => A.map((_, j) => (i === j ? 2 : Math.sin(1 + i + 3 * j * j) / 2))));
  return T.mmul(new Matrix(A)).mmul(inverse(T)).to2DArray();
}
const diagonal = (...values) => values.map((value, i) => values.map((_, j) => (i === j ? value : 0)));
const withPolynomial = (...coefficients) => ratio([1], coefficients).A;

describe("the verdict on", () => {
  it.each([
    ["a pole at 0", mixed(diagonal(0, -1, -3)), "marginally stable"],
    ["two separate poles at 0", mixed(diagonal(0, 0, -3)), "marginally stable"],
    ["two separate integrators", diagonal(0, 0), "marginally stable"],
    ["an undamped pair", mixed(withPolynomial(1, 4, 4)), "marginally stable"],
    ["a double integrator", withPolynomial(0, 0), "unstable"],
    ["a double integrator in other coordinates", mixed(withPolynomial(1, 0, 0)), "unstable"],
    ["a repeated undamped pair", withPolynomial(0, 2, 0, 1), "unstable"],
    ["a pole at 0 and one just right of it", mixed(diagonal(0, 1e-4, -3)), "unstable"],
    ["a triple pole at −1", mixed(withPolynomial(3, 3, 1)), "stable"],
    ["a pair with a damping ratio of 1e-9", withPolynomial(2e-9, 1), "stable"],
    ["a pair with a damping ratio of −1e-9", withPolynomial(-2e-9, 1), "unstable"],
    ["a pole at −1e-7 coupled to one at −1e12", withPolynomial(1e12, 1e5), "stable"],
    ["a pole at 1e-7 coupled to one at −1e12", withPolynomial(1e12, -1e5), "unstable"],
  ])("%s", (_, A, verdict) => expect(stabilityOf({ A }).verdict).toBe(verdict));

  it.each([
    ["an undamped pair", [0, 100], "marginally stable"],
    ["an integrator", [3, 0], "marginally stable"],
    ["a double integrator", [0, 0], "unstable"],
    ["a slow lag", [1.00001, 1e-5], "stable"],
  ])("%s, sampled", (_, denominator, verdict) =>
    expect(stabilityOf(discretize(ratio([1], denominator), 1e-3)).verdict).toBe(verdict),
  );

  it("a loop at its critical gain", () => {
    expect(margins(ratio([8], [3, 3, 1]))).toMatchObject({ isStable: false, gainMargin: expect.closeTo(1, 12) });
    expect(closedLoopStability({ A: [[-0.3]], B: [[0.1]], C: [[-3]], D: [[0]] }).verdict).toBe("marginally stable");
  });
});

describe("crossovers", () => {
  it.each([1e-12, 1e-6, 1, 1e9])("are found for %d / (s (1e-9 s + 1))", (k) => {
    const omega = sqrt((2 * k * k) / (1 + sqrt(1 + 4e-18 * k * k)));
    const { gainCrossover, phaseMargin, isStable } = margins(ratio([1e9 * k], [1e9, 0]));
    expectNear([gainCrossover / omega, phaseMargin, isStable], [1, 90 - (atan(1e-9 * omega) * 180) / PI, 1], 1e-9);
  });

  it("are found where the gain only just reaches 1, on a broad hump", () => {
    // |k s / (s + 1)²| = 1 where ω² − k ω + 1 = 0.
    const k = 2 + 1e-7;
    const { gain } = crossoversOf(ratio([0, k * 1.234], [2 * 1.234, 1.234 ** 2]), [{ re: -1.234, im: 0 }]);
    expectNear(
      gain,
      [-1, 1].map((side) => (1.234 * (k + side * sqrt(k * k - 4))) / 2),
      1e-9,
    );
  });

  it("give the count of unstable poles that the polynomial's own roots do", () => {
    const rates = fc.array(fc.constantFrom(-2, -0.01, 0, 0, 1e-4, 0.3, 1, 1, 7, 1e5), { minLength: 1, maxLength: 5 });
    const property = fc.property(
      rates,
      fc.constantFrom(-3, 1e-3, 0.7, 13, 1e4),
      fc.constantFrom(0, 0.01, 0.5),
      (poles, k, period) => {
        // A chain of lags.
        const A = poles.map((pole, i) => poles.map((_, j) => (i === j ? -pole : +(j === i - 1))));
        const chain = {
          A,
          B: poles.map((_, i) => [i ? 0 : k]),
          C: [poles.map((_, i) => +(i === poles.length - 1))],
          D: [[0]],
        };
        const loop = period ? discretize(chain, period) : chain;
        const [open, closed] = [stabilityOf(loop), closedLoopStability(loop)];
        const crossovers = crossoversOf(loop, [...open.poles, ...closed.poles]);
        expect(unstablePolesByNyquist(loop, open, closed, crossovers)).toBe(closed.beyond.length);
      },
    );
    fc.assert(property, { numRuns: 150 });
  });

  it("that are missed make the count differ, so the check can fail", () => {
    const loop = ratio([20], [3, 3, 1]);
    const [open, closed] = [stabilityOf(loop), closedLoopStability(loop)];
    expect(closed.beyond.length).toBe(2);
    expect(unstablePolesByNyquist(loop, open, closed, { gain: [], phase: [], brackets: [] })).toBe(0);
  });
});

it("a step response settles though two positions drift together", () => {
  // x₁' = u − (x₁ − x₂), x₂' = x₁ − x₂, y = x₁ − x₂, so y / u = 1 / (s + 2).
  const A = [
    [-1, 1],
    [1, -1],
  ];
  expectNear(stepResponse({ A, B: [[1], [0]], C: [[1, -1]], D: [[0]] }).figures.finalValue, 0.5, 1e-12);
});

describe("lqr", () => {
  const plant = {
    A: [
      [0, 1],
      [2, -1],
    ],
    B: [[0], [1]],
  };
  const weights = { Q: [4, 1], R: 0.5, N: [[0.6], [0.2]] };

  // From SciPy's solve_continuous_are and solve_discrete_are, with s = N.
  it("takes a cross weight", () => expectNear(lqr(plant, weights).gain, [4.683281572999745, 2.281244146051843], 1e-10));
  it("takes a period", () =>
    expectNear(lqr(plant, { ...weights, period: 0.1 }).gain, [4.436482233459798, 2.1621078748972633], 1e-10));
  it("has kalman as its dual", () =>
    expectNear(
      kalman(
        {
          A: [
            [0, 2],
            [1, -1],
          ],
          C: [[0, 1]],
        },
        weights,
      ).gain,
      [4.683281572999745, 2.281244146051843],
      1e-10,
    ));

  it.each([
    [plant, { Ts: 0.1 }, 'unknown option "Ts"'],
    [plant, { N: [[3], [0]] }, "N is too large"],
    [plant, { N: [[1, 2]] }, "N must be 2 by 1"],
    [plant, { R: undefined }, '"R" is missing'],
    [plant, { period: -1 }, "must be above 0"],
    [{ ...plant, period: 1 }, { period: 0.1 }, "sampled every 1 s already"],
    [{ ...plant, dt: 0.1 }, {}, 'Its sample time is called "period"'],
    [{ ...plant, period: -1 }, {}, "the period must be"],
  ])("refuses %j with %j", (model, options, message) =>
    expect(() => lqr(model, { ...weights, ...options })).toThrow(message),
  );

  it("refuses a period as a third argument", () =>
    expect(() => lqr(plant, weights, 0.1)).toThrow("one object of options"));

  it("is not alone in refusing a sample time by another name", () => {
    expect(() => place({ ...plant, Ts: 0.1 }, [exp(-1), exp(-2)])).toThrow('called "period"');
    expect(() => margins({ ...ratio([1], [1]), sampleTime: 0.1 })).toThrow('called "period"');
  });
});
