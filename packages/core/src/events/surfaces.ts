import type { Assignment } from "../backend/listing.ts";
import { splitChecks } from "../compile/check.ts";
import type { Kick, System } from "../compile/system.ts";
import { argsOf, type Expr, TIME, type Variable, variable } from "../graph/expr.ts";
import { fold, nodesOf, type Rewrite, rewriter } from "../graph/traverse.ts";
import { isMode, maySwitch, type Mode, NormalForm } from "./normal-form.ts";

/** Where `gap` is 0, something switches. */
export interface Surface {
  readonly gap: Expr;
  /** Keeps the side that the run is on. */
  readonly side: Variable;
  /** How many other surfaces must be decided, one after another, before this one can be. */
  readonly rank: number;
  /** If it is one of the two bounds of a stair, with the side of it on which the stair lies. */
  readonly stair?: { readonly index: Mode; readonly inside: number };
  /** If the time is all that moves it: the parts of `gap` that do not move. */
  readonly givens?: readonly Expr[];
  /** The resets of continuous states that it can set off. */
  readonly kicks: Kick[];
}

/** A reset that sets the very state that crossed, back on the surface, is a limit. */
export const pins = ({ gap }: Surface, { targets }: Kick): boolean =>
  targets.some(([state, value]) => nodesOf([gap]).includes(state) && !nodesOf([value]).includes(state));

/** The surfaces at which a solver must stop: those that a rate, a memory, a check or a delay can feel. */
export class Surfaces {
  readonly form: NormalForm;
  /** By rank. */
  readonly all: readonly Surface[];
  readonly rates: readonly Assignment[];
  /** The normal form, in which any other switch is left to be worked out where it stands. */
  readonly explicit: Rewrite;
  /** It has no switch anywhere, so it is its own normal form. */
  readonly isSmooth: boolean;
  readonly #indexOfState: ReadonlyMap<Expr, number>;

  constructor(system: System) {
    const states = system.rates.map(([state]) => state);
    this.#indexOfState = new Map(states.map((state, i) => [state, i]));
    const moving = new Set<Expr>([TIME, ...states, ...system.delays.map(({ output }) => output)]);
    const form = (this.form = new NormalForm(moving));
    const felt = [
      ...[...system.rates, ...system.settles].map(([, value]) => value),
      ...splitChecks(system).varying.map(({ condition }) => condition),
      ...system.delays.map(({ input }) => input),
      ...system.residuals,
    ];
    this.isSmooth = !nodesOf([...felt, ...system.watched.map(({ value }) => value)]).some(maySwitch);
    const located = modesUnder(this.isSmooth ? [] : felt.map(form.of));
    const release = releaser(form.modes, located);
    this.explicit = this.isSmooth ? (expr) => expr : (expr) => form.share(release(form.of(expr)));
    this.rates = system.rates.map(([state, rate]) => [state, this.explicit(rate)]);

    const ranks = new Map<Expr, number>();
    const byTime = new Map<Expr, boolean>();
    const isTimed = (node: Expr, args: boolean[]): boolean =>
      node === TIME || !form.moves(node) || (node.kind === "operation" && !node.primitive && args.every(Boolean));
    const surfaces = [...located].flatMap((mode): Surface[] => {
      const rank = fold([mode.live], (_, args) => Math.max(0, ...args), ranks).get(mode.live)!;
      ranks.set(mode, rank + 1);
      return (mode.bounds ?? [mode.gap!]).map((gap, i) => ({
        gap: release(gap),
        rank,
        kicks: [],
        ...(mode.bounds
          ? { side: variable("side"), stair: { index: mode, inside: i === 0 ? 1 : -1 } }
          : { side: mode }),
        ...(fold([gap], isTimed, byTime).get(gap) && { givens: this.#givensOf(release(gap)) }),
      }));
    });
    this.all = surfaces.sort((a, b) => a.rank - b.rank);

    const surfaceOf = new Map<Expr, Surface>(surfaces.map((surface) => [surface.side, surface]));
    for (const { was, condition, targets } of system.kicks) {
      const kick = {
        was,
        condition: this.explicit(condition),
        targets: targets.map(([state, value]): Assignment => [state, this.explicit(value)]),
      };
      for (const node of nodesOf([kick.condition])) surfaceOf.get(node)?.kicks.push(kick);
    }
  }

  /** The states that can each be set so as to make the gap exactly 0: their indices, with the gap's slope in them. */
  anchorsOf({ gap }: Surface): (readonly [state: number, slope: number])[] {
    const [difference, sum] = [argsOf(gap, "subtract"), argsOf(gap, "add")];
    const terms = difference.length + sum.length > 0 ? [...difference, ...sum] : [gap];
    return terms.flatMap((term, i) => {
      const index = this.#indexOfState.get(term) ?? -1;
      const isAnchor = index >= 0 && !nodesOf(terms.toSpliced(i, 1)).includes(term);
      return isAnchor ? [[index, i === 1 && difference.length > 0 ? -1 : 1] as const] : [];
    });
  }

  #givensOf(gap: Expr): Expr[] {
    const isSteady = (node: Expr): boolean => !this.form.moves(node);
    return nodesOf([gap], isSteady).filter(isSteady);
  }
}

/** Puts what a mode comes to in its place, unless it is located. `modes` may grow between two calls. */
function releaser(modes: readonly Mode[], located: ReadonlySet<Mode>): Rewrite {
  const release: Rewrite = rewriter(
    () => undefined,
    (node) => (isMode(node) && !located.has(node) ? release(node.live) : undefined),
  );
  let done = 0;
  return (expr) => {
    // In order, since a chain of switches may be deeper than the call stack.
    while (done < modes.length) release(modes[done++]!);
    return release(expr);
  };
}

/** Each comes after those that it depends on. */
function modesUnder(roots: readonly Expr[]): Set<Mode> {
  const modes = new Set<Mode>();
  const seen = new Set<Expr>();
  const stack = roots.map((node) => ({ node, isEntered: false }));
  for (let top; (top = stack.pop());) {
    const { node, isEntered } = top;
    if (isEntered) modes.add(node as Mode);
    if (seen.has(node) || argsOf(node, "atInstants").length > 0) continue;
    seen.add(node);
    if (isMode(node)) stack.push({ node, isEntered: true }, { node: node.live, isEntered: false });
    else if (node.kind === "operation") for (const arg of node.args) stack.push({ node: arg, isEntered: false });
  }
  return modes;
}
