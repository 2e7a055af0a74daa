import { LuDecomposition, Matrix } from "ml-matrix";
import { bisect } from "./bisect.ts";
import { type Complex, joined, type LinearModel, singleChannel } from "./linear-model.ts";
import { eigenvalues, inSPlane, isStable, poles } from "./poles.ts";

const POINTS_PER_DECADE = 60;

const degrees = (radians: number): number => (radians * 180) / Math.PI;
const magnitudeOf = ({ re, im }: Complex): number => Math.hypot(re, im);

/** C (sI − A)⁻¹ B + D at s = iω, or at z = exp(iω period). It is infinite on a pole. */
function responder(model: LinearModel): (omega: number) => Complex {
  const { A, B, C, D } = singleChannel(model);
  const n = A.rows;
  return (omega) => {
    if (n === 0) return { re: D.get(0, 0), im: 0 };
    const [re, im] = model.period ? [Math.cos(omega * model.period), Math.sin(omega * model.period)] : [0, omega];
    const real = Matrix.eye(n, n, re).sub(A);
    const lu = new LuDecomposition(
      joined([
        [real, Matrix.eye(n, n, -im)],
        [Matrix.eye(n, n, im), real],
      ]),
    );
    if (lu.isSingular()) return { re: Infinity, im: 0 };
    const x = lu.solve(joined([[B], [new Matrix(n, 1)]])).getColumn(0);
    const through = (offset: number): number => C.getRow(0).reduce((sum, c, i) => sum + c * x[offset + i]!, 0);
    return { re: through(0) + D.get(0, 0), im: through(n) };
  };
}

/** The poles of the loop closed by u = −y. */
function closedLoopPoles(model: LinearModel): Complex[] {
  const { A, B, C, D } = singleChannel(model);
  return A.rows === 0 || D.get(0, 0) === -1 ? [] : eigenvalues(Matrix.sub(A, B.mmul(C).div(1 + D.get(0, 0))));
}

/** In rad/s: even steps in the logarithm, some decades beyond the modes, and closer ones across each resonance. */
function gridAround(modes: readonly Complex[], period: number | undefined, decades: number): number[] {
  const inS = modes.map((mode) => inSPlane(mode, period)).filter((mode) => Number.isFinite(mode.re));
  const fastest = Math.max(0, ...inS.map(magnitudeOf)) || 1;
  const corners = inS.map(magnitudeOf).filter((corner) => corner > 1e-9 * fastest);
  const high = period ? Math.PI / period : fastest * 10 ** decades;
  const low = Math.min(fastest, high, ...corners) / 10 ** decades;
  const steps = Math.ceil(POINTS_PER_DECADE * Math.log10(high / low));
  const even = Array.from({ length: steps + 1 }, (_, i) => (i === steps ? high : low * (high / low) ** (i / steps)));
  const near = inS.flatMap(({ re, im }) =>
    [-8, -4, -2, -1, -0.5, -0.1, 0.1, 0.5, 1, 2, 4, 8].map((k) => im + k * Math.max(Math.abs(re), 1e-6 * im)),
  );
  return [...new Set([...even, ...near.filter((omega) => omega > low && omega < high)])].sort((a, b) => a - b);
}

export interface Bode {
  /** In rad/s. */
  readonly frequencies: readonly number[];
  /** As ratios. */
  readonly gains: readonly number[];
  /** In degrees, followed up from the lowest frequencies without jumps of 360. */
  readonly phases: readonly number[];
}

/** The frequency response of a model with one input and one output. */
export function bode(model: LinearModel, frequencies?: readonly number[]): Bode {
  const grid = gridAround(poles(model), model.period, 2);
  frequencies ??= grid;
  const at = responder(model);
  // Each integrator starts the phase 90° lower, which the slope of the gain shows.
  const [first, second] = grid as [number, number];
  const slope = Math.log(magnitudeOf(at(second)) / magnitudeOf(at(first))) / Math.log(second / first);
  let last = 90 * Math.round(Number.isFinite(slope) ? slope : 0) - 1;
  // The phase is followed up the grid, so that its whole turns do not depend on which frequencies are wanted.
  const highest = frequencies.reduce((most, omega) => Math.max(most, omega), 0);
  const way = [...new Set([...grid.filter((omega) => omega < highest), ...frequencies])].sort((a, b) => a - b);
  const points = new Map(
    way.map((omega) => {
      const value = at(omega);
      const wrapped = degrees(Math.atan2(value.im, value.re));
      const [gain, phase] = [magnitudeOf(value), wrapped + 360 * Math.round((last - wrapped) / 360)];
      // On a pole or a zero there is no phase to follow.
      if (gain > 0 && gain < Infinity) last = phase;
      return [omega, { gain, phase }];
    }),
  );
  const found = frequencies.map((omega) => points.get(omega)!);
  return { frequencies, gains: found.map(({ gain }) => gain), phases: found.map(({ phase }) => phase) };
}

export interface Margins {
  /** The factor on the loop's gain, nearest to 1, that puts it on the edge. Below 1 it is a fall. Infinity if there is none. */
  readonly gainMargin: number;
  /** The smallest, in degrees. Infinity if the gain never crosses 1. */
  readonly phaseMargin: number;
  /** Where each is met, in rad/s. */
  readonly phaseCrossover?: number;
  readonly gainCrossover?: number;
  /** Of the loop closed by u = −y. Margins alone do not tell, if the open loop is unstable. */
  readonly isStable: boolean;
}

/** The stability margins of a loop gain under negative feedback. */
export function margins(loop: LinearModel): Margins {
  const at = responder(loop);
  const closed = closedLoopPoles(loop);
  const grid = gridAround([...poles(loop), ...closed], loop.period, 3);
  const values = grid.map(at);
  const crossings = (side: (value: Complex) => boolean): number[] =>
    grid.slice(1).flatMap((high, i) => {
      const first = side(values[i]!);
      return first === side(values[i + 1]!) ? [] : bisect(grid[i]!, high, (omega) => side(at(omega)) === first);
    });
  const nearest = (
    found: readonly (readonly [margin: number, omega: number])[],
    size: (margin: number) => number,
  ): readonly [number, number?] =>
    found.toSorted((a, b) => Math.abs(size(a[0])) - Math.abs(size(b[0])))[0] ?? [Infinity];

  // The response is real at 0 and at the Nyquist frequency too. A change of side across a pole is no crossing.
  const onAxis = [0, ...crossings(({ im }) => im > 0), ...(loop.period ? [Math.PI / loop.period] : [])].flatMap(
    (omega) => {
      const { re, im } = at(omega);
      return re < -1e-12 && re > -1e12 && Math.abs(im) < -1e-6 * re ? [[-1 / re, omega] as const] : [];
    },
  );
  const onCircle = crossings((value) => magnitudeOf(value) > 1).map(
    (omega) => [degrees(Math.atan2(-at(omega).im, -at(omega).re)), omega] as const,
  );
  const [gainMargin, phaseCrossover] = nearest(onAxis, Math.log);
  const [phaseMargin, gainCrossover] = nearest(onCircle, Number);
  return { gainMargin, phaseMargin, phaseCrossover, gainCrossover, isStable: isStable(closed, loop.period) };
}
