import type { Part } from "../block/part.ts";
import { type Expr, TIME, type Variable, variable } from "../graph/expr.ts";
import { type SolverName, TABLEAUS } from "../solve/tableaus.ts";
import { alarmOf } from "./alarm.ts";
import type { Check } from "./block-builder.ts";
import { splitChecks } from "./check.ts";
import { flatten } from "./flatten.ts";
import { Hoister } from "./hoist.ts";
import { Layout } from "./layout.ts";
import { printRoutine } from "./print-js.ts";
import { printStep, type StepSlots } from "./print-step.ts";
import { type Assignment, linkSystem, type System } from "./system.ts";

type Routine = (context: Float64Array) => void;

interface Routines {
  /** Works out what depends on time alone. */
  readonly timed: Routine;
  /** Moves the time and the continuous states to `stepEnd`. */
  readonly step: Routine;
  readonly afterStep: Routine;
  readonly atTick: Routine;
  /** Works out the rates for the coming step, and the alarm. */
  readonly accept: Routine;
  readonly observe: Routine;
}

/** A compiled diagram. It is immutable, and serves any number of runs, each with its own context. */
export interface Model extends Routines {
  readonly system: System;
  readonly layout: Layout;
  readonly slots: StepSlots & { readonly alarm: number; readonly inputs: number; readonly channels: number };
  /** What follows from the parameters alone. */
  readonly constants: readonly Assignment[];
  readonly constantChecks: readonly Check[];
  /** The generated JavaScript. */
  readonly source: string;
}

const compiled = new WeakMap<Part, Map<string, Model>>();

/** `inputWidths` names the model's inputs that will be given values, in the order in which they will come. */
export function compile(part: Part, solver: SolverName, inputWidths: ReadonlyMap<string, number> = new Map()): Model {
  const models = compiled.get(part) ?? new Map<string, Model>();
  const key = JSON.stringify([solver, ...inputWidths]);
  if (!models.has(key)) compiled.set(part, models.set(key, generate(linkSystem(flatten(part, inputWidths)), solver)));
  return models.get(key)!;
}

function generate(system: System, solver: SolverName): Model {
  const { constant: constantChecks, varying } = splitChecks(system);
  const conditions = varying.map((check) => check.condition);
  const watched = [...system.rates.map(([, rate]) => rate), ...system.watched.map(({ value }) => value)];

  const hoister = new Hoister();
  const into = (values: readonly Expr[]): Assignment[] =>
    values.map((value) => [variable("result"), hoister.hoist(value)]);
  // Every new value is worked out before any is stored, since one may read another's old value.
  const atOnce = (assignments: readonly Assignment[]): Assignment[] => {
    const staged = into(assignments.map(([, value]) => value));
    return [...staged, ...assignments.map(([target], i): Assignment => [target, staged[i]![0]])];
  };
  const rates = into(system.rates.map(([, rate]) => rate));
  const alarm = into([alarmOf(watched, conditions)]);
  const routines = {
    rates,
    accept: [...rates, ...alarm],
    afterStep: atOnce(system.afterStep),
    atTick: atOnce(system.atTick),
    observe: into(system.channels.map(({ value }) => value)),
    timed: hoister.timed,
  };

  const layout = new Layout();
  const targets = (assignments: readonly Assignment[]): Variable[] => assignments.map(([target]) => target);
  const slots = {
    time: layout.slotOf(TIME),
    stepEnd: layout.reserve(1),
    alarm: layout.place(targets(alarm)),
    inputs: layout.place([...system.inputs.values()].flat()),
    states: layout.place(targets(system.rates)),
    rates: layout.place(targets(rates)),
    channels: layout.place(targets(routines.observe)),
    stateCount: rates.length,
  };
  layout.place([...system.parameters, ...targets(system.initial), ...targets(hoister.constants)]);
  layout.place(system.clocks.map(({ isDue }) => isDue));

  const source = [
    '"use strict";',
    ...Object.entries(routines).map(([name, assignments]) => printRoutine(name, assignments, layout)),
    printStep(TABLEAUS[solver], slots, layout),
    "return { timed, step, afterStep, atTick, accept, observe };",
  ].join("\n");
  return {
    ...(new Function(source)() as Routines),
    system,
    layout,
    slots,
    constants: hoister.constants,
    constantChecks,
    source,
  };
}
