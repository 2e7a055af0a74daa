import { CONVERGED, MAX_HALVINGS, MAX_ITERATIONS, MAX_SWEEPS, RESTARTS, ROUNDING_NOISE } from "../solve/thresholds.ts";
import { solveDense } from "./dense.ts";

const largestOf = (values: Float64Array): number => {
  let largest = 0;
  for (let i = 0; i < values.length; i++) largest = Math.max(largest, Math.abs(values[i]!));
  return largest;
};

/** Newton's method for n equations, with its steps shortened until they lower the residual, and bisection where it fails. */
export class Newton {
  /** The unknowns. `evaluate` reads them, and writes n rows of [Jacobian | residual], then the residuals' scale. */
  readonly #z: Float64Array;
  readonly #rows: Float64Array;
  readonly #evaluate: () => void;
  readonly #step: Float64Array;
  readonly #from: Float64Array;

  constructor(z: Float64Array, rows: Float64Array, evaluate: () => void) {
    [this.#z, this.#rows, this.#evaluate] = [z, rows, evaluate];
    this.#step = new Float64Array(z.length);
    this.#from = new Float64Array(z.length);
  }

  /** Leaves a root in the unknowns, or NaN. The guess is in `memory`, from `at` on. */
  solve(memory: Float64Array, at: number): void {
    const z = this.#z;
    this.#guess(memory, at, 0);
    if (this.#descend(true)) return;
    // A limit or a root has slopes that mislead. Each equation in turn is then solved for its own unknown.
    this.#guess(memory, at, 0);
    for (let sweep = 0; sweep < MAX_SWEEPS; sweep++) {
      const before = z.slice();
      const isEachSolved = before.map((_, i) => Number(this.#bisect(i))).every(Boolean);
      const isStill = z.length === 1 || z.every((value, i) => Math.abs(value - before[i]!) <= 1e-12 * Math.abs(value));
      if (isStill && isEachSolved) return;
      if (isStill) break;
      before.set(z);
      if (this.#descend(false)) return;
      z.set(before);
    }
    for (const shift of RESTARTS) {
      this.#guess(memory, at, shift);
      if (this.#descend(false)) return;
    }
    z.fill(NaN);
  }

  #guess(memory: Float64Array, at: number, shift: number): void {
    for (let i = 0; i < this.#z.length; i++) this.#z[i] = (memory[at + i]! || 0) + shift * (1 + i / 7);
  }

  #residual(): number {
    const n = this.#z.length;
    this.#evaluate();
    let sum = 0;
    for (let i = 0; i < n; i++) sum += this.#rows[i * (n + 1) + n]! ** 2;
    return Math.sqrt(sum);
  }

  /** Far from the guess, a residual that is 0 with no slope has only underflowed. */
  #descend(isFromGuess: boolean): boolean {
    const [z, step, from] = [this.#z, this.#step, this.#from];
    let residual = this.#residual();
    for (let iteration = 0, lastLength = Infinity; iteration < MAX_ITERATIONS && residual < Infinity; iteration++) {
      if (residual === 0 && (isFromGuess || iteration > 0)) return true;
      const isSmall = residual <= ROUNDING_NOISE * this.#rows[this.#rows.length - 1]!;
      const isRegular = solveDense(this.#rows, step);
      const length = largestOf(step);
      // A residual that fades while the steps stay long is running off along an asymptote.
      if (
        isSmall &&
        (length > 1e-4 * largestOf(z) ? length > 0.9 * lastLength : !isRegular && !isFromGuess && iteration === 0)
      )
        return false;
      lastLength = length;
      from.set(z);
      let isLast = isRegular && isSmall;
      for (let i = 0; i < z.length; i++) isLast &&= Math.abs(step[i]!) <= CONVERGED * Math.abs(z[i]!);

      const before = residual;
      for (let halvings = 0; !(residual < before); halvings++) {
        if (halvings === (isSmall ? 1 : MAX_HALVINGS)) {
          z.set(from);
          return isSmall && length <= 1e-4 * largestOf(z) + 1e-12;
        }
        for (let i = 0; i < z.length; i++) z[i] = from[i]! - step[i]! / 2 ** halvings;
        if (isLast) return true;
        residual = this.#residual();
      }
    }
    return false;
  }

  /** Moves one unknown to the nearest change of sign in its equation. Returns whether that is a root, and not a jump. */
  #bisect(i: number): boolean {
    const z = this.#z;
    const start = z[i]!;
    const at = (value: number): number => {
      z[i] = value;
      this.#evaluate();
      return this.#rows[i * (z.length + 1) + z.length]!;
    };
    const atStart = at(start);
    if (atStart === 0) return true;
    const ends = [1, -1].map((way) => ({ way, inner: start, atInner: atStart }));
    for (let reach = 1e-6 * (1 + Math.abs(start)); reach < 1e15; reach *= 3) {
      for (const end of ends) {
        let { inner, atInner } = end;
        let outer = (end.inner = start + end.way * reach);
        let atOuter = (end.atInner = at(outer));
        // A root may lie just inside the edge of a formula's domain.
        if (Number.isNaN(atInner)) [inner, atInner, outer, atOuter] = [outer, atOuter, inner, atInner];
        if (Number.isNaN(atInner) || Math.sign(atInner) * Math.sign(atOuter) >= 0) continue;
        const size = Math.max(...[atInner, atOuter].filter(Number.isFinite).map(Math.abs));
        for (let middle; (middle = (inner + outer) / 2) !== inner && middle !== outer;) {
          const atMiddle = at(middle);
          if (Math.sign(atMiddle) === Math.sign(atInner)) [inner, atInner] = [middle, atMiddle];
          else [outer, atOuter] = [middle, atMiddle];
        }
        const least = Math.abs(at(Math.abs(atOuter) < Math.abs(atInner) ? outer : inner));
        if (least <= size && least <= 1e-6 * Math.max(Math.min(size, 1), this.#rows.at(-1)!) + 1e-9) return true;
      }
    }
    z[i] = start;
    return false;
  }
}
