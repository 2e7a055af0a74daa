// One analysis from start to end, as the command line and the editor ask for it.
import { type AnyBlock, evaluateNumber, evaluateVector, ModelError, quote, tidy, withPlainSigns } from "@loopwire/core";
import { type Design, type DesignOptions, kalman, lqr } from "../design/optimal.ts";
import { place } from "../design/place.ts";
import { discretize } from "../linear/discretize.ts";
import { type Bode, bode } from "../linear/bode.ts";
import { analyzeLoop, type Margins } from "../linear/margins.ts";
import type { Complex, LinearModel, Rows } from "../linear/linear-model.ts";
import { statesOnPath, withStates } from "../linear/on-path.ts";
import { describePole, describeStability, type Stability, stabilityOf, type Verdict } from "../linear/stability.ts";
import { asResponding, type StepResponse, stepResponse } from "../linear/step.ts";
import { type FullLinearization, type Linearization, linearizeInFull } from "../model/linearize.ts";
import { loopGain } from "../model/loop-gain.ts";
import type { OperatingPoint } from "../model/operating-point.ts";
import { assess, hiddenInstability } from "../model/verdict.ts";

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

/** What is said of stability. */
export interface Judgment {
  /** Null if there is no verdict. A marginally stable system is not stable. */
  readonly isStable: boolean | null;
  readonly verdict: Verdict | null;
  /** The verdict in a sentence, with the pole that decides it, or the reason that there is none. */
  readonly summary: string;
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
  readonly margins?: Omit<Margins, "isStable"> & Judgment & { readonly closedLoopPoles: readonly Complex[] };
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
    ? judgeModel(full, stability, model.period)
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

function captionOf(model: LinearModel, { values }: StepResponse): string {
  const stability = stabilityOf(asResponding(model));
  if (stability.verdict !== "stable")
    return `It does not settle. The linear model is ${describeStability(stability, model.period)}.`;
  const peak = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return bode(model, [0]).gains[0]! <= 1e-9 * peak
    ? "Its final value is 0, so it has no rise time or overshoot."
    : "It oscillates for thousands of cycles before it settles, so only its start is shown.";
}

function judge(subject: string, stability: Stability, period: number | undefined, noVerdict?: string): Judgment {
  if (noVerdict) return { isStable: null, verdict: null, summary: `There is no verdict on stability. ${noVerdict}` };
  const { verdict } = stability;
  return { isStable: verdict === "stable", verdict, summary: `${subject} is ${describeStability(stability, period)}.` };
}

/** The verdict is that of the linear model's own poles, unless a state that it leaves out is unstable. */
function judgeModel(
  { model, local, whole }: FullLinearization,
  own: Stability,
  period: number | undefined,
): Judgment & { notes: readonly string[] } {
  const { noVerdict, notes } = assess(local, whole, false);
  const judgment = { notes, ...judge("The system", own, period, noVerdict) };
  if (noVerdict || own.verdict === "unstable") return judgment;
  const hidden = hiddenInstability(local, whole, (store) => !model.states.includes(local.nameOf(store)));
  if (!hidden) return judgment;
  const pole = describePole(hidden.stability.critical!, whole.model.period);
  const summary = `The system is unstable: the state ${quote(local.nameOf(hidden.store))} has a pole at ${pole}. It lies on no path from the inputs to the outputs, so their responses do not show it.`;
  return { notes, isStable: false, verdict: "unstable", summary };
}

function marginsOf(loop: Linearization): Study["margins"] {
  const { margins, closed, noVerdict } = analyzeLoop(loop);
  const judgment: Judgment = closed
    ? judge("The closed loop", closed, loop.period, noVerdict)
    : { isStable: false, verdict: null, summary: "The closed loop has no solution: its direct feedthrough is −1." };
  return { ...margins, ...judgment, closedLoopPoles: closed?.poles ?? [] };
}

/** An estimator needs each state that the outputs show, though no input drives it, as none drives a bias. */
function asShown(model: Linearization): Linearization {
  const shown = statesOnPath({ ...model, B: model.A.map(() => [1]) });
  return { ...model, ...withStates(model, shown), states: shown.map((i) => model.states[i]!) };
}

function weightsIn(text: string, columns: number): DesignOptions {
  const sides = text.split(";");
  if (sides.length < 2 || sides.length > 3)
    throw new ModelError(
      `${quote(text)} should be the diagonals of Q and R, such as "1, 10; 0.1", and then perhaps the elements of N.`,
    );
  const [Q, R, cross] = sides.map((side) => evaluateVector(`[${side}]`));
  const diagonal = (values: number[]): number | number[] => (values.length === 1 ? values[0]! : values);
  const N =
    cross &&
    Array.from({ length: Math.ceil(cross.length / (columns || 1)) }, (_, i) =>
      cross.slice(i * columns, (i + 1) * columns),
    );
  return { Q: diagonal(Q!), R: diagonal(R!), N };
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
