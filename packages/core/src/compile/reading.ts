import { ModelError, type Place, within } from "../errors.ts";
import { elementOf, type Expr, op, type Variable, variable, ZERO } from "../graph/expr.ts";
import { linker, type NodePool } from "../graph/link.ts";
import type { Rewrite } from "../graph/traverse.ts";
import { solveFor } from "../loops/roots.ts";
import { type Cell, type Store, storeOf } from "./cells.ts";
import { describeElement, type Element, isElement } from "./nets.ts";

/** An algebraic loop, opened at one element. */
export interface Loop {
  readonly element: Element;
  /** Its ports, as a message shows them. */
  readonly path: string;
  readonly place: Place;
  /** The sampled outputs on it. */
  readonly states: readonly Element[];
  value: Expr;
  residual: Expr;
  /** Only if it needs Newton's method. */
  guess?: Store;
}

/** Replaces stand-ins by what they carry, and stored numbers by what `meaning` makes of them. It solves the loops that it meets. */
export class Reading {
  readonly loops: Loop[] = [];
  readonly #unsolved: (readonly [unknown: Variable, Loop])[] = [];
  readonly #solutions = new Map<Expr, Expr>();
  readonly #definitionOf: (leaf: Variable) => Expr | undefined;
  readonly #link: Rewrite;
  readonly #putSolutions: Rewrite;
  readonly #guessRole: string | undefined;

  /** With no `guessRole`, Newton's method starts from 0, and keeps nothing. */
  constructor(
    pool: NodePool,
    cellOf: (leaf: Variable) => Cell | undefined,
    meaning: (cell: Cell) => Expr,
    guessRole?: string,
  ) {
    this.#guessRole = guessRole;
    this.#definitionOf = (leaf) => {
      const cell = cellOf(leaf);
      return cell ? meaning(cell) : isElement(leaf) ? elementOf(leaf.net.value, leaf.index) : undefined;
    };
    const cut = (ring: Variable[]): [Variable, Variable] => {
      const elements = ring.filter(isElement);
      const { path, place } = describe(elements);
      const states = elements.filter(cellOf);
      if (states.some((state) => !cellOf(state)!.isHeld))
        throw new ModelError(`a first value depends on itself: ${path}.`, place);
      const [element, unknown] = [opening(elements), variable("unknown")];
      this.#unsolved.push([unknown, { element, path, place, states, value: unknown, residual: ZERO }]);
      return [element, unknown];
    };
    this.#link = linker(pool, this.#definitionOf, cut);
    this.#putSolutions = linker(pool, (leaf) => this.#solutions.get(leaf), cut);
  }

  readonly read: Rewrite = (expr) => {
    const linked = this.#link(expr);
    if (this.#unsolved.length > 0) this.#solve();
    return this.loops.length > 0 ? this.#putSolutions(linked) : linked;
  };

  #solve(): void {
    // Linking one residual may open more loops, which this same pass then reaches.
    const residuals = new Map<Variable, Expr>();
    for (const [unknown, { element }] of this.#unsolved)
      residuals.set(unknown, op("subtract", this.#link(this.#definitionOf(element)!), unknown));
    const opened = new Map(this.#unsolved.splice(0));
    const guessOf = (unknown: Variable): Expr => {
      const loop = opened.get(unknown)!;
      return this.#guessRole ? (loop.guess = storeOf(loop.element, this.#guessRole)) : ZERO;
    };
    const [first] = opened.values();
    for (const [unknown, value] of within(first!.place, () => solveFor(residuals, guessOf)))
      this.#solutions.set(unknown, value);
    for (const [unknown, loop] of opened) {
      loop.value = this.#putSolutions(unknown);
      loop.residual = this.#putSolutions(residuals.get(unknown)!);
      this.loops.push(loop);
    }
  }
}

/** Chosen by name, so that the order of the blocks does not decide which root is found. */
function opening(ring: readonly Element[]): Element {
  const keyOf = (element: Element): string => `${Number(element.net.kind !== "output")} ${storeOf(element).name}`;
  return ring.reduce((a, b) => (keyOf(b) < keyOf(a) ? b : a));
}

/** A ring between blocks is shown by its ports, from an input on. One within a block is shown by its own names. */
function describe(ring: readonly Element[]): Pick<Loop, "path" | "place"> {
  const isWired = ring.some(({ net }) => net.kind === "input");
  const shown = isWired ? ring.filter(({ net }) => net.kind !== "inner") : ring;
  const rank = ({ net }: Element): number => (isWired ? Number(net.kind !== "input") : (net.at?.line ?? 0));
  const first = shown.indexOf(shown.reduce((a, b) => (rank(b) < rank(a) ? b : a)));
  const elements = [...shown.slice(first), ...shown.slice(0, first)];
  const names = elements.map(describeElement);
  return { path: [...names, names[0]].join(" → "), place: { ...elements[0]!.net.place, ...elements[0]!.net.at } };
}
