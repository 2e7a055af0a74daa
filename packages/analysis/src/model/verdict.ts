// Whether the poles of a linearization tell of the stability of the model itself.
import { dependence, TIME, quote, ModelError, type Variable } from "@loopwire/core";
import { Matrix } from "ml-matrix";
import { withoutDrift } from "../linear/drift.ts";
import type { Complex } from "../linear/linear-model.ts";
import { inSPlane } from "../linear/poles.ts";
import { withStates } from "../linear/on-path.ts";
import { type Stability, stabilityOf, type Verdict } from "../linear/stability.ts";
import { irreducibleBlocks } from "../linear/eigenvalues.ts";
import { causeOf, cutsLoop, mostTelling } from "./explain.ts";
import { LocalModel } from "./local-model.ts";
import { type WholeModel, wholeModelOf } from "./matrices.ts";
import { pointOf } from "./operating-point.ts";
import { PointValues } from "./point-values.ts";
import { type OnLoop, SignalFlow } from "./signal-flow.ts";
import { findSteadyState } from "./steady-state.ts";

export interface Assessment {
  /** Of the states in scope. */
  readonly stability: Stability;
  /** Why that is no verdict on the model. */
  readonly noVerdict?: string;
  readonly notes: readonly string[];
}

/** The search for a steady state takes time in the cube of this. */
const MAX_TRIMMED_STATES = 150;

function stabilityWithin(
  { model, stores, live }: WholeModel,
  scope: ReadonlySet<Variable>,
  isLoop: boolean,
): Stability {
  const within = withStates(
    model,
    live.filter((i) => scope.has(stores[i]!)),
  );
  return stabilityOf(isLoop ? withoutDrift(within).model : within);
}

/**
 * A flat nonlinearity beside a path that is intact leaves the linearization exact, at a steady state. With one loop in
 * question, any may be. Without, only dry friction is told from a cut: the sign of a state in that state's own equation.
 */
function isBeside({ nonlinearity: { kind, inputs }, store, isBypassed }: OnLoop, isLoop: boolean): boolean {
  if (!isBypassed || ["opaque", "discontinuity", "sawtooth", "memory"].includes(kind)) return false;
  return isLoop || (kind === "sign" && inputs.has(store));
}

/** A state in scope that is reset to a function of such states, by time or by a state that is out of scope. */
function resetFromOutside({ probed: { system } }: LocalModel, scope: ReadonlySet<Variable>): Variable | undefined {
  const outside = new Set<Variable>(system.rates.map(([store]) => store).filter((store) => !scope.has(store)));
  const [isTimed, isInScope] = [
    dependence((leaf) => leaf === TIME || outside.has(leaf)),
    dependence((leaf) => scope.has(leaf)),
  ];
  return system.kicks
    .flatMap(({ condition, targets }) => (isTimed(condition) && !isInScope(condition) ? targets : []))
    .find(([store, value]) => scope.has(store) && isInScope(value))?.[0];
}

/** `local` has its loops closed. `isLoop` says that its perturbation and its output are one signal on a loop. */
export function assess(local: LocalModel, whole: WholeModel, isLoop: boolean): Assessment {
  const flow = new SignalFlow(local);
  const stability = stabilityWithin(whole, flow.scope, isLoop);
  const withheld = (noVerdict: string): Assessment => ({ stability, noVerdict, notes: [] });
  const cutOf = (onLoops: readonly OnLoop[]): ReturnType<typeof mostTelling> =>
    mostTelling(onLoops.filter((one) => !isBeside(one, isLoop)).map(({ nonlinearity }) => nonlinearity));
  const flat = flow.onLoops();
  const cut = cutOf(flat);
  if (cut) return withheld(cutsLoop(local, cut));

  const reset = resetFromOutside(local, flow.scope);
  if (reset)
    return withheld(
      `A timed reset computes ${quote(local.nameOf(reset))} from the states, and the linear model leaves that out. Simulate it, or write it as a sampled state.`,
    );

  const { equations } = flow;
  const isTimeVarying = equations.some((equation) => equation.isTimeVarying);
  if (isTimeVarying && !changesSlowly(local, whole, flow.scope, isLoop))
    return withheld(
      "The linear model changes with time as fast as it responds, so its poles at one instant do not tell. Simulate it, or make what varies constant.",
    );
  const isCurved = equations.some((equation) => equation.isCurved);
  // A quantizer's mean slope is the same everywhere.
  const switches = equations.some(({ nonlinearities }) => [...nonlinearities].some(({ kind }) => kind !== "quantizer"));
  if (!isCurved && !switches) return { stability, notes: [] };
  const notes =
    isCurved && stability.verdict === "marginally stable"
      ? [
          "The model is nonlinear, so with a pole on the stability boundary its higher-order terms decide whether it is stable.",
        ]
      : [];
  // A state that only feeds those in scope, as a gain that is ramped up does, changes their slopes too.
  const restless = [...(isCurved ? [flow.upstream] : []), flow.scope].filter((among) => !isSteady(local, among));
  if (restless.length === 0) return { stability, notes };

  // Poles tell of stability only at a steady state. Elsewhere they are trusted if those of the nearest steady state agree.
  const [first, second] = restless.filter(({ size }, i) => !isTimeVarying && size !== restless[i - 1]?.size);
  const nearest = (among?: ReadonlySet<Variable>): ReturnType<typeof nearestSteadyState> =>
    among && nearestSteadyState(local, among, isLoop, whole.model.period);
  const steady = nearest(first) ?? nearest(second);
  const steadyFlow = steady && new SignalFlow(steady.local);
  const stillFlat = steadyFlow?.onLoops() ?? [];
  const leaving = flat.find(
    ({ nonlinearity }) => !stillFlat.some((other) => other.nonlinearity.node === nonlinearity.node),
  );
  if (leaving) return withheld(cutsLoop(local, leaving.nonlinearity));
  const moving = "The operating point is not a steady state";
  if (!steady)
    return {
      stability,
      notes: [
        ...notes,
        `${moving}, and none was found near it. The verdict is of the linear model at this point alone.`,
      ],
    };

  const advice = "Trim the model, or run it to a later time.";
  const steadyCut = cutOf(stillFlat);
  if (steadyCut)
    return withheld(`${moving}. At the nearest one, ${causeOf(steady.local, steadyCut)}, and cuts the feedback loop.`);
  const { verdict } = stabilityWithin(steady.whole, flow.scope, isLoop);
  if (verdict !== stability.verdict)
    return withheld(
      `${moving}. The linear model is ${stability.verdict} here, but ${verdict} at the nearest steady state. ${advice}`,
    );
  return {
    stability,
    notes: [...notes, `${moving}. The nearest one has the same verdict, but may have other poles and margins.`],
  };
}

/** Times at which a frozen model is compared with the present one, in its slowest time constants. */
const LATER = [0.0137, 0.137, 0.41, 0.73, 1];

/** Whether, over the slowest time constant, A changes by under a tenth, and each pole by under a fifth of its distance from the boundary. */
function changesSlowly(local: LocalModel, whole: WholeModel, scope: ReadonlySet<Variable>, isLoop: boolean): boolean {
  const { period } = whole.model;
  const polesOf = (frozen: WholeModel): Complex[] =>
    stabilityWithin(frozen, scope, isLoop)
      .poles.map((pole) => inSPlane(pole, period))
      .filter(({ re }) => Number.isFinite(re));
  const poles = polesOf(whole);
  const slowest = Math.min(...poles.map(({ re }) => Math.abs(re)));
  if (slowest === Infinity) return true;
  const states = [...whole.stores.keys()].filter((i) => scope.has(whole.stores[i]!));
  const changeOf = ({ model }: WholeModel): number[] =>
    states.flatMap((i) => states.map((j) => model.A[i]![j]! - Number(Boolean(period) && i === j)));
  const now = changeOf(whole);
  return LATER.every((share) => {
    const point = { ...local.point, time: local.point.time + share / (slowest || 1) };
    const later = wholeModelOf(new LocalModel(local.probed, point, local.outputExprs, isLoop), period);
    const moved = polesOf(later);
    return (
      changeOf(later).every((value, k) => Math.abs(value - now[k]!) <= 0.1 * Math.abs(now[k]!)) &&
      poles.every(({ re, im }) => moved.some((other) => Math.hypot(other.re - re, other.im - im) <= 0.2 * Math.abs(re)))
    );
  });
}

function isSteady({ probed: { system }, equations, at }: LocalModel, scope: ReadonlySet<Variable>): boolean {
  const sampled = new Set<Variable>(system.atTick.map(([store]) => store));
  return [...system.rates, ...system.atTick].every(([store]) => {
    if (!scope.has(store)) return true;
    const { value, gradient } = equations.get(store)!;
    const size = [...gradient].reduce((sum, [leaf, slope]) => sum + Math.abs(slope * (at.values.get(leaf) ?? 0)), 0);
    return Math.abs(value - (sampled.has(store) ? at.values.get(store)! : 0)) <= 1e-9 * size + 1e-12;
  });
}

/** What is out of scope, such as a source, stands still. */
function nearestSteadyState(
  { probed, point, outputExprs }: LocalModel,
  scope: ReadonlySet<Variable>,
  isLoop: boolean,
  period: number | undefined,
): { local: LocalModel; whole: WholeModel } | undefined {
  if (scope.size > MAX_TRIMMED_STATES) return undefined;
  const at = new PointValues(probed, point);
  try {
    findSteadyState(at, { among: scope });
    const { system } = probed;
    const values = system.initial.map(([store]) => at.values.get(store)!);
    const steady = { ...point, states: pointOf(point.time, system, values, new Map()).states };
    const local = new LocalModel(probed, steady, outputExprs, isLoop);
    return { local, whole: wholeModelOf(local, period) };
  } catch (error) {
    if (error instanceof ModelError) return undefined;
    throw error;
  }
}

/** The first group of hidden states that has this verdict. One that wraps, as a shift register does, cannot grow. */
export function hiddenInstability(
  local: LocalModel,
  { model, stores }: WholeModel,
  isHidden: (store: Variable) => boolean,
  verdict: Verdict = "unstable",
): { readonly store: Variable; readonly stability: Stability } | undefined {
  const wraps = (store: Variable): boolean =>
    [...local.equations.get(store)!.nonlinearities].some(({ kind }) => kind === "wrap");
  for (const block of irreducibleBlocks(new Matrix(model.A as number[][]))) {
    const members = block.map((i) => stores[i]!);
    if (!members.every(isHidden) || members.some(wraps)) continue;
    const stability = stabilityOf(withStates(model, block));
    if (stability.verdict === verdict) return { store: members[0]!, stability };
  }
  return undefined;
}
