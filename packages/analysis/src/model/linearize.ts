import {
  type AnyBlock,
  checkOptionNames,
  ModelError,
  partOf,
  probe,
  type Probed,
  quote,
  readable,
  type Taps,
  type Variable,
} from "@loopwire/core";
import type { LinearModel } from "../linear/linear-model.ts";
import { statesOnPath, withStates } from "../linear/on-path.ts";
import { isSampledLoop, liveStates, slopesOf } from "./matrices.ts";
import {
  completeInputs,
  type Inputs,
  type OperatingPoint,
  pointAfter,
  stateNames,
  widthsOf,
} from "./operating-point.ts";
import { Slopes } from "./slopes.ts";

type Signals = string | readonly string[];

export interface PointOptions {
  /** A result of `trim`, or a time in s to run to. The default is 0: the first values. */
  readonly at?: number | OperatingPoint;
  /** Values for the model's inputs on the way to a time, 0 unless given. */
  readonly inputs?: Inputs;
  /** Signals to cut, so that the loops through them are open. */
  readonly open?: Signals;
  /** Keep the states that lie on no path from the inputs to the outputs. */
  readonly allStates?: boolean;
}

const POINT_OPTIONS = ["at", "inputs", "open", "allStates"] as const;

export interface LinearizeOptions extends PointOptions {
  /** Signals to which the linear model's inputs are added. The default is the model's required inputs. */
  readonly from?: Signals;
  /** Signals that are its outputs. The default is the model's outputs. */
  readonly to?: Signals;
}

/** A linear model of the departures from an operating point, with the names of its signals. */
export interface Linearization extends LinearModel {
  readonly states: readonly string[];
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
}

/**
 * The model's exact slopes between any signals. A jump counts for nothing, so no path leads through a relay.
 * A model with sampled blocks gives a sampled result, at their ticks.
 */
export function linearize(block: AnyBlock, options: LinearizeOptions = {}): Linearization {
  checkOptionNames(options, [...POINT_OPTIONS, "from", "to"]);
  const { inputs, outputs } = partOf(block).shape;
  const {
    from = inputs.filter(({ optional }) => !optional).map(({ name }) => name),
    to = outputs.map(({ name }) => name),
    open = [],
  } = options;
  return linearizeBetween(
    block,
    options,
    { from: [from].flat(), to: [to].flat(), open: [open].flat() },
    ({ readings }) => readings,
  );
}

/** The gain round the loop through a signal, with the sign that `margins` expects: the loop is closed by u = −y. */
export function loopGain(block: AnyBlock, signal: string, options: PointOptions = {}): Linearization {
  checkOptionNames(options, POINT_OPTIONS);
  const taps = { from: [signal], open: [signal, ...[options.open ?? []].flat()] };
  const arriving = ({ cuts, nudges }: Probed): Probed["readings"] =>
    nudges.map(({ name }, i) => ({ name, value: cuts[i]!.value }));
  const model = linearizeBetween(block, options, taps, arriving, signal);
  const negated = (rows: LinearModel["C"]): number[][] => rows.map((row) => row.map((value) => 0 - value));
  return { ...model, C: negated(model.C), D: negated(model.D) };
}

function linearizeBetween(
  block: AnyBlock,
  options: PointOptions,
  taps: Taps,
  outputsOf: (probed: Probed) => Probed["readings"],
  loopAt?: string,
): Linearization {
  const { at = 0, inputs, allStates = false } = options;
  const point = typeof at === "number" ? pointAfter(block, at, inputs) : at;
  const probed = probe(partOf(block), widthsOf(completeInputs(block, point.inputs)), taps);
  const { system, nudges } = probed;
  const periods = [...new Set(system.clocks.map(({ period }) => period))];
  if (periods.length === 1 && system.clocks.length > 1)
    throw new ModelError("the model's sampled blocks tick at different offsets, so it has no one linear model.");
  if (system.delays[0]) {
    const [{ output }] = system.delays;
    throw new ModelError(
      `a transport delay has no linear model with finitely many states: ${quote(output.label)}. Put a transfer function in its place, such as (1 - sT/2) / (1 + sT/2).`,
    );
  }
  if (periods.length > 1) {
    throw new ModelError(
      `the model has several sample periods, ${periods.map(readable).join(" s and ")} s, so it has no one linear model.`,
    );
  }
  const outputs = outputsOf(probed);
  const slopes = new Slopes(probed, point);
  const exprs = outputs.map(({ value }) => value);
  const period =
    periods[0] && loopAt !== undefined && !isSampledLoop(slopes, probed, exprs, loopAt) ? undefined : periods[0];
  // With no period, what is sampled stands still.
  const moving = period ? probed : { ...probed, system: { ...system, atTick: [] } };
  const matrices = slopesOf(slopes, moving, exprs, period);

  const names = new Map<Variable, string>(
    stateNames(system).map((name, i) => [system.initial[i]![0], name.replace(" (next)", "")]),
  );
  const stores = [...system.rates, ...moving.system.atTick].map(([store]) => store);
  const { A, B, C, D } = matrices;
  const whole = { A: A.to2DArray(), B: B.to2DArray(), C: C.to2DArray(), D: D.to2DArray(), ...(period && { period }) };
  const hasPath = !allStates && nudges.length > 0 && outputs.length > 0;
  const kept = hasPath ? statesOnPath(whole) : liveStates(matrices, system.rates.length, period);
  return {
    ...withStates(whole, kept),
    states: kept.map((i) => names.get(stores[i]!)!),
    inputs: nudges.map(({ name }) => name),
    outputs: outputs.map(({ name }) => name),
  };
}
