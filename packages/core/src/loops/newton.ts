import { solveDense } from "./dense.ts";

const MAX_ITERATIONS = 60;
const MAX_HALVINGS = 40;
/** A step this small beside its unknown is the last: the next would be below rounding. */
const CONVERGED = 1e-14;
/** Where no step lowers the residual any more, it must be this small beside the terms that it is made of. */
const ROUNDING_NOISE = 1e-11;
/** Where to start again, added to the guess, if the search from the guess fails. */
const RESTARTS = [0, 1, -1, 0.01, -0.01, 10, -10, 1e3, -1e3];

/** Newton's method for n equations, with its steps shortened until they lower the residual. */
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
    for (const shift of RESTARTS) {
      for (let i = 0; i < z.length; i++) z[i] = (memory[at + i]! || 0) + shift * (1 + i / 7);
      if (this.#descend()) return;
    }
    z.fill(NaN);
  }

  #residual(): number {
    const n = this.#z.length;
    this.#evaluate();
    let sum = 0;
    for (let i = 0; i < n; i++) sum += this.#rows[i * (n + 1) + n]! ** 2;
    return Math.sqrt(sum);
  }

  #descend(): boolean {
    const [z, step, from] = [this.#z, this.#step, this.#from];
    let residual = this.#residual();
    for (let iteration = 0; iteration < MAX_ITERATIONS && residual < Infinity; iteration++) {
      if (residual === 0) return true;
      const isSmall = residual <= ROUNDING_NOISE * this.#rows.at(-1)!;
      const isRegular = solveDense(this.#rows, step);
      from.set(z);
      let isLast = isRegular && isSmall;
      for (let i = 0; i < z.length; i++) isLast &&= Math.abs(step[i]!) <= CONVERGED * Math.abs(z[i]!);

      const before = residual;
      for (let halvings = 0; !(residual < before); halvings++) {
        if (halvings === (isSmall ? 1 : MAX_HALVINGS)) return (z.set(from), isSmall);
        for (let i = 0; i < z.length; i++) z[i] = from[i]! - step[i]! / 2 ** halvings;
        if (isLast) return true;
        residual = this.#residual();
      }
    }
    return residual < Infinity && residual <= ROUNDING_NOISE * this.#rows.at(-1)!;
  }
}
