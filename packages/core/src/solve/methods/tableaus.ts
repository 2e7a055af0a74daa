/** An explicit Runge-Kutta method: stage i + 1 is taken at t + c[i + 1] h, with the weights a[i]; b gives the step. */
export interface Tableau {
  readonly a: readonly (readonly number[])[];
  readonly b: readonly number[];
  readonly c: readonly number[];
}

/** The methods with a fixed step. */
export const TABLEAUS = {
  euler: { a: [], b: [1], c: [0] },
  heun: { a: [[1]], b: [1 / 2, 1 / 2], c: [0, 1] },
  rk4: { a: [[1 / 2], [0, 1 / 2], [0, 0, 1]], b: [1 / 6, 1 / 3, 1 / 3, 1 / 6], c: [0, 1 / 2, 1 / 2, 1] },
} satisfies Record<string, Tableau>;
