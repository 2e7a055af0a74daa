import { type Assignment, Listing, type Routine } from "../backend/listing.ts";
import { Program } from "../backend/program.ts";
import { planStep } from "../backend/step-plan.ts";
import type { Motion } from "../events/held-motion.ts";
import { plus } from "../graph/differentiate.ts";
import { type Expr, op, type Variable, variable, ZERO } from "../graph/expr.ts";
import type { Rewrite } from "../graph/traverse.ts";
import { tableauOf } from "../solve/methods/tableau-of.ts";
import { TABLEAUS } from "../solve/methods/tableaus.ts";
import { isFixedStep, type SolverName } from "../solve/options.ts";
import { alarmOf } from "./alarm.ts";
import { nextValuesOf } from "./cells.ts";
import { splitChecks } from "./check.ts";
import { Evaluation } from "./evaluation.ts";
import { Hoister } from "./hoist.ts";
import { Jacobian } from "./jacobian.ts";
import { Layout } from "./layout.ts";
import { graphOf, type RegimeGraph } from "./regime-graph.ts";
import type { Plan } from "./slots.ts";

/** From here on the code outgrows the processor's caches, and a number takes less of it to load than to spell out. */
const MANY_STATES = 1000;

export interface Routines {
  /** Works out what depends on the parameters alone. */
  readonly constants: Routine;
  /** Works out what depends on time alone: all of it, or just what the rates need. */
  readonly timed: Routine;
  readonly timedForRates: Routine;
  readonly rates: Routine;
  /** One explicit step, of the time and the continuous states, to `stepEnd`. `recall` fills in the delays. */
  readonly step: (context: Float64Array, recall: Routine) => void;
  /** Works out the gaps, grips, leans and givens of the surfaces. */
  readonly gaps: Routine;
  readonly mend: Routine;
  readonly settle: Routine;
  readonly atTick: Routine;
  /** Works out the rates for the coming step, and the alarm. */
  readonly accept: Routine;
  readonly observe: Routine;
  readonly delayed: Routine;
}

/** A model's code for one set of held surfaces. */
export interface Regime extends Pick<RegimeGraph, "read" | "isTimed"> {
  readonly graph: RegimeGraph;
  readonly layout: Layout;
  /** What follows from the parameters alone. */
  readonly constants: readonly Assignment[];
  slopes(): Evaluation;
  jacobian(): Jacobian;
  /** The channels by the sides that the run keeps, where `observe` goes by the gaps. */
  channels(): Evaluation;
  /** Where `step` leaves the rates of its stages after the first. */
  readonly keptStages: number;
  readonly program: Program<Routines>;
}

/** With no `motion`, the run is held on no surface. */
export function generate(plan: Plan, solver: SolverName, motion?: Motion): Regime {
  const { system, surfaces, layout: base, results, slots } = plan;
  const graph = graphOf(plan, motion);
  const { read, show, rates } = graph;

  const hoister = new Hoister({ hoistsNumbers: rates.length >= MANY_STATES });
  // What only a row needs is not worked out at every step.
  const forRows = new Hoister({ hoistsTime: false });
  const into = (targets: readonly Variable[], values: readonly Expr[]): Assignment[] =>
    values.map((value, i) => [targets[i]!, hoister.hoist(value)]);
  // Every new value is worked out before any is stored, since one may read another's old value.
  const atOnce = (assignments: readonly Assignment[], rewrite: Rewrite, changed?: Variable): Assignment[] => {
    const staged = assignments.map(([, value]): Assignment => [variable("staged"), hoister.hoist(rewrite(value))]);
    const stored = assignments.map(([target], i): Assignment => [target, staged[i]![0]]);
    return [...staged, ...(changed ? [[changed, stored.map(differs).reduce(plus, ZERO)] as const] : []), ...stored];
  };

  const rating = into(results.rates, rates);
  const timedForRates = [...hoister.timed];
  const gauging = graph.gauges.flatMap(({ gap, grip, lean }, i) => [
    ...into([results.gaps[i]!], [gap]),
    ...into([results.grips[i]!], grip ? [grip] : []),
    ...into([results.leans[i]!], lean ? [lean] : []),
  ]);
  const conditions = splitChecks(system).varying.map(({ condition }) => read(condition));
  const alarm = alarmOf(
    [...rates, ...system.watched.map(({ value }) => read(value)), ...nextValuesOf(system.atTick).map(([next]) => next)],
    conditions,
  );
  const routines = {
    rates: rating,
    accept: [...rating, ...into(results.alarm, [alarm])],
    gaps: [...gauging, ...into(results.givens, graph.givens)],
    mend: atOnce(graph.mends, (expr) => expr),
    settle: atOnce(system.settles, read, results.changed[0]),
    atTick: atOnce(system.atTick, show),
    observe: system.channels.map(({ value }, i): Assignment => [results.channels[i]!, forRows.hoist(show(value))]),
    delayed: into(
      results.delayed,
      system.delays.map(({ input }) => read(input)),
    ),
    timed: hoister.timed,
    timedForRates,
    constants: [...hoister.constants, ...forRows.constants],
  };

  const layout = new Layout(base);
  layout.place(routines.constants.map(([target]) => target));
  const listing = new Listing(layout);
  for (const [name, assignments] of Object.entries(routines)) listing.add(name, assignments);
  const uses = { hasDelays: system.delays.length > 0, keepsAll: !isFixedStep(solver) };
  listing.step = planStep(rates.length > 0 ? tableauOf(solver) : TABLEAUS.euler, slots, rates.length, layout, uses);

  let [slopes, jacobian, channels]: [Evaluation?, Jacobian?, Evaluation?] = [];
  return {
    program: new Program(listing),
    keptStages: listing.step.kept,
    layout,
    constants: routines.constants,
    read,
    graph,
    isTimed: graph.isTimed,
    slopes: () => (slopes ??= new Evaluation(base, graph.slopes())),
    channels: () =>
      (channels ??= new Evaluation(
        base,
        system.channels.map(({ value }) => read(value)),
      )),
    jacobian: () =>
      (jacobian ??= new Jacobian(
        base,
        surfaces.rates.map(([state]) => state),
        rates,
      )),
  };
}

/** A NaN that stays is no change. */
const differs = ([old, value]: Assignment): Expr =>
  op("and", op("notEqual", old, value), op("or", op("equal", old, old), op("equal", value, value)));
