import { type Expr, TIME, type Variable, variable } from "../graph/expr.ts";
import { fold } from "../graph/traverse.ts";
import type { Assignment } from "../backend/listing.ts";
import { isParameter } from "./scope.ts";

// How often a node's value changes: with the parameters, with the time, or at every evaluation.
const CONSTANT = 0;
const TIMED = 1;
const VARYING = 2;

interface Placed {
  readonly expr: Expr;
  readonly level: number;
}

/** Moves work out of the inner loop. RK4 evaluates the rates four times a step, but at only two new instants. */
export class Hoister {
  /** To be worked out whenever a parameter changes. */
  readonly constants: Assignment[] = [];
  /** To be worked out whenever the time does, after the constants. */
  readonly timed: Assignment[] = [];
  readonly #placed = new Map<Expr, Placed>();
  readonly #caches = new Map<Expr, Variable>();

  readonly #ofTime: number;

  readonly #hoistsNumbers: boolean;

  constructor({ hoistsTime = true, hoistsNumbers = false }) {
    this.#ofTime = hoistsTime ? TIMED : VARYING;
    this.#hoistsNumbers = hoistsNumbers;
  }

  /** The expression, with its slower parts replaced by the variables that keep them. */
  hoist(expr: Expr): Expr {
    const placed = fold([expr], (node, args) => this.#place(node, args), this.#placed).get(expr)!;
    return this.#useAt(VARYING, placed);
  }

  #place(node: Expr, args: Placed[]): Placed {
    if (node.kind === "constant") return { expr: node, level: CONSTANT };
    if (node.kind === "variable")
      return { expr: node, level: isParameter(node) ? CONSTANT : node === TIME ? this.#ofTime : VARYING };
    let level = CONSTANT;
    for (const arg of args) level = Math.max(level, arg.level);
    const hoisted = args.map((arg) => this.#useAt(level, arg));
    return { expr: hoisted.every((arg, i) => arg === node.args[i]) ? node : { ...node, args: hoisted }, level };
  }

  #useAt(userLevel: number, { expr, level }: Placed): Expr {
    if (level === userLevel || expr.kind === "variable") return expr;
    if (expr.kind === "constant" && (!this.#hoistsNumbers || Number.isInteger(expr.value))) return expr;
    let cache = this.#caches.get(expr);
    if (!cache) {
      this.#caches.set(expr, (cache = variable("cache")));
      (level === CONSTANT ? this.constants : this.timed).push([cache, expr]);
    }
    return cache;
  }
}
