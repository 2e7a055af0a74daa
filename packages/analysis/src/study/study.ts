// One analysis from start to end, as the command line and the editor ask for it.
import { type AnyBlock, evaluateNumber, evaluateVector, ModelError, quote, tidy, withPlainSigns } from "@loopwire/core";
import { type Design, kalman, lqr } from "../design/optimal.ts";
import { place } from "../design/place.ts";
import { discretize } from "../linear/discretize.ts";
import { type Bode, bode } from "../linear/bode.ts";
import { type Margins, margins } from "../linear/margins.ts";
import type { Complex, LinearModel, Rows } from "../linear/linear-model.ts";
import { statesOnPath, withStates } from "../linear/on-path.ts";
import { isStable, poles } from "../linear/poles.ts";
import { type StepResponse, stepResponse } from "../linear/step.ts";
import { type Linearization, linearize, loopGain } from "../model/linearize.ts";
import type { OperatingPoint } from "../model/operating-point.ts";

export interface Question {
  readonly from?: readonly string[];
  readonly to?: readonly string[];
  readonly open?: readonly string[];
  /** A signal at which to take the loop gain, in place of `from` and `to`. */
  readonly loop?: string;
  /** Discretises the model first. In s. */
  readonly period?: number;
  /** Diagonals, as typed: "Q1, Q2; R". */
  readonly lqr?: string;
  readonly kalman?: string;
  /** Poles, as typed: "-1, -2+3i". A complex one brings its conjugate. */
  readonly place?: string;
}

export interface Study {
  readonly point: OperatingPoint;
  readonly model: Linearization;
  readonly poles: readonly Complex[];
  readonly isStable: boolean;
  readonly responses: readonly {
    readonly from: string;
    readonly to: string;
    readonly bode: Bode;
    readonly step?: StepResponse;
  }[];
  readonly margins?: Margins;
  readonly lqr?: Design;
  readonly kalman?: Design;
  readonly placed?: Rows;
}

const MAX_RESPONSES = 6;

export function study(block: AnyBlock, point: OperatingPoint, question: Question): Study {
  const { from, to, open, loop, period } = question;
  if (loop && (from || to))
    throw new ModelError("a loop gain starts and ends at its own signal, so it takes no from or to.");
  // State feedback may use a state that the chosen outputs do not show.
  const hasFeedback = Boolean(question.lqr || question.place);
  const options = { at: point, open, allStates: hasFeedback || Boolean(question.kalman) };
  const whole = loop ? loopGain(block, loop, options) : linearize(block, { ...options, from, to });
  const linear = question.kalman && !hasFeedback ? asShown(whole) : whole;
  const model = period === undefined ? linear : { ...linear, ...discretize(linear, period) };

  const pairs = model.outputs.flatMap((_, row) => model.inputs.map((_, column) => [row, column] as const));
  const responses = pairs.slice(0, MAX_RESPONSES).map(([row, column]) => {
    const one: LinearModel = {
      ...model,
      B: model.B.map((line) => [line[column]!]),
      C: [model.C[row]!],
      D: [[model.D[row]![column]!]],
    };
    return {
      from: model.inputs[column]!,
      to: model.outputs[row]!,
      bode: bode(one),
      step: loop ? undefined : stepResponse(one),
    };
  });
  const modes = poles(model);
  return {
    point,
    model,
    poles: modes,
    isStable: isStable(modes, model.period),
    responses,
    margins: loop ? margins(model) : undefined,
    lqr: question.lqr ? lqr(model, weightsIn(question.lqr)) : undefined,
    kalman: question.kalman ? kalman(model, weightsIn(question.kalman)) : undefined,
    placed: question.place ? place(model, polesIn(question.place)) : undefined,
  };
}

/** An estimator needs each state that the outputs show, though no input drives it, as none drives a bias. */
function asShown(model: Linearization): Linearization {
  const shown = statesOnPath({ ...model, B: model.A.map(() => [1]) });
  return { ...model, ...withStates(model, shown), states: shown.map((i) => model.states[i]!) };
}

function weightsIn(text: string): { Q: number | number[]; R: number | number[] } {
  const sides = text.split(";");
  if (sides.length !== 2)
    throw new ModelError(`${quote(text)} should be the diagonals of Q and R, such as "1, 10; 0.1".`);
  const [Q, R] = sides
    .map((side) => evaluateVector(`[${side}]`))
    .map((diagonal) => (diagonal.length === 1 ? diagonal[0]! : diagonal));
  return { Q: Q!, R: R! };
}

function polesIn(text: string): Complex[] {
  const typed = withPlainSigns(tidy(text))
    .split(",")
    .map((item) => {
      const [, re = item, sign = "+", im = "0"] =
        /^(.*[^eE])([-+±])\s*([\d.]+(?:e[-+]?\d+)?)\s*[ij]\s*$/.exec(item) ?? [];
      return { re: evaluateNumber(re), im: evaluateNumber(im), isLower: !"+±".includes(sign) };
    });
  const hasUpper = ({ re, im }: Complex): boolean =>
    typed.some((other) => other.re === re && other.im === im && !other.isLower);
  return typed
    .filter((pole) => !(pole.isLower && hasUpper(pole)))
    .flatMap(({ re, im }) =>
      im === 0
        ? [{ re, im }]
        : [
            { re, im },
            { re, im: -im },
          ],
    );
}
