import { Matrix } from "ml-matrix";
import { bisect } from "./bisect.ts";
import { gridAround } from "./frequency-grid.ts";
import { responder } from "./frequency-response.ts";
import { type Complex, type LinearModel, magnitudeOf, singleChannel } from "./linear-model.ts";
import { degrees } from "./phase.ts";
import { eigenvalues, isStable } from "./poles.ts";

export interface Margins {
  /** The factor on the loop's gain, nearest to 1, that puts it on the edge. Below 1 it is a fall. Infinity if there is none. */
  readonly gainMargin: number;
  /** The one nearest to 0, in degrees. Infinity if the gain never crosses 1. */
  readonly phaseMargin: number;
  /** Where each is met, in rad/s. */
  readonly phaseCrossover?: number;
  readonly gainCrossover?: number;
  /** Of the loop closed by u = −y. Margins alone do not tell, if the open loop is unstable. */
  readonly isStable: boolean;
}

/** The poles of the loop closed by u = −y. */
function closedLoopPoles(model: LinearModel): Complex[] {
  const { A, B, C, D } = singleChannel(model);
  return A.rows === 0 || D.get(0, 0) === -1 ? [] : eigenvalues(Matrix.sub(A, B.mmul(C).div(1 + D.get(0, 0))));
}

/** The stability margins of a loop gain under negative feedback. */
export function margins(loop: LinearModel): Margins {
  const at = responder(loop);
  const closed = closedLoopPoles(loop);
  const grid = gridAround(loop, 3, closed);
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
  // With D = −1 the closed loop has no solution.
  const isSound = loop.D[0]![0] !== -1 && isStable(closed, loop.period);
  return { gainMargin, phaseMargin, phaseCrossover, gainCrossover, isStable: isSound };
}
