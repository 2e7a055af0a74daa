// One analysis from start to end, as the command line and the editor ask for it.
import { type AnyBlock, ModelError } from "@loopwire/core";
import { type Design, kalman, lqr } from "../design/optimal.ts";
import { place } from "../design/place.ts";
import { discretize } from "../linear/discretize.ts";
import { type Bode, bode } from "../linear/bode.ts";
import type { Complex, LinearModel, Rows } from "../linear/linear-model.ts";
import { statesOnPath, withStates } from "../linear/on-path.ts";
import { stabilityOf } from "../linear/stability.ts";
import { type StepResponse, stepResponse } from "../linear/step.ts";
import { type Linearization, linearizeInFull } from "../model/linearize.ts";
import { loopGain } from "../model/loop-gain.ts";
import type { OperatingPoint } from "../model/operating-point.ts";
import { captionOf, judge, type JudgedMargins, judgeModel, type Judgment, marginsOf } from "./judgment.ts";
import { polesIn, weightsIn } from "./typed-design.ts";

export interface Question {
  readonly from?: readonly string[];
  readonly to?: readonly string[];
  readonly open?: readonly string[];
  /** A signal at which to take the loop gain, in place of `from` and `to`. */
  readonly loop?: string;
  /** Discretizes the model first. In s. */
  readonly period?: number;
  /** Diagonals, as typed: "Q1, Q2; R". A third part is N, by rows. */
  readonly lqr?: string;
  readonly kalman?: string;
  /** Poles, as typed: "-1, -2+3i". A complex one brings its conjugate. */
  readonly place?: string;
}

/** Its own judgment is of `model`, which for a loop is the open loop. That of the closed loop is in `margins`. */
export interface Study extends Judgment {
  readonly point: OperatingPoint;
  readonly model: Linearization;
  readonly poles: readonly Complex[];
  /** What was approximated or assumed. */
  readonly notes: readonly string[];
  readonly responses: readonly {
    readonly from: string;
    readonly to: string;
    readonly bode: Bode;
    readonly step?: StepResponse;
    /** Why the step response has no rise time, settling time or overshoot. */
    readonly caption?: string;
  }[];
  readonly margins?: JudgedMargins;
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
  const full = loop ? undefined : linearizeInFull(block, { ...options, from, to });
  const whole = full?.model ?? loopGain(block, loop!, options);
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
    const step = loop ? undefined : stepResponse(one);
    const caption = step && !step.figures ? captionOf(one, step) : undefined;
    return { from: model.inputs[column]!, to: model.outputs[row]!, bode: bode(one), step, caption };
  });
  const stability = stabilityOf(model);
  const { notes, ...judgment } = full
    ? judgeModel(full, model, stability)
    : { notes: [], ...judge("The open loop", stability, model.period, model.noVerdict) };
  return {
    point,
    model,
    poles: stability.poles,
    ...judgment,
    notes: [...(model.notes ?? []), ...notes],
    responses,
    margins: loop ? marginsOf(model) : undefined,
    lqr: question.lqr ? lqr(model, weightsIn(question.lqr, model.inputs.length)) : undefined,
    kalman: question.kalman ? kalman(model, weightsIn(question.kalman, model.outputs.length)) : undefined,
    placed: question.place ? place(model, polesIn(question.place)) : undefined,
  };
}

/** An estimator needs each state that the outputs show, though no input drives it, as none drives a bias. */
function asShown(model: Linearization): Linearization {
  const shown = statesOnPath({ ...model, B: model.A.map(() => [1]) });
  return { ...model, ...withStates(model, shown), states: shown.map((i) => model.states[i]!) };
}
