// Every switch of a graph, rewritten as smooth functions and the sides of surfaces.
import { argsOf, constant, type Expr, isZero, ONE, op, type Operation, type Variable } from "../graph/expr.ts";
import { variable, withArgs, ZERO } from "../graph/expr.ts";
import { linker, NodePool } from "../graph/link.ts";
import { type OperationName, STEPWISE, SWITCHES } from "../graph/operations.ts";
import { folder, type Rewrite, rewriter } from "../graph/traverse.ts";

/** A number that changes only at events: the side of a surface (−1, 0 or 1), or the index of a stair. */
export interface Mode extends Variable {
  /** What it comes to at any instant. */
  readonly live: Expr;
  /** For a side: what is 0 on the surface. */
  readonly gap?: Expr;
  /** For a stair: its index holds while the first of these is above 0, and the second below. */
  readonly bounds?: readonly [Expr, Expr];
}

export const isMode = (node: Expr): node is Mode => "live" in node;

/** Whether the normal form could have anything to do at this node. */
export const maySwitch = (node: Expr): boolean =>
  node.kind === "operation" &&
  (SWITCHES.has(node.name) || node.name === "cbrt" || node.name === "atan2" || node.name === "call");

const HALF = constant(0.5);
const isInfinite = (node: Expr): boolean => node.kind === "constant" && !Number.isFinite(node.value);

/** A short product without one of its factors, if it has that one. */
function cancelled(product: Expr, factor: Expr, depth = 4): Expr | undefined {
  if (product === factor) return ONE;
  if (depth === 0 || product.kind !== "operation" || !["multiply", "negate"].includes(product.name)) return undefined;
  const rests = product.args.map((arg) => cancelled(arg, factor, depth - 1));
  const at = rests.findIndex(Boolean);
  return at < 0 ? undefined : withArgs(product, product.args.with(at, rests[at]!));
}

export class NormalForm {
  /** Whether a node can change between two events. */
  readonly moves: (node: Expr) => boolean;
  /** The comparisons that were written as tests of a side against 0. */
  readonly tests = new Set<Expr>();
  /** Each after those that it depends on. */
  readonly modes: Mode[] = [];
  readonly of: Rewrite;
  readonly share: Rewrite = linker(
    new NodePool(),
    () => undefined,
    () => {
      throw new Error("A linked graph has no cycle.");
    },
  );
  readonly #sides = new Map<Expr, Expr>();
  readonly #stairs = new Map<Expr, Mode>();

  /** `moving` holds the time, and the other leaves that change continuously. */
  constructor(moving: ReadonlySet<Expr>) {
    this.moves = folder((node, args) => {
      if (node.kind !== "operation") return moving.has(node);
      return node.name !== "atInstants" && args.includes(true);
    });
    const rewrite = rewriter((node, args) =>
      this.share((args.some(this.moves) ? this.#explicit(node, args) : undefined) ?? withArgs(node, args)),
    );
    this.of = (expr) => this.share(rewrite(expr));
  }

  #explicit(node: Operation, args: Expr[]): Expr | undefined {
    const [a, b] = args as [Expr, Expr];
    const truth = (arg: Expr): Expr => (this.moves(arg) ? this.#test("notEqual", this.#sideOf(arg)) : arg);
    // A comparison is false for a NaN, but these functions must pass it on.
    const keepingNaN = (value: Expr, side: Expr): Expr => op("add", value, op("multiply", ZERO, side));
    switch (node.name) {
      case "less":
      case "lessOrEqual":
      case "equal":
      case "notEqual":
        return args.some(isInfinite)
          ? op("atInstants", op(node.name, a, b))
          : this.#test(node.name, this.#sideOf(this.#difference(a, b)));
      case "and":
      case "or":
      case "not":
        return op(node.name, ...args.map(truth));
      case "select":
        return op("select", truth(a), b, args[2]!);
      case "sign":
        return this.#sideOf(a);
      case "abs":
        return op("multiply", this.#sideOf(a), a);
      case "cbrt":
        // It is upright at 0, where a state can arrive in a finite time.
        return op("multiply", this.#sideOf(a), op("cbrt", op("multiply", this.#sideOf(a), a)));
      case "divide": {
        // x / abs(x) is sign(x) too, and must not be 0 / 0 on the surface.
        const [top, bottom] = node.args.map((arg) => argsOf(arg, "abs").length > 0);
        const [side, x] = argsOf(bottom ? b : a, "multiply");
        const rest = x && (bottom ? cancelled(a, x) : top && x === b ? ONE : undefined);
        return rest && op("multiply", rest, side!);
      }
      case "min":
      case "max": {
        const side = this.#sideOf(this.#difference(a, b));
        const [low, high] = node.name === "min" ? [a, b] : [b, a];
        return keepingNaN(op("select", op("less", side, ZERO), low, high), side);
      }
      case "floor":
      case "ceil":
      case "trunc":
      case "round":
        return this.#rounded(node.name, a);
      case "remainder":
      case "mod": {
        const whole = this.#rounded(node.name === "mod" ? "floor" : "trunc", op("divide", a, b));
        return op("subtract", a, op("multiply", b, whole));
      }
      case "atan2": {
        // On the left, the angle is measured from the cut, and so goes on smoothly across it.
        const isNegative = (arg: Expr): Expr => op("less", this.moves(arg) ? this.#sideOf(arg) : arg, ZERO);
        const cut = op("select", isNegative(a), constant(-Math.PI), constant(Math.PI));
        const fromCut = op("add", cut, op("atan2", op("negate", a), op("negate", b)));
        return op("select", isNegative(b), fromCut, op("atan2", a, b));
      }
      case "result": {
        const { primitive, args: [x] = [] } = a as Operation;
        return primitive?.markAt && this.#stair(x!, withArgs(node, args), primitive.markAt);
      }
      default:
        return STEPWISE.has(node.name) ? withArgs(node, args) : undefined;
    }
  }

  #mode(name: string, fields: Omit<Mode, keyof Variable>): Mode {
    this.modes.push({ ...variable(name), ...fields });
    return this.modes.at(-1)!;
  }

  #test(name: OperationName, side: Expr): Expr {
    const test = this.share(op(name, side, ZERO));
    this.tests.add(test);
    return test;
  }

  #difference(a: Expr, b: Expr): Expr {
    return isZero(b) ? a : isZero(a) ? op("negate", b) : op("subtract", a, b);
  }

  /** sign(x). Signs and steady factors are taken out, so that each surface is found once, however it is written. */
  #sideOf(whole: Expr): Expr {
    const factors: (readonly [node: Expr, sign: Expr])[] = [];
    let x = this.share(whole);
    while (!this.#sides.has(x)) {
      const [negated] = argsOf(x, "negate");
      const [a, b] = [...argsOf(x, "multiply"), ...argsOf(x, "divide")];
      const [minuend, subtrahend] = argsOf(x, "subtract");
      const twin = subtrahend && this.share(op("subtract", subtrahend, minuend!));
      const [rest, factor] =
        negated || (twin && this.#sides.has(twin))
          ? [negated ?? twin, constant(-1)]
          : b && !this.moves(b)
            ? [a, b]
            : a && !this.moves(a) && argsOf(x, "multiply").length > 0
              ? [b, a]
              : [];
      if (rest) factors.push([x, op("sign", factor!)]);
      else this.#sides.set(x, this.#mode("side", { live: op("sign", x), gap: x }));
      x = rest ?? x;
    }
    return factors.reduceRight((side, [node, sign]) => {
      const product = this.share(op("multiply", sign, side));
      this.#sides.set(node, product);
      return product;
    }, this.#sides.get(x)!);
  }

  /** The index of the mark nearest to x. It is chosen again only at the marks on either side, so it has no surface of its own. */
  #stair(x: Expr, nearest: Expr, markAt: (index: Expr) => Expr): Mode {
    const live = this.share(nearest);
    if (!this.#stairs.has(live)) {
      const bounds = [] as Expr[] as [Expr, Expr];
      const index = this.#mode("stair", { live, bounds });
      for (const way of ["subtract", "add"] as const)
        bounds.push(this.share(op("subtract", x, markAt(op(way, index, ONE)))));
      this.#stairs.set(live, index);
    }
    return this.#stairs.get(live)!;
  }

  #rounded(name: "floor" | "ceil" | "trunc" | "round", x: Expr): Expr {
    const markAt = (index: Expr): Expr => (name === "round" ? op("add", index, HALF) : index);
    const index = this.#stair(x, op(name === "round" ? "floor" : "round", x), markAt);
    const side = this.#sideOf(op("subtract", x, markAt(index)));
    const [below, above] = [op("less", side, ZERO), op("less", ZERO, side)];
    const [isNegative, isPositive] = [op("less", index, ZERO), op("less", ZERO, index)];
    const shift = {
      floor: () => op("negate", below),
      ceil: () => above,
      trunc: () => op("subtract", op("and", above, isNegative), op("and", below, isPositive)),
      round: () => op("select", isNegative, above, op("not", below)),
    }[name]();
    return op("add", op("add", index, shift), op("multiply", ZERO, side));
  }
}
