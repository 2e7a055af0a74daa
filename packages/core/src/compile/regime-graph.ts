import { along, type Motion } from "../events/held-motion.ts";
import { safeToOverrun } from "../events/overrun.ts";
import { plus, times } from "../graph/differentiate.ts";
import { type Expr, op, TIME, ZERO } from "../graph/expr.ts";
import { folder, type Rewrite } from "../graph/traverse.ts";
import type { Assignment } from "../backend/listing.ts";
import type { Plan } from "./slots.ts";

/** What is measured of one surface. */
export interface Gauge {
  /** On one that is held, how far its constraints are from 0. */
  readonly gap: Expr;
  /** On one that is held: above 0 while the hold lasts. */
  readonly grip?: Expr;
  /** If it is held, the side on which the run would leave; for a stair, the nearest index. */
  readonly lean?: Expr;
}

/** A model's equations for one set of held surfaces, from which its JavaScript and its C are both printed. */
export interface RegimeGraph {
  /** A signal of the system, as the solver has it. */
  readonly read: Rewrite;
  /** A signal as rows and ticks have it. They need no sides kept for them, and are then exactly what was written. */
  readonly show: Rewrite;
  readonly rates: readonly Expr[];
  readonly gauges: readonly Gauge[];
  /** Those of the surfaces that time alone moves, end to end. */
  readonly givens: readonly Expr[];
  /** For each surface, whether time alone moves it. */
  readonly isTimed: readonly boolean[];
  /** Mends the drift from the held surfaces, and keeps the solutions of the loops as their next guesses. */
  readonly mends: readonly Assignment[];
  /** The rate of each gap, and then the size of the terms that each is made of. */
  slopes(): Expr[];
}

/** With no `motion`, the run is held on no surface. */
export function graphOf({ system, surfaces }: Plan, motion?: Motion): RegimeGraph {
  const guard = safeToOverrun(surfaces.form.moves);
  const finish: Rewrite = surfaces.isSmooth ? (expr) => expr : (expr) => surfaces.form.share(guard(expr));
  const view: Rewrite = motion?.view ?? ((expr) => expr);
  const read: Rewrite = (expr) => finish(view(surfaces.explicit(expr)));
  const rates = (motion?.rates ?? surfaces.rates.map(([, rate]) => rate)).map(finish);
  return {
    read,
    show: motion ? read : (expr) => expr,
    rates,
    gauges: surfaces.all.map((surface): Gauge => {
      const { gap, stair } = surface;
      const grip = motion?.grips.get(surface);
      if (!grip) return { gap: finish(view(gap)), lean: stair && finish(view(stair.index.live)) };
      const drift = grip.constraints.map((constraint) => op("abs", constraint)).reduce(plus);
      return { gap: finish(drift), grip: finish(grip.margin), lean: finish(grip.lean) };
    }),
    givens: surfaces.all.flatMap((surface) => surface.givens ?? []).map((given) => finish(view(given))),
    isTimed: surfaces.all.map(({ givens, gap }) => givens !== undefined && view(gap) === gap),
    mends: [...(motion?.projection ?? []), ...system.guesses.map(([guess, value]) => [guess, read(value)] as const)],
    slopes() {
      const gaps = surfaces.all.map(({ gap }) => finish(view(gap)));
      return [...along(system, rates)(gaps), ...gaps.map(sizer())];
    },
  };
}

/** What an expression would come to if none of its terms cancelled. An error in the states shows in it in proportion. */
const sizer = (): Rewrite =>
  folder((node, [a, b]) => {
    const name = node.kind === "operation" && node.name;
    if (name === "add" || name === "subtract") return plus(a!, b!);
    return name === "multiply" ? times(a!, b!) : name === "negate" ? a! : node === TIME ? ZERO : op("abs", node);
  });
