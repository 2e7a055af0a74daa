// What a study says of stability, in fields and in words.
import { count, quote, type Variable } from "@loopwire/core";
import { bode } from "../linear/bode.ts";
import type { Complex, LinearModel } from "../linear/linear-model.ts";
import { analyzeLoop, type Margins } from "../linear/margins.ts";
import { withStates } from "../linear/on-path.ts";
import { describePole, describeStability, type Stability, stabilityOf, type Verdict } from "../linear/stability.ts";
import { asResponding, type StepResponse } from "../linear/step.ts";
import type { FullLinearization, Linearization } from "../model/linearize.ts";
import { SignalFlow } from "../model/signal-flow.ts";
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

/**
 * The verdict is that of the poles of `model`, unless a state that it leaves out is unstable, or is marginally stable and lies
 * on a path whose gain is 0 at this point. `stability` is of all the states of `model`.
 */
export function judgeModel(
  { local, whole }: FullLinearization,
  model: Linearization,
  stability: Stability,
): Judgment & { notes: readonly string[] } {
  const { noVerdict, notes: assessed } = assess(local, whole, false);
  const idle = new Set([...local.idle].map((store) => local.nameOf(store)));
  const moving = [...model.states.keys()].filter((i) => !idle.has(model.states[i]!));
  const own = moving.length < model.states.length ? stabilityOf(withStates(model, moving)) : stability;
  const [first, ...more] = new Set(model.states.filter((name) => idle.has(name)));
  const constant =
    more.length > 0
      ? `and ${count(more.length, "other state")} never change, so their poles do`
      : "never changes, so its pole does";
  const notes = first ? [...assessed, `${quote(first)} ${constant} not count in the verdict.`] : assessed;
  const judgment = { notes, ...judge("The system", own, model.period, noVerdict) };
  if (noVerdict || own.verdict === "unstable") return judgment;

  const isLeftOut = (store: Variable): boolean => !model.states.includes(local.nameOf(store));
  const { scope } = new SignalFlow(local);
  const isOnFlatPath = (store: Variable): boolean => isLeftOut(store) && scope.has(store) && local.flowing.has(store);
  const hidden =
    hiddenInstability(local, whole, isLeftOut) ??
    (own.verdict === "stable" ? hiddenInstability(local, whole, isOnFlatPath, "marginally stable") : undefined);
  if (!hidden) return judgment;
  const { verdict, critical } = hidden.stability;
  const pole = describePole(critical!, whole.model.period);
  const why =
    verdict === "unstable"
      ? "It lies on no path from the inputs to the outputs, so their responses do not show it."
      : "No small signal passes through it at this operating point, so the linear model leaves it out.";
  const summary = `The system is ${verdict}: the state ${quote(local.nameOf(hidden.store))} has a pole at ${pole}. ${why}`;
  return { notes, isStable: false, verdict, summary };
}

export function marginsOf(loop: Linearization): JudgedMargins {
  const { margins, closed, noVerdict } = analyzeLoop(loop);
  const judgment: Judgment = closed
    ? judge("The closed loop", closed, loop.period, noVerdict)
    : { isStable: false, verdict: null, summary: "The closed loop has no solution: its direct feedthrough is −1." };
  return { ...margins, ...judgment, closedLoopPoles: closed?.poles ?? [] };
}
