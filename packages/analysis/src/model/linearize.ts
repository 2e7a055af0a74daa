import {
  type AnyBlock,
  checkOptionNames,
  type Expr,
  ModelError,
  partOf,
  probe,
  type Probed,
  quote,
  readable,
  type Taps,
  type Variable,
} from "@loopwire/core";
import { Matrix } from "ml-matrix";
import { flow } from "../linear/discretize.ts";
import { joined, type LinearModel, type Matrices, slice } from "../linear/linear-model.ts";
import { isUsed, statesOnPath, withStates } from "../linear/on-path.ts";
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

/**
 * Whether the loop passes a sampled block. Its gain holds the signal between ticks, so that signal must be held already, or be
 * read only at ticks: anywhere else, the cut would add a lag that the loop does not have.
 */
function isSampledLoop(slopes: Slopes, { system, nudges }: Probed, outputs: readonly Expr[], signal: string): boolean {
  const moves = [...system.rates, ...system.atTick];
  const [stores, exprs] = [moves.map(([store]) => store), moves.map(([, expr]) => expr)];
  const rows = (of: readonly Expr[], by: readonly Variable[]): number[][] => slopes.jacobian(of, by).to2DArray();
  const [B, C] = [rows(exprs, nudges), rows(outputs, stores)];
  const path = statesOnPath({ A: rows(exprs, stores), B, C, D: [] });
  const continuous = path.filter((i) => i < system.rates.length);
  if (continuous.length === path.length) return false;
  if (continuous.some((i) => isUsed(B[i]!)) && continuous.some((i) => C.some((row) => row[i] !== 0)))
    throw new ModelError(
      `the loop is sampled, but ${quote(signal)} runs between continuous blocks, so it has no gain there. Take it at the input or the output of a sampled block, or open the loops through those.`,
    );
  return true;
}

/** With a period, the state is the continuous states x and the sampled stores z, just before a tick. */
function slopesOf(
  slopes: Slopes,
  { system, nudges }: Probed,
  outputs: readonly Expr[],
  period: number | undefined,
): Matrices {
  const [x, z] = [system.rates.map(([store]) => store), system.atTick.map(([store]) => store)];
  const all = [...x, ...z, ...nudges];
  const [rates, ticks] = [system.rates, system.atTick].map((moves) => moves.map(([, expr]) => expr)) as [
    Expr[],
    Expr[],
  ];
  const columns = (matrix: Matrix, first: number, end: number): Matrix =>
    slice(matrix, 0, matrix.rows, first, end - first);
  // A store that each tick sets to a constant, such as the flag of a first tick, is taken to have been set.
  for (const [store, tick] of system.atTick) {
    const taken = tick.kind === "operation" && tick.name === "select" ? tick.args[1] : undefined;
    if (taken?.kind === "constant") slopes.values.set(store, taken.value);
  }
  let moves = slopes.jacobian(rates, all);
  let readings = slopes.jacobian(outputs, all);
  if (period) {
    // The tick comes first: it maps (x, z, u) to (x, new z, u). Then x flows for a period, with z and u held.
    const tick = slopes.jacobian(ticks, all);
    const afterTick = Matrix.eye(all.length);
    z.forEach((_, i) => afterTick.setRow(x.length + i, tick.getRow(i)));
    moves = joined([
      [joined([flow(columns(moves, 0, x.length), columns(moves, x.length, all.length), period)]).mmul(afterTick)],
      [tick],
    ]);
    readings = readings.mmul(afterTick);
  }
  const n = x.length + z.length;
  return {
    A: columns(moves, 0, n),
    B: columns(moves, n, all.length),
    C: columns(readings, 0, n),
    D: columns(readings, n, all.length),
  };
}

/** A held output is overwritten at each tick, and a filter that is switched off neither moves nor is read. */
function liveStates({ A, B, C }: Matrices, continuous: number, period: number | undefined): number[] {
  const change = period ? Matrix.sub(A, Matrix.eye(A.rows)) : A;
  return Array.from({ length: A.rows }, (_, i) => i).filter((i) =>
    isUsed(
      i < continuous
        ? [...change.getRow(i), ...B.getRow(i), ...change.getColumn(i), ...C.getColumn(i)]
        : [...A.getColumn(i), ...C.getColumn(i)],
    ),
  );
}
