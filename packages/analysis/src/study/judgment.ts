// What a study says of stability, in fields and in words.
import { quote } from "@loopwire/core";
import { bode } from "../linear/bode.ts";
import type { Complex, LinearModel } from "../linear/linear-model.ts";
import { analyzeLoop, type Margins } from "../linear/margins.ts";
import { describePole, describeStability, type Stability, stabilityOf, type Verdict } from "../linear/stability.ts";
import { asResponding, type StepResponse } from "../linear/step.ts";
import type { FullLinearization, Linearization } from "../model/linearize.ts";
import { assess, hiddenInstability } from "../model/verdict.ts";

/** What is said of stability. */
export interface Judgment {
  /** Null if there is no verdict. A marginally stable system is not stable. */
  readonly isStable: boolean | null;
  readonly verdict: Verdict | null;
  /** The verdict in a sentence, with the pole that decides it, or the reason that there is none. */
  readonly summary: string;
}

export type JudgedMargins = Omit<Margins, "isStable"> & Judgment & { readonly closedLoopPoles: readonly Complex[] };

export function captionOf(model: LinearModel, { values }: StepResponse): string {
  const stability = stabilityOf(asResponding(model));
  if (stability.verdict !== "stable")
    return `It does not settle. The linear model is ${describeStability(stability, model.period)}.`;
  const peak = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return bode(model, [0]).gains[0]! <= 1e-9 * peak
    ? "Its final value is 0, so it has no rise time or overshoot."
    : "It oscillates for thousands of cycles before it settles, so only its start is shown.";
}

export function judge(subject: string, stability: Stability, period: number | undefined, noVerdict?: string): Judgment {
  if (noVerdict) return { isStable: null, verdict: null, summary: `There is no verdict on stability. ${noVerdict}` };
  const { verdict } = stability;
  return { isStable: verdict === "stable", verdict, summary: `${subject} is ${describeStability(stability, period)}.` };
}

/** The verdict is that of the linear model's own poles, unless a state that it leaves out is unstable. */
export function judgeModel(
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

export function marginsOf(loop: Linearization): JudgedMargins {
  const { margins, closed, noVerdict } = analyzeLoop(loop);
  const judgment: Judgment = closed
    ? judge("The closed loop", closed, loop.period, noVerdict)
    : { isStable: false, verdict: null, summary: "The closed loop has no solution: its direct feedthrough is −1." };
  return { ...margins, ...judgment, closedLoopPoles: closed?.poles ?? [] };
}
