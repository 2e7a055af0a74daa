import fc from "fast-check";
import { inverse, Matrix } from "ml-matrix";
import { describe, expect, it } from "vitest";
import { eigenvalues } from "./eigenvalues.ts";
import { qrEigenvalues } from "./qr-iteration.ts";
import { leastSquares, singularValues } from "./singular-values.ts";

const cyclic = (n) => Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => +(j === (i + 1) % n)));
const distance = (found, { re, im }) => Math.min(...found.map((one) => Math.hypot(one.re - re, one.im - im)));
const integers = (most, rows, columns = rows) =>
  fc.array(fc.array(fc.integer({ min: -most, max: most }), { minLength: columns, maxLength: columns }), {
    minLength: rows,
    maxLength: rows,
  });

describe("eigenvalues", () => {
  it.each([2, 3, 4, 5, 8, 33])("of a cyclic permutation of %i are the roots of unity", (n) => {
    const found = eigenvalues(new Matrix(cyclic(n)));
    for (let k = 0; k < n; k++)
      expect(
        distance(found, { re: Math.cos((2 * Math.PI * k) / n), im: Math.sin((2 * Math.PI * k) / n) }),
      ).toBeLessThan(1e-13);
  });

  it.each([3, 4, 9, 40])("of a lossless chain of %i are 2i cos(kπ / (n + 1))", (n) => {
    const A = Array.from({ length: n }, (_, i) =>
      Array.from({ length: n }, (_, j) => (Math.abs(i - j) === 1 ? i - j : 0)),
    );
    const found = eigenvalues(new Matrix(A));
    for (let k = 1; k <= n; k++)
      expect(distance(found, { re: 0, im: 2 * Math.cos((k * Math.PI) / (n + 1)) })).toBeLessThan(1e-13);
  });

  // Matrices of −1, 0 and 1 are the ones on which shifts repeat. Newton's identities: the sum of λᵏ is the trace of Aᵏ.
  it("of small integer matrices have the power sums that the traces give", () => {
    fc.assert(
      fc.property(
        fc.integer({ min: 1, max: 7 }).chain((n) => integers(1, n)),
        (rows) => {
          const A = new Matrix(rows);
          const found = eigenvalues(A);
          for (let k = 1, power = A; k <= A.rows; k++, power = power.mmul(A)) {
            const sum = found.reduce(
              (total, { re, im }) => total + Math.hypot(re, im) ** k * Math.cos(k * Math.atan2(im, re)),
              0,
            );
            expect(Math.abs(sum - power.trace())).toBeLessThan(1e-3 * (1 + Math.abs(power.trace())));
          }
        },
      ),
      { numRuns: 1500 },
    );
  });

  it.each([1e6, 1e9, 1e13, 1e18])("keep their digits beside a coupled pole at -%d", (fast) => {
    // With a fast actuator, s² + 0.003 s + 2e-6 = (s + 0.001)(s + 0.002) remains.
    const A = [
      [0, 1, 0],
      [0, 0, 1],
      [-2e-6 * fast, -0.003 * fast, -fast],
    ];
    for (const order of [
      [0, 1, 2],
      [2, 0, 1],
      [1, 2, 0],
    ]) {
      const found = eigenvalues(new Matrix(A).selection(order, order));
      expect(found[0].re / -0.001).toBeCloseTo(1, 7);
      expect(found[1].re / -0.002).toBeCloseTo(1, 7);
    }
  });

  it("end with an error at the limit of sweeps, and on NaN", () => {
    expect(() => qrEigenvalues(cyclic(4), 5)).toThrow("no eigenvalue in 5 sweeps");
    expect(() => eigenvalues(new Matrix(cyclic(3)).set(0, 0, NaN))).toThrow("not finite");
  });
});

describe("singular values", () => {
  it("give the matrix back, with orthonormal vectors, at any shape and rank", () => {
    const size = fc.integer({ min: 1, max: 6 });
    fc.assert(
      fc.property(
        fc.tuple(size, size).chain(([rows, columns]) => integers(1, rows, columns)),
        (rows) => {
          const { left, values, right } = singularValues(new Matrix(rows));
          expect(left.mmul(Matrix.diag(values)).mmul(right.transpose()).sub(rows).norm()).toBeLessThan(1e-13);
          expect(values).toEqual(values.toSorted((a, b) => b - a));
          const rank = values.filter((value) => value > 1e-10).length;
          for (const vectors of rank > 0 ? [left, right] : []) {
            const products = vectors
              .transpose()
              .mmul(vectors)
              .subMatrix(0, rank - 1, 0, rank - 1);
            expect(products.sub(Matrix.eye(rank)).norm()).toBeLessThan(1e-13);
          }
        },
      ),
      { numRuns: 500 },
    );
  });

  it("give the solution of least length, Mᵀ (M Mᵀ)⁻¹ b", () => {
    const [M, b] = [
      new Matrix([
        [1, 2, 3],
        [0, 1, -1],
      ]),
      Matrix.columnVector([1, 2]),
    ];
    const expected = M.transpose()
      .mmul(inverse(M.mmul(M.transpose())))
      .mmul(b);
    expect(leastSquares(M, b).sub(expected).norm()).toBeLessThan(1e-14);
  });

  it("end with an error at the limit of sweeps, and on NaN", () => {
    expect(() =>
      singularValues(
        new Matrix([
          [1, 2],
          [3, 4],
        ]),
        1,
      ),
    ).toThrow("did not converge in 1 sweeps");
    expect(() =>
      singularValues(
        new Matrix([
          [1, 2],
          [3, NaN],
        ]),
      ),
    ).toThrow("not finite");
  });
});
