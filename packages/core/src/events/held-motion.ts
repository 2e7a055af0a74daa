// How a model moves while it is held on some of its surfaces: sliding, or resting against a reset.
import type { Assignment } from "../backend/listing.ts";
import type { Kick, System } from "../compile/system.ts";
import { differentiate, minus, plus, times } from "../graph/differentiate.ts";
import { constant, type Expr, isZero, ONE, op, TIME, type Variable, variable, ZERO } from "../graph/expr.ts";
import { dependence, nodesOf, type Rewrite, rewriter, substitution } from "../graph/traverse.ts";
import { solveFor } from "../loops/roots.ts";
import { averaging, vanishing } from "./mean.ts";
import { isMode } from "./normal-form.ts";
import type { Surface, Surfaces } from "./surfaces.ts";

/** With a `kick`, the run rests against that reset. With none, it slides. */
export interface Hold {
  readonly surface: Surface;
  readonly kick?: Kick;
}

export interface Grip {
  /** The gap, and each of its rates that must stay 0 too. */
  readonly constraints: readonly Expr[];
  /** Above 0 while the hold lasts. */
  readonly margin: Expr;
  /** Its sign is the side on which the run will leave. */
  readonly lean: Expr;
}

export interface Motion {
  readonly rates: readonly Expr[];
  /** What a signal, in normal form, is during this motion. */
  readonly view: Rewrite;
  readonly grips: ReadonlyMap<Surface, Grip>;
  /** Puts the states back on the surfaces. */
  readonly projection: readonly Assignment[];
}

/** The most times that a gap is differentiated in search of the force that holds it. */
const MAX_ORDER = 5;

/** Time derivatives, for these rates of the states. */
export function along({ rates: states, delays }: System, rates: readonly Expr[]): (exprs: readonly Expr[]) => Expr[] {
  const rateOf = new Map<Expr, Expr>([
    [TIME, ONE],
    ...states.map(([state], i) => [state, rates[i]!] as const),
    ...delays.map(({ output, rate }) => [output, rate] as const),
  ]);
  return (exprs) => differentiate(exprs, (leaf) => rateOf.get(leaf));
}

const slopesIn = (exprs: readonly Expr[], unknown: Expr): Expr[] =>
  differentiate(exprs, (leaf) => (leaf === unknown ? ONE : undefined));

/**
 * Each hold has an unknown λ: the mean of its side, or the strength of its contact. The gap is differentiated until λ
 * shows, and that rate is set to 0. Nothing, if some λ never shows, so that the surface cannot be held.
 */
export function heldMotion(system: System, surfaces: Surfaces, holds: readonly Hold[]): Motion | undefined {
  const states = surfaces.rates.map(([state]) => state);
  const unknowns = holds.map(() => variable("λ"));
  const { free, view, gaps } = averaged(surfaces, holds, unknowns);
  let rates = holds.reduce((sum, hold, h) => {
    const push = hold.kick && contactOf(system, surfaces, hold.surface, hold.kick).map(view);
    return push ? sum.map((rate, i) => plus(rate, times(unknowns[h]!, push[i]!))) : sum;
  }, free);
  const forced = rates;

  const chains = gaps.map((gap) => [gap]);
  const equations: Expr[] = [];
  const solved = new Map<Expr, Expr>();
  const unknownsIn = (expr: Expr): number[] => {
    const nodes = new Set(nodesOf([expr]));
    return unknowns.flatMap((unknown, h) => (nodes.has(unknown) && !isZero(slopesIn([expr], unknown)[0]!) ? h : []));
  };
  if (gaps.some((gap) => unknownsIn(gap).length > 0)) return undefined;
  for (let order = 1, open = holds.map((_, h) => h); open.length > 0; order++) {
    const next = along(system, rates)(open.map((h) => chains[h]!.at(-1)!));
    open.forEach((h, k) => (equations[h] = next[k]!));
    const shown = new Set(open.flatMap((h) => unknownsIn(equations[h]!)));
    const ready = open.filter((h) => shown.has(h) && unknownsIn(equations[h]!).length > 0);
    for (const [unknown, value] of solveFor(new Map(ready.map((h) => [unknowns[h]!, equations[h]!]))))
      solved.set(unknown, value);
    const known = substitution(solved);
    for (const [unknown, value] of solved) solved.set(unknown, known(value));
    rates = rates.map(known);
    open = open.filter((h) => !ready.includes(h));
    for (const h of open) chains[h]!.push(known(equations[h]!));
    if (open.some((h) => order === MAX_ORDER || unknownsIn(chains[h]!.at(-1)!).length > 0)) return undefined;
  }

  const known = substitution(solved);
  const onSurfaces = vanishing(chains.flat().filter((constraint) => constraint.kind !== "constant"));
  const grips = holds.map(({ surface, kick }, h): [Surface, Grip] => {
    const [mean, strength] = [known(unknowns[h]!), known(slopesIn([equations[h]!], unknowns[h]!)[0]!)];
    const margin = kick
      ? op("select", view(wouldFire(surface, kick)), times(surface.side, times(mean, strength)), constant(-1))
      : op("select", isZero(strength) ? ONE : op("less", strength, ZERO), minus(ONE, times(mean, mean)), constant(-1));
    return [
      surface,
      { constraints: chains[h]!, margin: onSurfaces(margin), lean: kick ? surface.side : onSurfaces(mean) },
    ];
  });

  // A constraint is mended by moving the states only in ways that its own λ could have moved them.
  const directions = chains.flatMap((chain, h) => {
    const ways = [slopesIn(forced, unknowns[h]!)];
    while (ways.length < chain.length) ways.push(towards(states, ways.at(-1)!, forced));
    return ways.reverse().map((way) => way.map(known));
  });
  return {
    rates: rates.map(onSurfaces),
    view: (expr) => onSurfaces(known(view(expr))),
    grips: new Map(grips),
    projection: projectionOf(states, chains.flat(), directions),
  };
}

/** Whether the reset would fire just beyond the surface. A test of what it resets, such as `v < 0`, could go either way at rest. */
function wouldFire({ side }: Surface, { condition, targets }: Kick): Expr {
  const isReset = dependence((leaf) => targets.some(([state]) => state === leaf));
  const guards = nodesOf([condition]).filter((node) => node !== side && isMode(node) && node.gap && isReset(node.gap));
  const given = (expr: Expr, leaf: Expr, value: Expr): Expr => substitution(new Map([[leaf, value]]))(expr);
  return guards.reduce(
    (fires, guard) => op("or", given(fires, guard, ONE), given(fires, guard, constant(-1))),
    given(condition, side, op("negate", side)),
  );
}

/** How the expressions change as the states move in one direction. */
function towards(states: readonly Variable[], direction: readonly Expr[], exprs: readonly Expr[]): Expr[] {
  const rateOf = new Map<Expr, Expr>(states.map((state, i) => [state, direction[i]!]));
  return differentiate(exprs, (leaf) => rateOf.get(leaf));
}

function averaged(
  surfaces: Surfaces,
  holds: readonly Hold[],
  unknowns: readonly Variable[],
): { readonly free: Expr[]; readonly view: Rewrite; readonly gaps: Expr[] } {
  const means = new Map<Expr, Variable>(
    holds.flatMap(({ surface, kick }, h) => (kick ? [] : [[surface.side, unknowns[h]!]])),
  );
  const chatters = dependence((leaf) => means.has(leaf));
  const zeros = holds.map(({ surface }) => surface.gap);
  const isTest = (node: Expr): boolean => surfaces.form.tests.has(node) && chatters(node);
  const vanish = vanishing(zeros, isTest);
  // A switch on a chattering signal chatters too, so it cannot keep a side.
  const unfreeze: Rewrite = rewriter(
    () => undefined,
    (node) => {
      const live = isMode(node) && !means.has(node) ? unfreeze(vanish(node.live)) : undefined;
      return live && chatters(live) ? live : undefined;
    },
  );
  const mean = averaging(means);
  const meanOf: Rewrite = (expr) => mean(unfreeze(vanish(expr)));

  // What drives the states is averaged. What only watches sees those means, and finds a sliding gap equal to 0.
  const driving = new Set(nodesOf(surfaces.rates.map(([, rate]) => rate)));
  const atZero = substitution(new Map([...means.keys()].map((side) => [side, ZERO])));
  const watch = rewriter(
    () => undefined,
    (node) => (driving.has(node) || means.has(node) ? meanOf(node) : isTest(node) ? atZero(node) : undefined),
  );
  const view: Rewrite = (expr) => vanish(watch(expr));
  const gaps = zeros
    .map((gap) => (chatters(gap) ? vanishing(zeros.filter((zero) => zero !== gap))(gap) : gap))
    .map(mean);
  return { free: surfaces.rates.map(([, rate]) => meanOf(rate)), view, gaps };
}

/** The way in which a reset x ← R(x) pushes, in the limit of small blows: (∂R/∂x − I) ∇c, where c is the gap or its rate. */
function contactOf(system: System, surfaces: Surfaces, surface: Surface, kick: Kick): Expr[] {
  const states = surfaces.rates.map(([state]) => state);
  const rates = surfaces.rates.map(([, rate]) => rate);
  const [slope] = along(system, rates)([surface.gap]);
  const [inGap, inSlope] = [surface.gap, slope!].map((expr) => new Set(nodesOf([expr])));
  // A bounce changes how fast the gap moves. A limit changes just the gap itself.
  const c = kick.targets.some(([state]) => inSlope!.has(state) && !inGap!.has(state)) ? slope! : surface.gap;
  const leaves = new Set(nodesOf([c]));
  const gradient = states.map((state) => (leaves.has(state) ? slopesIn([c], state)[0]! : ZERO));
  const targets = new Map(kick.targets);
  const moved = towards(
    states,
    gradient,
    states.map((state) => targets.get(state) ?? state),
  );
  // A reset with no slope at rest, such as sqrt(v^2 / 2), is taken to stop the motion.
  return states.map((state, i) => (targets.has(state) ? minus(op("orElse", moved[i]!, ZERO), gradient[i]!) : ZERO));
}

/** One step of Newton's method on the constraints, along the directions. */
function projectionOf(
  states: readonly Variable[],
  constraints: readonly Expr[],
  directions: readonly Expr[][],
): Assignment[] {
  const amounts = directions.map(() => variable("amount"));
  const shifts = states.map((_, i) =>
    directions.reduce<Expr>((sum, way, k) => plus(sum, times(amounts[k]!, way[i]!)), ZERO),
  );
  const changes = towards(states, shifts, constraints);
  const known = substitution(
    solveFor(new Map(amounts.map((amount, k) => [amount, plus(constraints[k]!, changes[k]!)]))),
  );
  return states.flatMap((state, i): Assignment[] => {
    const shift = known(shifts[i]!);
    const ifFinite = op("orElse", op("add", shift, op("multiply", ZERO, shift)), ZERO);
    return isZero(shift) ? [] : [[state, op("add", state, ifFinite)]];
  });
}
