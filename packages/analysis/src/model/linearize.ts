import {
  type AnyBlock,
  checkOptionNames,
  ModelError,
  partOf,
  probe,
  type Probed,
  quote,
  type Taps,
} from "@loopwire/core";
import type { LinearModel } from "../linear/linear-model.ts";
import { statesOnPath, withStates } from "../linear/on-path.ts";
import { adviceFor, causeOf, notesOn } from "./explain.ts";
import { LocalModel } from "./local-model.ts";
import { periodOf, type WholeModel, wholeModelOf } from "./matrices.ts";
import { completeInputs, type Inputs, type OperatingPoint, pointAfter, widthsOf } from "./operating-point.ts";
import { SignalFlow } from "./signal-flow.ts";

type Signals = string | readonly string[];

export interface PointOptions {
  /** A result of `trim`, or a time in s to run to. The default is 0: the initial conditions. */
  readonly at?: number | OperatingPoint;
  /** Values for the model's inputs on the way to a time, 0 unless given. */
  readonly inputs?: Inputs;
  /** Signals to cut, so that the loops through them are open. */
  readonly open?: Signals;
  /** Keep the states that lie on no path from the inputs to the outputs. */
  readonly allStates?: boolean;
}

export const POINT_OPTIONS = ["at", "inputs", "open", "allStates"] as const;

export interface LinearizeOptions extends PointOptions {
  /** Signals to which the linear model's inputs are added. The default is the model's inputs. */
  readonly from?: Signals;
  /** Signals that are its outputs. The default is the model's outputs. */
  readonly to?: Signals;
}

/** A linear model of the departures from an operating point, with the names of its signals. */
export interface Linearization extends LinearModel {
  readonly states: readonly string[];
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
  /** What was approximated or left out. Absent if nothing was. */
  readonly notes?: readonly string[];
  /** Why this loop gain does not tell whether the loop is stable. `margins` refuses it with this reason. */
  readonly noVerdict?: string;
}

/**
 * The model's Jacobian between any signals. A quantizer counts at its mean slope. No path leads through a relay or an active
 * saturation, and the notes say so. A model with sampled blocks gives a sampled result, at their ticks.
 */
export function linearize(block: AnyBlock, options: LinearizeOptions = {}): Linearization {
  return linearizeInFull(block, options).model;
}

/** A linear model, with what it was made from. */
export interface FullLinearization {
  readonly model: Linearization;
  readonly local: LocalModel;
  readonly whole: WholeModel;
}

export function linearizeInFull(block: AnyBlock, options: LinearizeOptions): FullLinearization {
  checkOptionNames(options, [...POINT_OPTIONS, "from", "to"]);
  const { from = defaultInputs(block), to = partOf(block).shape.outputs.map(({ name }) => name), open = [] } = options;
  const point = pointOfOptions(block, options);
  const probed = probeAt(block, point, { from: [from].flat(), to: [to].flat(), open: [open].flat() });
  const period = periodOf(probed.system);
  const local = new LocalModel(
    probed,
    point,
    probed.readings.map(({ value }) => value),
  );
  const whole = wholeModelOf(local, period);
  const outputs = probed.readings.map(({ name }) => name);
  return { model: namedModel(local, whole, outputs, options.allStates), local, whole };
}

/** Every input of the user's own model. A library block's optional inputs only stand in for its settings. */
function defaultInputs(block: AnyBlock): string[] {
  const { shape, definition } = partOf(block);
  const isOwn = !definition || ("isUserText" in shape && shape.isUserText);
  const required = shape.inputs.filter(({ optional }) => !optional);
  return (isOwn || required.length === 0 ? shape.inputs : required).map(({ name }) => name);
}

export function pointOfOptions(block: AnyBlock, { at = 0, inputs }: PointOptions): OperatingPoint {
  if (typeof at === "number") return pointAfter(block, at, inputs);
  if (inputs && Object.keys(inputs).length > 0)
    throw new ModelError('an operating point has its own inputs, so "inputs" goes only with a time.');
  return at;
}

/** The model with its analysis points. A PWM stage that is faster than the model's sampled blocks adds no clock to theirs. */
export function probeAt(block: AnyBlock, point: OperatingPoint, taps: Taps): Probed {
  const withPeriod = (period: number): Probed =>
    probe(partOf(block), widthsOf(completeInputs(block, point.inputs)), taps, { purpose: "linearize", period });
  const probed = withPeriod(0);
  const { clocks } = probed.system;
  return clocks.length > 1 ? withPeriod(Math.max(...clocks.map(({ period }) => period))) : probed;
}

/** The states that matter, with names and notes. */
export function namedModel(
  local: LocalModel,
  { model, stores, live }: WholeModel,
  outputs: readonly string[],
  allStates = false,
): Linearization {
  const { perturbations, system } = local.probed;
  const flow = new SignalFlow(local);
  const onPath = flow.onPath();
  const opaque = onPath.find(({ kind }) => kind === "opaque");
  if (opaque) throw new ModelError(`${causeOf(local, opaque)}, so there is no linear model. ${adviceFor(opaque)}`);

  const kept = !allStates && perturbations.length > 0 && outputs.length > 0 ? statesOnPath(model) : live;
  const reset = new Set(system.kicks.flatMap(({ targets }) => targets.map(([store]) => store)));
  const isTimeVarying = [...flow.equations, ...local.outputs].some((tangent) => tangent.isTimeVarying);
  const notes = [
    ...notesOn(local, onPath),
    ...local.probed.notes,
    ...kept.flatMap((i) =>
      reset.has(stores[i]!) ? `The resets of ${quote(local.nameOf(stores[i]!))} are left out.` : [],
    ),
    ...(isTimeVarying
      ? ["The linear model changes with time. This is the one at the time of the operating point."]
      : []),
  ];
  return {
    ...withStates(model, kept),
    states: kept.map((i) => local.nameOf(stores[i]!)),
    inputs: perturbations.map(({ name }) => name),
    outputs,
    ...(notes.length > 0 && { notes }),
  };
}
