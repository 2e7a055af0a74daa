import { type Complex, magnitudeOf, type Rows } from "./linear-model.ts";

export interface ComplexVector {
  readonly re: Float64Array;
  readonly im: Float64Array;
}

/** Solves (s I − A) x = b for a complex s, by Gaussian elimination with scaled partial pivoting. Zeros are skipped, so a sparse A is cheap. */
export class Resolvent {
  readonly isSingular: boolean = false;
  readonly #A: Rows;
  readonly #s: Complex;
  /** L and U, by rows, which stay in their places. */
  readonly #re: Float64Array;
  readonly #im: Float64Array;
  /** The row of each pivot, and for each row the columns outside which it is 0. */
  readonly #order: Int32Array;
  readonly #first: Int32Array;
  readonly #last: Int32Array;

  constructor(A: Rows, s: Complex) {
    const n = A.length;
    const re = (this.#re = new Float64Array(n * n));
    const im = (this.#im = new Float64Array(n * n));
    const order = (this.#order = Int32Array.from(A.keys()));
    const first = (this.#first = order.slice());
    const last = (this.#last = order.slice());
    const scales = new Float64Array(n);
    [this.#A, this.#s] = [A, s];
    for (let i = 0; i < n; i++) {
      const row = A[i]!;
      let scale = magnitudeOf(s);
      for (let j = 0; j < n; j++) {
        if (row[j] === 0) continue;
        re[i * n + j] = -row[j]!;
        scale = Math.max(scale, Math.abs(row[j]!));
        first[i] = Math.min(first[i]!, j);
        last[i] = Math.max(last[i]!, j);
      }
      re[i * n + i]! += s.re;
      im[i * n + i] = s.im;
      scales[i] = scale || 1;
    }

    for (let k = 0; k < n; k++) {
      let best = -1;
      for (let at = k, largest = 0; at < n; at++) {
        const i = order[at]!;
        if (first[i]! > k) continue;
        const size = (Math.abs(re[i * n + k]!) + Math.abs(im[i * n + k]!)) / scales[i]!;
        if (size > largest) [best, largest] = [at, size];
      }
      if (best < 0) {
        this.isSingular = true;
        return;
      }
      const pivot = order[best]!;
      order[best] = order[k]!;
      order[k] = pivot;
      const top = pivot * n;
      const end = last[pivot]!;
      for (let at = k + 1; at < n; at++) {
        const i = order[at]!;
        const row = i * n;
        if (first[i]! > k || (re[row + k] === 0 && im[row + k] === 0)) continue;
        const { re: a, im: b } = divide(re[row + k]!, im[row + k]!, re[top + k]!, im[top + k]!);
        re[row + k] = a;
        im[row + k] = b;
        last[i] = Math.max(last[i]!, end);
        for (let j = k + 1; j <= end; j++) {
          re[row + j]! -= a * re[top + j]! - b * im[top + j]!;
          im[row + j]! -= a * im[top + j]! + b * re[top + j]!;
        }
      }
    }
  }

  solve(b: ComplexVector): ComplexVector {
    const order = this.#order;
    const n = order.length;
    const x = { re: new Float64Array(n), im: new Float64Array(n) };
    for (let k = 0; k < n; k++) {
      x.re[k] = b.re[order[k]!]!;
      x.im[k] = b.im[order[k]!]!;
      this.#substitute(x, k, this.#first[order[k]!]!, k - 1);
    }
    for (let k = n - 1; k >= 0; k--) {
      this.#substitute(x, k, k + 1, this.#last[order[k]!]!);
      const pivot = order[k]! * n + k;
      ({ re: x.re[k], im: x.im[k] } = divide(x.re[k]!, x.im[k]!, this.#re[pivot]!, this.#im[pivot]!));
    }
    return x;
  }

  /** Solving again for the residual keeps the small elements of x accurate. */
  solveRefined(b: ComplexVector): ComplexVector {
    const x = this.solve(b);
    const [A, s, n] = [this.#A, this.#s, b.re.length];
    for (let pass = 0; pass < 2; pass++) {
      const residual = { re: b.re.slice(), im: b.im.slice() };
      for (let i = 0; i < n; i++) {
        const row = A[i]!;
        let re = s.im * x.im[i]!;
        let im = -s.im * x.re[i]!;
        for (let j = this.#first[i]!; j <= this.#last[i]!; j++) {
          const entry = i === j ? row[j]! - s.re : row[j]!;
          re += entry * x.re[j]!;
          im += entry * x.im[j]!;
        }
        residual.re[i]! += re;
        residual.im[i]! += im;
      }
      const { re, im } = this.solve(residual);
      for (let i = 0; i < n; i++) {
        x.re[i]! += re[i]!;
        x.im[i]! += im[i]!;
      }
    }
    return x;
  }

  /** Takes the columns `from` to `to` of the k-th pivot's row, times x, from x[k]. */
  #substitute(x: ComplexVector, k: number, from: number, to: number): void {
    const re = this.#re;
    const im = this.#im;
    const row = this.#order[k]! * x.re.length;
    for (let j = from; j <= to; j++) {
      x.re[k]! -= re[row + j]! * x.re[j]! - im[row + j]! * x.im[j]!;
      x.im[k]! -= re[row + j]! * x.im[j]! + im[row + j]! * x.re[j]!;
    }
  }
}

export const realVector = (values: readonly number[]): ComplexVector => ({
  re: Float64Array.from(values),
  im: new Float64Array(values.length),
});

/** (a + b i) / (c + d i), by Smith's rule, which does not overflow. */
function divide(a: number, b: number, c: number, d: number): Complex {
  const isReal = Math.abs(c) >= Math.abs(d);
  const ratio = isReal ? d / c : c / d;
  const below = isReal ? c + d * ratio : d + c * ratio;
  return isReal
    ? { re: (a + b * ratio) / below, im: (b - a * ratio) / below }
    : { re: (a * ratio + b) / below, im: (b * ratio - a) / below };
}
