// The robot under the smooth law, written straight from its equations, with none of the engine's code.
// Derivatives come from arithmetic on Taylor series, where the engine differentiates a graph.

/** The first five Taylor coefficients of a function of time. */
export type Series = number[];

const ORDERS = [0, 1, 2, 3, 4];
export const fixed = (value: number): Series => [value, 0, 0, 0, 0];
export const plus = (a: Series, b: Series) => a.map((term, i) => term + b[i]);
export const scaled = (k: number, a: Series) => a.map((term) => k * term);
const convolve = (a: Series, b: Series, n: number, from: number, to: number) => {
  let total = 0;
  for (let i = from; i <= to; i++) total += a[i] * b[n - i];
  return total;
};
export const times = (a: Series, b: Series) => ORDERS.map((n) => convolve(a, b, n, 0, n));
const over = (a: Series, b: Series) =>
  ORDERS.reduce((q, n) => [...q, (a[n] - convolve(q, b, n, 0, n - 1)) / b[0]], [] as Series);
const root = (a: Series) =>
  ORDERS.slice(1).reduce((s, n) => [...s, (a[n] - convolve(s, s, n, 1, n - 1)) / (2 * s[0])], [Math.sqrt(a[0])]);
const rate = (a: Series) => ORDERS.map((n) => (n + 1) * (a[n + 1] ?? 0));
/** sin(w t + phase) */
export const wave = (w: number, phase: number, t: number) =>
  ORDERS.map((n) => (w ** n * Math.sin(w * t + phase + (n * Math.PI) / 2)) / [1, 1, 2, 6, 24][n]);

export function smoothLaw(p, path: (t: number) => [Series, Series], step: number, steps: number) {
  const m = p.mc + 2 * p.mw;
  const I = p.mc * p.d ** 2 + 2 * p.mw * p.b ** 2 + p.Ic + 2 * p.Im;
  const g = p.r ** 2 / (4 * p.b ** 2);
  const [h1, h2] = [g * (m * p.b ** 2 + I) + p.Iw, g * (m * p.b ** 2 - I)];
  const Q = [p.Q1, p.Q2, p.Q3];
  const load = [p.loadR, p.loadL];
  const both = <T>(f: (j: number) => T) => [f(0), f(1)];
  const line = (value: number, slope: number) => [value, slope, 0, 0, 0];

  function wheelSpeeds(t: number) {
    const [x1, y1] = path(t).map(rate);
    const squared = plus(times(x1, x1), times(y1, y1));
    const omega = over(plus(times(x1, rate(y1)), scaled(-1, times(y1, rate(x1)))), squared);
    return both((j) => scaled(1 / p.r, plus(root(squared), scaled(j ? -p.b : p.b, omega))));
  }

  function evaluate(t: number, x: number[]) {
    const [q1, q2, v, q1d, W] = [x.slice(3, 5), x.slice(5, 7), x.slice(7, 9), x.slice(9, 11), x.slice(11)];
    const q2d = wheelSpeeds(t);
    const wanted = (j: number, speed: Series) => {
      const e1 = line(q1[j] - q1d[j], q2[j] - q2d[j][0]);
      const e2 = plus(plus(speed, scaled(p.K1, e1)), scaled(-1, q2d[j]));
      return plus(plus(rate(q2d[j]), scaled(p.K1 ** 2, e1)), scaled(-(p.K1 + p.K2), e2));
    };
    const speeds = both((j) => line(q2[j], wanted(j, fixed(q2[j]))[0]));
    const a = both((j) => wanted(j, speeds[j]));
    const omega = scaled(p.r / (2 * p.b), plus(speeds[0], scaled(-1, speeds[1])));
    const c = scaled((p.r ** 2 * p.mc * p.d) / (2 * p.b), omega);
    const C = [times(c, speeds[1]), scaled(-1, times(c, speeds[0]))];
    const vd = both((j) => plus(C[j], plus(scaled(h1, a[j]), scaled(h2, a[1 - j]))));
    const e3 = both((j) => v[j] - vd[j][0]);
    const phi = both((j) => [vd[j][0], q2[j], vd[j][1]]);
    const u = both((j) => phi[j].reduce((total, term, i) => total + term * W[3 * j + i], -p.K * e3[j]));
    const net = both((j) => v[j] - C[j][0] + load[j]);
    const forward = (p.r * (q2[0] + q2[1])) / 2;
    const rates = [
      forward * Math.cos(x[2]),
      forward * Math.sin(x[2]),
      omega[0],
      ...q2,
      ...both((j) => (h1 * net[j] - h2 * net[1 - j]) / (h1 ** 2 - h2 ** 2)),
      ...both((j) => (-p.R * v[j] - p.k ** 2 * q2[j] + p.k * u[j]) / p.L),
      ...both((j) => q2d[j][0]),
      ...both((j) => Q.map((gain, i) => -gain * (phi[j][i] * e3[j] + p.sigma * W[3 * j + i]))).flat(),
    ];
    return { rates, u };
  }

  const [x0, y0] = path(0);
  let x = [x0[0], y0[0], Math.atan2(y0[1], x0[1]), 0, 0, ...wheelSpeeds(0).map((q) => q[0]), ...Array(10).fill(0)];
  for (let n = 0; n < steps; n++) {
    const slope = (part: number, k?: number[]) =>
      evaluate((n + part) * step, k ? x.map((value, i) => value + part * step * k[i]) : x).rates;
    const k1 = slope(0);
    const k2 = slope(0.5, k1);
    const k3 = slope(0.5, k2);
    const k4 = slope(1, k3);
    x = x.map((value, i) => value + (step / 6) * (k1[i] + 2 * k2[i] + 2 * k3[i] + k4[i]));
  }
  return [...x, ...evaluate(steps * step, x).u];
}
