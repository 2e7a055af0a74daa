import type { Surfaces } from "../events/surfaces.ts";
import { TIME, type Variable, variable } from "../graph/expr.ts";
import { Layout } from "./layout.ts";
import type { System } from "./system.ts";

/** What the routines work out, and where they leave it. */
export interface Results {
  readonly rates: readonly Variable[];
  readonly channels: readonly Variable[];
  /** The inputs of the delays. */
  readonly delayed: readonly Variable[];
  /** The parts of each surface's gauge. */
  readonly gaps: readonly Variable[];
  readonly grips: readonly Variable[];
  readonly leans: readonly Variable[];
  readonly givens: readonly Variable[];
  /** Not finite, if anything is wrong. */
  readonly alarm: readonly Variable[];
  /** Not 0, if settling has changed anything. */
  readonly changed: readonly Variable[];
}

/** The index in the context of the first of each group. */
export type Slots = Readonly<
  Record<
    | keyof Results
    | "time"
    | "stepEnd"
    | "inputs"
    | "parameters"
    | "states"
    | "sides"
    | "startTime"
    | "startStates"
    | "startRates",
    number
  >
>;

/** The part of a context that is the same in every regime. */
export interface Plan {
  readonly system: System;
  readonly surfaces: Surfaces;
  readonly layout: Layout;
  readonly results: Results;
  readonly slots: Slots;
}

export function layOut(system: System, surfaces: Surfaces): Plan {
  const layout = new Layout();
  const forEach = (items: readonly unknown[]): Variable[] => items.map(() => variable("result"));
  const results: Results = {
    rates: forEach(system.rates),
    channels: forEach(system.channels),
    delayed: forEach(system.delays),
    gaps: forEach(surfaces.all),
    grips: forEach(surfaces.all),
    leans: forEach(surfaces.all),
    givens: forEach(surfaces.all.flatMap(({ givens = [] }) => givens)),
    alarm: [variable("alarm")],
    changed: [variable("changed")],
  };
  const slots = {
    time: layout.slotOf(TIME),
    stepEnd: layout.reserve(1),
    startTime: layout.reserve(1),
    inputs: layout.place([...system.inputs.values()].flat()),
    states: layout.place(system.rates.map(([state]) => state)),
    startStates: layout.reserve(system.rates.length),
    startRates: layout.reserve(system.rates.length),
    parameters: layout.place(system.parameters),
    sides: layout.place(surfaces.all.map(({ side }) => side)),
    ...Object.fromEntries(
      Object.entries(results).map(([name, targets]) => [name, layout.place(targets as Variable[])]),
    ),
  } as Slots;
  layout.place(system.initial.map(([store]) => store));
  layout.place([...system.clocks.map(({ isDue }) => isDue), ...system.delays.map(({ rate }) => rate)]);
  layout.place(surfaces.all.flatMap(({ stair }) => stair?.index ?? []));
  return { system, surfaces, layout, results, slots };
}
