import {
  type AnyBlock,
  checkOptionNames,
  type Expr,
  groupsOf,
  ModelError,
  nodesOf,
  type Probed,
  quote,
} from "@loopwire/core";
import { withoutDrift } from "../linear/drift.ts";
import type { Rows } from "../linear/linear-model.ts";
import { closedLoopStability } from "../linear/margins.ts";
import { isUsed, statesOnPath, withStates } from "../linear/on-path.ts";
import { describePole } from "../linear/stability.ts";
import { cutsLoop, mostTelling } from "./explain.ts";
import {
  type Linearization,
  namedModel,
  POINT_OPTIONS,
  pointOfOptions,
  type PointOptions,
  probeAt,
} from "./linearize.ts";
import { LocalModel } from "./local-model.ts";
import { isSampledLoop, periodOf, wholeModelOf } from "./matrices.ts";
import type { OperatingPoint } from "./operating-point.ts";
import { SignalFlow } from "./signal-flow.ts";
import { assess, hiddenInstability } from "./verdict.ts";

/** The most signals that a message lists. */
const MAX_LISTED = 24;

/**
 * The gain round the loop through a signal, with the sign that `margins` expects: the loop is closed by u = −y.
 * A signal that no loop passes through is refused, and so is a loop that is cut at the operating point.
 */
export function loopGain(block: AnyBlock, signal: string, options: PointOptions = {}): Linearization {
  checkOptionNames(options, POINT_OPTIONS);
  const point = pointOfOptions(block, options);
  const open = [options.open ?? []].flat();
  const probed = probeAt(block, point, { from: [signal], open: [signal, ...open], perturbsStates: true });
  const arriving = probed.perturbations.map((_, i) => probed.cuts[i]!.value);
  if (!returns(probed, arriving)) throw offLoop(block, point, signal, open, probed);

  const ownPeriod = periodOf(probed.system);
  const local = new LocalModel(probed, point, arriving, true);
  const period = ownPeriod && isSampledLoop(local, signal) ? ownPeriod : undefined;
  const whole = wholeModelOf(local, period);
  if (statesOnPath(whole.model).length === 0 && !whole.model.D.some(isUsed)) {
    const cut = mostTelling(new SignalFlow(local).onPath().filter(({ isBlocking }) => isBlocking));
    const reason = cut
      ? cutsLoop(local, cut)
      : `The loop gain at ${quote(signal)} is 0 at this operating point: a gain in the loop is 0, or a function has no slope there, as x^3 has none at 0.`;
    throw new ModelError(`there is no verdict on stability. ${reason}`);
  }
  const names = probed.perturbations.map(({ name }) => name);
  const negated = (rows: Rows): number[][] => rows.map((row) => row.map((value) => 0 - value));
  const named = namedModel(local, whole, names, options.allStates);
  const found = options.allStates ? named : withRelativeStates(named);
  const loop = { ...found, C: negated(found.C), D: negated(found.D) };

  const { notes, noVerdict } = checkClosedLoop(block, point, signal, open, loop);
  return {
    ...loop,
    ...(notes.length > 0 && { notes: [...(loop.notes ?? []), ...notes] }),
    ...(noVerdict && { noVerdict }),
  };
}

/** Where states can drift together unseen, as an angle and its last sample do, the others are measured from the first. */
function withRelativeStates(loop: Linearization): Linearization {
  const { model, states } = withoutDrift(loop);
  if (states.length === loop.states.length) return loop;
  const dropped = loop.states.filter((_, i) => !states.some(({ index }) => index === i));
  const notes = dropped.map(
    (name) =>
      `The loop does not show where ${quote(name)} stands, only how it changes. It may drift, and its pole is left out.`,
  );
  return {
    ...loop,
    ...model,
    states: states.map(
      ({ index, from }) => loop.states[index]! + (from === undefined ? "" : ` relative to ${loop.states[from]}`),
    ),
    notes: [...(loop.notes ?? []), ...notes],
  };
}

/** Linearizes the model again with the loop closed. Its poles must say what those that follow from the loop gain do. */
function checkClosedLoop(
  block: AnyBlock,
  point: OperatingPoint,
  signal: string,
  open: readonly string[],
  loop: Linearization,
): { notes: readonly string[]; noVerdict?: string } {
  // Only a single loop has margins, and one with no solution has no closed form to compare with.
  if (loop.inputs.length !== 1 || loop.D[0]![0] === -1) return { notes: [] };
  const probed = probeAt(block, point, { from: [signal], to: [signal], open, perturbsStates: true });
  const closed = new LocalModel(probed, point, [probed.readings[0]!.value], true);
  const whole = wholeModelOf(closed, loop.period);
  const { stability, noVerdict, notes } = assess(closed, whole, true);
  if (noVerdict) return { notes, noVerdict };

  const { verdict } = closedLoopStability(withoutDrift(withStates(loop, statesOnPath(loop))).model);
  if (verdict !== stability.verdict) {
    const reason = `By its loop gain the closed loop is ${verdict}, but by the poles of the whole loop it is ${stability.verdict}.`;
    return { notes, noVerdict: `${reason} A part of the loop has no gain at this operating point.` };
  }
  const { scope, driven } = new SignalFlow(closed);
  const hidden = hiddenInstability(closed, whole, (store) => !scope.has(store));
  if (!hidden) return { notes };
  const pole = describePole(hidden.stability.critical!, loop.period);
  const fact = `The state ${quote(closed.nameOf(hidden.store))} is unstable, with a pole at ${pole}`;
  return driven.has(hidden.store) && verdict !== "unstable"
    ? { notes, noVerdict: `${fact}. The loop drives it, but has no feedback from it.` }
    : { notes: [...notes, `${fact}, but is no part of this loop.`] };
}

/** For a node of the graph, those that it is computed from. A stored value is computed from its equations. */
function sourcesIn({ system }: Probed): (node: Expr) => readonly Expr[] {
  const equations = new Map<Expr, Expr[]>();
  const delays = system.delays.map(({ output, input }) => [output, input] as const);
  for (const [store, expr] of [...system.rates, ...system.atTick, ...system.settles, ...delays])
    equations.set(store, [...(equations.get(store) ?? []), expr]);
  return (node) => (node.kind === "operation" ? node.args : (equations.get(node) ?? []));
}

/** Whether a perturbation comes back, by the wiring alone. */
function returns(probed: Probed, arriving: readonly Expr[]): boolean {
  const sourcesOf = sourcesIn(probed);
  const reached = new Set(arriving);
  for (const node of reached) for (const source of sourcesOf(node)) reached.add(source);
  return probed.perturbations.some((perturbation) => reached.has(perturbation));
}

function offLoop(
  block: AnyBlock,
  point: OperatingPoint,
  signal: string,
  open: readonly string[],
  { perturbations: own }: Probed,
): ModelError {
  const probed = probeAt(block, point, { isEverywhere: true, open });
  const values = probed.readings.map(({ value }) => value);
  const cyclic = new Set(
    groupsOf(nodesOf(values), sourcesIn(probed)).flatMap((group) => (group.length > 1 ? group : [])),
  );
  // A sampled block computes its signals again at a tick, so they are known by their perturbations.
  const added = new Set(
    [...cyclic].flatMap((node) => (node.kind === "operation" && node.name === "add" ? node.args : [])),
  );
  const names = probed.perturbations.filter((one) => added.has(one)).map(({ name }) => quote(name));
  // Its loop is there only while every signal may be perturbed.
  if (names.some((name) => own.some((one) => quote(one.name) === name)))
    return new ModelError(
      `there is no verdict on stability. A constant switches off the loop through ${quote(signal)}, as at an enable port or a switch's control.`,
    );
  const listed =
    names.slice(0, MAX_LISTED).join(", ") + (names.length > MAX_LISTED ? ` and ${names.length - MAX_LISTED} more` : "");
  const others = names.length > 0 ? `These signals are on a loop: ${listed}.` : "No signal of the model is on a loop.";
  return new ModelError(`no feedback loop passes through ${quote(signal)}. ${others}`);
}
