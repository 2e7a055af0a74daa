import { count, ModelError } from "@loopwire/core";
import { Matrix } from "ml-matrix";
import { crossoversOf } from "./crossovers.ts";
import { responder } from "./frequency-response.ts";
import { type LinearModel, singleChannel } from "./linear-model.ts";
import { unstablePolesByNyquist } from "./nyquist.ts";
import { degrees } from "./phase.ts";
import { inSPlane } from "./poles.ts";
import { type Stability, stabilityOf } from "./stability.ts";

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

export interface LoopAnalysis {
  readonly margins: Omit<Margins, "isStable">;
  /** Absent if the closed loop has no solution, as with D = −1. */
  readonly closed?: Stability;
  /** Why its poles are no verdict. */
  readonly noVerdict?: string;
}

/** Of the loop closed by u = −y, which must have a solution. */
export function closedLoopStability(model: LinearModel): Stability {
  const { A, B, C, D } = singleChannel(model);
  if (A.rows === 0) return stabilityOf(model);
  const feedback = B.mmul(C).div(1 + D.get(0, 0));
  const sizes = Matrix.abs(A).add(Matrix.abs(feedback));
  return stabilityOf({ A: A.sub(feedback).to2DArray(), period: model.period }, sizes.to2DArray());
}

export function analyzeLoop(loop: LinearModel & { readonly noVerdict?: string }): LoopAnalysis {
  const at = responder(loop);
  const { period } = loop;
  const open = stabilityOf(loop);
  const closed = loop.D[0]![0] === -1 ? undefined : closedLoopStability(loop);
  const crossovers = crossoversOf(loop, [...open.poles, ...(closed?.poles ?? [])]);
  const nearest = (
    found: readonly (readonly [margin: number, omega: number])[],
    size: (margin: number) => number,
  ): readonly [number, number?] =>
    found.toSorted((a, b) => Math.abs(size(a[0])) - Math.abs(size(b[0])))[0] ?? [Infinity];

  // The response is real at 0 and at the Nyquist frequency too. A change of side across a pole or a zero is no crossing.
  const isPole = (omega: number): boolean =>
    open.onBoundary.some((pole) => Math.abs(inSPlane(pole, period).im - omega) <= 1e-7 * omega);
  const onAxis = [0, ...crossovers.phase, ...(period ? [Math.PI / period] : [])].flatMap((omega) => {
    const { re, im } = at(omega);
    return re < -1e-12 && re > -1e12 && Math.abs(im) < -1e-6 * re && !isPole(omega) ? [[-1 / re, omega] as const] : [];
  });
  const onCircle = crossovers.gain.map((omega) => {
    const { re, im } = at(omega);
    return [degrees(Math.atan2(0 - im, -re)), omega] as const;
  });
  const [gainMargin, phaseCrossover] = nearest(onAxis, Math.log);
  const [phaseMargin, gainCrossover] = nearest(onCircle, Number);
  const margins = { gainMargin, phaseMargin, phaseCrossover, gainCrossover };
  if (loop.noVerdict || !closed) return { margins, closed, noVerdict: loop.noVerdict };

  const encircled = unstablePolesByNyquist(loop, open, closed, crossovers);
  if (encircled === closed.beyond.length) return { margins, closed };
  const disagreement = `The closed loop has ${count(closed.beyond.length, "unstable pole")} by its eigenvalues, but ${encircled} by the Nyquist criterion.`;
  return {
    margins,
    closed,
    noVerdict: `${disagreement} The model is too ill-conditioned to tell: leave out its fastest or its least damped modes.`,
  };
}

/**
 * The stability margins of a loop gain under negative feedback. The verdict comes from the closed loop's poles, and is
 * checked against the Nyquist criterion. Where there can be none, this throws, with the reason.
 */
export function margins(loop: LinearModel): Margins {
  const { margins, closed, noVerdict } = analyzeLoop(loop);
  if (noVerdict) throw new ModelError(`there is no verdict on stability. ${noVerdict}`);
  return { ...margins, isStable: closed?.verdict === "stable" };
}
