import type { Complex, Rows } from "./linear-model.ts";

export interface ComplexVector {
  readonly re: Float64Array;
  readonly im: Float64Array;
}

/** Solves (s I − A) x = b for a complex s, by Gaussian elimination with scaled partial pivoting. Zeros are skipped, so a sparse A is cheap. */
export class Resolvent {
  readonly isSingular: boolean = false;
  readonly #A: Rows;
  readonly #s: Complex;
  /** The rows of L and U. */
  readonly #re: Float64Array[];
  readonly #im: Float64Array[];
  readonly #order: number[];

  constructor(A: Rows, s: Complex) {
    const n = A.length;
    const re = (this.#re = A.map((row, i) => Float64Array.from(row, (value, j) => (i === j ? s.re : 0) - value)));
    const im = (this.#im = A.map((_, i) => new Float64Array(n).fill(s.im, i, i + 1)));
    const order = (this.#order = [...A.keys()]);
    const scales = re.map((row) => row.reduce((most, value) => Math.max(most, Math.abs(value)), Math.abs(s.im)) || 1);
    [this.#A, this.#s] = [A, s];
    for (let k = 0; k < n; k++) {
      let [best, largest] = [k, 0];
      for (let i = k; i < n; i++) {
        const size = (Math.abs(re[i]![k]!) + Math.abs(im[i]![k]!)) / scales[order[i]!]!;
        if (size > largest) [best, largest] = [i, size];
      }
      if (largest === 0) {
        this.isSingular = true;
        return;
      }
      for (const list of [re, im, order] as unknown[][]) [list[k], list[best]] = [list[best], list[k]];
      const [topRe, topIm] = [re[k]!, im[k]!];
      for (let i = k + 1; i < n; i++) {
        const rowRe = re[i]!;
        const rowIm = im[i]!;
        if (rowRe[k] === 0 && rowIm[k] === 0) continue;
        const { re: a, im: b } = divide(rowRe[k]!, rowIm[k]!, topRe[k]!, topIm[k]!);
        rowRe[k] = a;
        rowIm[k] = b;
        for (let j = k + 1; j < n; j++) {
          rowRe[j]! -= a * topRe[j]! - b * topIm[j]!;
          rowIm[j]! -= a * topIm[j]! + b * topRe[j]!;
        }
      }
    }
  }

  solve(b: ComplexVector): ComplexVector {
    const n = this.#order.length;
    const [re, im] = [b.re, b.im].map((part) => Float64Array.from(this.#order, (i) => part[i]!)) as [
      Float64Array,
      Float64Array,
    ];
    const eliminate = (i: number, first: number, end: number): void => {
      const [rowRe, rowIm] = [this.#re[i]!, this.#im[i]!];
      for (let j = first; j < end; j++) {
        re[i]! -= rowRe[j]! * re[j]! - rowIm[j]! * im[j]!;
        im[i]! -= rowRe[j]! * im[j]! + rowIm[j]! * re[j]!;
      }
    };
    for (let i = 0; i < n; i++) eliminate(i, 0, i);
    for (let i = n - 1; i >= 0; i--) {
      eliminate(i, i + 1, n);
      ({ re: re[i], im: im[i] } = divide(re[i]!, im[i]!, this.#re[i]![i]!, this.#im[i]![i]!));
    }
    return { re, im };
  }

  /** Solving again for the residual keeps the small elements of x accurate. */
  solveRefined(b: ComplexVector): ComplexVector {
    const x = this.solve(b);
    const s = this.#s;
    for (let pass = 0; pass < 2; pass++) {
      const residual = { re: b.re.slice(), im: b.im.slice() };
      this.#A.forEach((row, i) => {
        let [re, im] = [s.im * x.im[i]!, -s.im * x.re[i]!];
        for (let j = 0; j < row.length; j++) {
          const entry = i === j ? row[j]! - s.re : row[j]!;
          re += entry * x.re[j]!;
          im += entry * x.im[j]!;
        }
        residual.re[i]! += re;
        residual.im[i]! += im;
      });
      const { re, im } = this.solve(residual);
      re.forEach((change, i) => (x.re[i]! += change));
      im.forEach((change, i) => (x.im[i]! += change));
    }
    return x;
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
