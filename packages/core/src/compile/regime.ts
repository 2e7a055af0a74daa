import { along, type Motion } from "../events/held-motion.ts";
import { safeToOverrun } from "../events/overrun.ts";
import { plus, times } from "../graph/differentiate.ts";
import { type Expr, op, TIME, type Variable, variable, ZERO } from "../graph/expr.ts";
import { folder, type Rewrite } from "../graph/traverse.ts";
import { TABLEAUS } from "../solve/methods/tableaus.ts";
import { isFixedStep, type SolverName } from "../solve/options.ts";
import { alarmOf } from "./alarm.ts";
import { splitChecks } from "./check.ts";
import { Evaluation } from "./evaluation.ts";
import { Hoister } from "./hoist.ts";
import { Jacobian } from "./jacobian.ts";
import { Layout } from "./layout.ts";
import { type Assignment, link, Printer, type Routine } from "./print-js.ts";
import { printStep } from "./print-step.ts";
import type { Plan } from "./slots.ts";

interface Routines {
  /** Works out what depends on time alone. */
  readonly timed: Routine;
  readonly rates: Routine;
  /** One fixed step, of the time and the continuous states, to `stepEnd`. `recall` fills in the delays. */
  readonly step: (context: Float64Array, recall: Routine) => void;
  /** Works out the gaps, grips, leans and givens of the surfaces. */
  readonly gaps: Routine;
  /** Mends the drift from the held surfaces, and keeps the solutions of the loops as their next guesses. */
  readonly mend: Routine;
  readonly settle: Routine;
  readonly atTick: Routine;
  /** Works out the rates for the coming step, and the alarm. */
  readonly accept: Routine;
  readonly observe: Routine;
  readonly delayed: Routine;
}

/** A model's code for one set of held surfaces. */
export interface Regime extends Routines {
  readonly layout: Layout;
  /** What follows from the parameters alone. */
  readonly constants: readonly Assignment[];
  /** A signal of the system, as the solver has it. */
  readonly read: Rewrite;
  /** For each surface, whether time alone moves it. */
  readonly isTimed: readonly boolean[];
  /** The rate of each gap, and then the size of the terms that each is made of. */
  slopes(): Evaluation;
  jacobian(): Jacobian;
  /** The channels by the sides that the run keeps, where `observe` goes by the gaps. */
  channels(): Evaluation;
  /** The generated JavaScript. */
  readonly source: string;
}

/** With no `motion`, the run is held on no surface. */
export function generate(
  { system, surfaces, layout: base, results, slots }: Plan,
  solver: SolverName,
  motion?: Motion,
): Regime {
  const guard = safeToOverrun(surfaces.form.moves);
  const finish: Rewrite = (expr) => surfaces.form.share(guard(expr));
  const view: Rewrite = motion?.view ?? ((expr) => expr);
  const read: Rewrite = (expr) => finish(view(surfaces.explicit(expr)));
  // Rows and ticks need no sides kept for them, and are then exactly what was written.
  const show: Rewrite = motion ? read : (expr) => expr;
  const rates = (motion?.rates ?? surfaces.rates.map(([, rate]) => rate)).map(finish);

  const hoister = new Hoister();
  const into = (targets: readonly Variable[], values: readonly Expr[]): Assignment[] =>
    values.map((value, i) => [targets[i]!, hoister.hoist(value)]);
  // Every new value is worked out before any is stored, since one may read another's old value.
  const atOnce = (assignments: readonly Assignment[], rewrite: Rewrite, changed?: Variable): Assignment[] => {
    const staged = assignments.map(([, value]): Assignment => [variable("staged"), hoister.hoist(rewrite(value))]);
    const stored = assignments.map(([target], i): Assignment => [target, staged[i]![0]]);
    return [...staged, ...(changed ? [[changed, stored.map(differs).reduce(plus, ZERO)] as const] : []), ...stored];
  };

  const watching = surfaces.all.flatMap((surface, i): Assignment[] => {
    const grip = motion?.grips.get(surface);
    const [gap, lean] = [results.gaps[i]!, results.leans[i]!];
    if (!grip)
      return [[gap, view(surface.gap)], ...(surface.stair ? [[lean, view(surface.stair.index.live)] as const] : [])];
    const drift = grip.constraints.map((constraint) => op("abs", constraint)).reduce(plus);
    return [
      [gap, drift],
      [results.grips[i]!, grip.margin],
      [lean, grip.lean],
    ];
  });
  const givens = surfaces.all.flatMap((surface) => surface.givens ?? []).map((given) => finish(view(given)));
  const conditions = splitChecks(system).varying.map(({ condition }) => read(condition));
  const alarm = alarmOf([...rates, ...system.watched.map(({ value }) => read(value))], conditions);
  const routines = {
    rates: into(results.rates, rates),
    accept: [...into(results.rates, rates), ...into(results.alarm, [alarm])],
    gaps: [...watching.flatMap(([target, value]) => into([target], [finish(value)])), ...into(results.givens, givens)],
    mend: atOnce(
      [...(motion?.projection ?? []), ...system.guesses.map(([guess, value]) => [guess, read(value)] as const)],
      (expr) => expr,
    ),
    settle: atOnce(system.settles, read, results.changed[0]),
    atTick: atOnce(system.atTick, show),
    observe: into(
      results.channels,
      system.channels.map(({ value }) => show(value)),
    ),
    delayed: into(
      results.delayed,
      system.delays.map(({ input }) => read(input)),
    ),
    timed: hoister.timed,
  };

  const layout = new Layout(base);
  layout.place(hoister.constants.map(([target]) => target));
  const printer = new Printer(layout);
  const tableau = isFixedStep(solver) && rates.length > 0 ? TABLEAUS[solver] : TABLEAUS.euler;
  const functions = [
    ...Object.entries(routines).map(([name, assignments]) => printer.routine(name, assignments)),
    printStep(tableau, slots, rates.length, layout, system.delays.length > 0),
  ];

  let [slopes, jacobian, channels]: [Evaluation?, Jacobian?, Evaluation?] = [];
  const gaps = (): Expr[] => surfaces.all.map(({ gap }) => finish(view(gap)));
  return {
    ...link<Routines>(functions, ["step", ...(Object.keys(routines) as (keyof Routines)[])], printer),
    layout,
    constants: hoister.constants,
    read,
    isTimed: surfaces.all.map(({ givens, gap }) => givens !== undefined && view(gap) === gap),
    slopes: () => (slopes ??= new Evaluation(base, [...along(system, rates)(gaps()), ...gaps().map(sizer())])),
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

/** What an expression would come to if none of its terms cancelled. An error in the states shows in it in proportion. */
const sizer = (): Rewrite =>
  folder((node, [a, b]) => {
    const name = node.kind === "operation" && node.name;
    if (name === "add" || name === "subtract") return plus(a!, b!);
    return name === "multiply" ? times(a!, b!) : name === "negate" ? a! : node === TIME ? ZERO : op("abs", node);
  });
