import { enforce, type Parameter } from "@loopwire/core";
import { splitChecks, thresholds } from "@loopwire/core/printing";
import source from "./c/model.c?raw";
import header from "./c/model.h?raw";
import { Dialect, doubleLiteral, isBeyondFloat } from "./dialect.ts";
import { Equations, SOLVER_FAULTS } from "./equations.ts";
import type { Job, Naming } from "./job.ts";
import { type Layout, layOut } from "./layout.ts";
import { refuseUnprintable } from "./refuse.ts";
import { roomFor, solverOf } from "./solvers.ts";
import { comment, commentText, isDeviceName, spelt, stringLiteral } from "./text.ts";
import { checkWholeSteps, fractionOf } from "./timing.ts";

export interface Printed {
  /** NAME.h and NAME.c. */
  readonly files: ReadonlyMap<string, string>;
  readonly layout: Layout;
  /** The reasons, by the state's `fault`. */
  readonly faults: readonly string[];
  readonly warnings: readonly string[];
}

/** A file of one of these names would hide another, or a prefix would make a name that C or the solvers have. */
const TAKEN = /^(main|math|std\w*|float|limits|features|endian|alloca|time|string|stdc_predef|model_.*)$/;

export function namesOf({ name, title = name, float = false }: Naming): Pick<Job, "dialect" | "title"> {
  const prefix = spelt(name).toLowerCase();
  const isTaken = TAKEN.test(prefix) || prefix === "no" || isDeviceName(prefix);
  return { dialect: new Dialect(isTaken ? `my_${prefix}` : prefix, float), title };
}

export function printModel(job: Job): Printed {
  const { system, dialect, events, step } = job;
  enforce(splitChecks(system).constant, (leaf) => (leaf as Parameter).value);
  refuseUnprintable(system);
  if (!events) checkWholeSteps(system, step);

  const layout = layOut(job);
  const { structs, tunable, clocks } = layout;
  const equations = new Equations(job, layout);
  const functions = equations.print();
  const { printer } = equations;
  const { features, caches } = printer;
  const present = {
    EVENTS: events,
    RATES: system.rates.length,
    STORES: structs.stored.fields.length,
    CLOCKS: clocks.length,
    TICKS: system.atTick.length,
    TRIGGERS: system.triggers.length,
    SETTLES: system.settles.length,
    NO_INSTANTS: system.settles.length + system.atTick.length + clocks.length === 0,
    MENDS: system.guesses.length,
    DELAYS: system.delays.length,
    STOPS: system.stops.length,
  };
  for (const [feature, isPresent] of Object.entries(present)) if (isPresent) features.add(feature);
  const solver = solverOf(job, layout, features);

  const [states, delays] = [system.rates.length, system.delays.length];
  const array = (type: string, name: string, length: number, note: string): string[] =>
    length > 0 ? [`${dialect.prefixed(type)} ${name}[${length}]; ${comment(note)}`] : [];
  const [numerator, denominator] = fractionOf(step);
  const counts = {
    STATES: states,
    CLOCKS: clocks.length,
    DELAYS: delays,
    ...solver.counts,
    MOST_SETTLINGS: 2 * system.settles.length + 100,
    MOST_TICK_ROUNDS: thresholds.MAX_TICK_ROUNDS,
  };
  const faults = [...equations.faults.keys()];
  const filling = {
    ...Object.fromEntries(Object.entries(structs).map(([name, { lines }]) => [name, lines])),
    ...solver.sizes,
    name: dialect.name,
    title: commentText(job.title),
    real: dialect.isFloat ? "float" : "double",
    step: doubleLiteral(step),
    step_numerator: dialect.literal(numerator),
    step_denominator: dialect.literal(denominator),
    state_count: states,
    delay_count: delays,
    workspace: [
      ...array("model_real", "constant", caches[0].size, "What follows from the parameters alone."),
      ...array("model_real", "timed", caches[1].size, "What follows from them and the time."),
      ...array("model_real", "rate", events ? roomFor(states) : states, "Of the continuous states."),
      ...array("model_real", "carry", dialect.isFloat ? states : 0, "What rounding has dropped from each."),
      ...array("model_real", "delayed", delays, "The outputs of the delays."),
      ...array("model_real", "delayed_rate", events ? delays : 0, "Their rates."),
      ...array("int", "due", Number(solver.sizes.clock_count), "Whether each clock ticks now."),
      ...array("unsigned long", "wait", events ? 0 : clocks.length, "The steps until it does."),
    ],
    counts: Object.entries(counts).map(([name, value]) => `${name} = ${value}`),
    faults: Object.keys(SOLVER_FAULTS),
    defaults:
      tunable.length > 0
        ? tunable.map(({ value }, i) => `p->${structs.parameters.fields[i]} = ${dialect.literal(value)};`)
        : "p->unused = 0;",
    reasons: faults.slice(1).map((reason, i) => `case ${i + 1}: return ${stringLiteral(reason)};`),
    equations: functions.join("\n\n"),
    support: printer.support().join("\n\n"),
  };
  const tidy = (text: string): string => `${text.replace(/\n{3,}/g, "\n\n")}\n`;
  return {
    files: new Map([
      [`${dialect.name}.h`, tidy(dialect.fill(header, features, { ...filling, solver: job.solver }))],
      [`${dialect.name}.c`, tidy(dialect.fill(source, features, { ...filling, solver: solver.text }))],
    ]),
    layout,
    faults,
    warnings: [
      ...system.warnings.map(({ message }) => message),
      ...tunable.flatMap(({ value }, i) =>
        dialect.isFloat && isBeyondFloat(value)
          ? `${structs.parameters.fields[i]} = ${value} is beyond a float, and becomes ${dialect.literal(value)}.`
          : [],
      ),
    ],
  };
}
