// The solver resolves the states, but an output or a metric can still switch or peak between two of its steps.
// The smooth arguments of its nonlinear operations show where.
import { constant, type Expr, nodesOf, ONE, op, semanticsOf } from "@loopwire/core";

/** An event indicator: the expression is smooth for as long as the mode of `argument` stays the same. */
export interface Switch {
  readonly argument: Expr;
  readonly mode: (x: number) => number;
  /** To the first change of mode on the way from `from` to `to`. It only speeds up the root finder. */
  readonly distance: (x: number, from: number, to: number) => number;
}

/** The argument of a smooth function, which a polynomial fits only over a narrow range. */
export interface Curve {
  readonly argument: Expr;
  readonly isTooWide: (low: number, high: number) => boolean;
}

export type Indicator = Switch | Curve;

const nextWhole = (from: number, to: number): number => (to > from ? Math.floor(from) + 1 : Math.ceil(from) - 1);
const leastMagnitude = (low: number, high: number): number => Math.max(0, low, -high);

// Adding 0 turns -0 into 0.
const zeroCrossing = (argument: Expr): Switch => ({ argument, mode: (x) => Math.sign(x) + 0, distance: Math.abs });

function staircase(argument: Expr, name: "floor" | "ceil" | "trunc" | "round"): Switch {
  const { apply } = semanticsOf(name);
  const offset = name === "round" ? 0.5 : 0;
  return {
    argument,
    mode: (x) => apply(x, 0, 0) + 0,
    distance: (x, from, to) => Math.abs(x + offset - nextWhole(from + offset, to + offset)),
  };
}

/** Beyond ±40, exp(x) is negligible or has no hidden feature, and tanh(x) is ±1. */
const exponential = (argument: Expr): Curve => ({
  argument,
  isTooWide: (low, high) => high - low > 2 && leastMagnitude(low, high) < 40,
});

/** For a function whose scale is the distance from 0, but at least `width`. */
const algebraic = (argument: Expr, width: number): Curve => ({
  argument,
  isTooWide: (low, high) => high - low > Math.max(width, leastMagnitude(low, high)),
});

const LOGIC = new Set(["less", "lessOrEqual", "equal", "notEqual", "and", "or", "not"]);
const STEPWISE = new Set([...LOGIC, "sign", "floor", "ceil", "trunc", "round", "atInstants"]);

const isTableIndex = (node: Expr): boolean =>
  node.kind === "operation" && node.args[0]?.kind === "operation" && node.args[0].primitive?.markAt !== undefined;

function indicatorsAt(node: Expr): Indicator[] {
  if (node.kind !== "operation") return [];
  const [a, b] = node.args as [Expr, Expr];
  switch (node.name) {
    case "less":
    case "lessOrEqual":
    case "equal":
    case "notEqual":
    case "min":
    case "max":
      return [zeroCrossing(op("subtract", a, b))];
    case "abs":
    case "sign":
    case "cbrt":
    case "not":
    case "select":
      return [zeroCrossing(a)];
    case "and":
    case "or":
    case "atan2":
      return [zeroCrossing(a), zeroCrossing(b)];
    case "floor":
    case "ceil":
    case "trunc":
    case "round":
      return [staircase(a, node.name)];
    case "mod":
    case "remainder":
      return [staircase(op("divide", a, b), node.name === "mod" ? "floor" : "trunc")];
    case "sin":
    case "cos":
    case "tan":
      return [{ argument: a, isTooWide: (low, high) => high - low > 2 }];
    case "exp":
    case "sinh":
    case "cosh":
    case "tanh":
      return [exponential(a)];
    case "atan":
    case "asinh":
      return [algebraic(a, 1)];
    case "sqrt":
    case "log":
    case "log2":
    case "log10":
      return [algebraic(a, 0)];
    case "divide":
      return [algebraic(b, 0)];
    case "pow": {
      // a^b = exp(b log a). A high power peaks near |a| = 1, where log |a| ≈ (a² − 1) / 2.
      const logarithm = op("multiply", constant(0.5), op("subtract", op("multiply", a, a), ONE));
      if (a.kind === "constant") return [exponential(op("multiply", b, op("log", a)))];
      if (b.kind === "constant" && b.value >= 0 && b.value <= 8) return [];
      return [algebraic(a, b.kind === "constant" && b.value > 0 ? 1 : 0), exponential(op("multiply", b, logarithm))];
    }
    default:
      return [];
  }
}

/**
 * The indicators of some signals and conditions, each after those that its argument depends on.
 * `moves` tells whether a variable changes during a solver step.
 */
export function indicatorsOf(
  signals: readonly Expr[],
  conditions: readonly Expr[],
  moves: (node: Expr) => boolean,
): Indicator[] {
  const continuous = new Map<Expr, boolean>();
  const isHeld = (node: Expr): boolean => node.kind === "operation" && node.name === "atInstants";
  function isContinuous(root: Expr): boolean {
    for (const node of nodesOf([root], (each) => continuous.has(each) || isHeld(each))) {
      if (continuous.has(node)) continue;
      if (node.kind !== "operation") continuous.set(node, moves(node));
      else
        continuous.set(
          node,
          !STEPWISE.has(node.name) && !isTableIndex(node) && node.args.some((arg) => continuous.get(arg)),
        );
    }
    return continuous.get(root)!;
  }
  const isMoving = ({ argument }: Indicator): boolean => isContinuous(argument);
  const inner = nodesOf(signals, isHeld).flatMap((node): Indicator[] => {
    if (!isTableIndex(node)) return indicatorsAt(node).filter(isMoving);
    const [call] = (node as Extract<Expr, { kind: "operation" }>).args;
    return isContinuous(call!) ? [{ argument: node, mode: (index) => index, distance: () => 1 }] : [];
  });
  return [...inner, ...conditions.map(zeroCrossing).filter(isMoving)];
}

/** The rounding error of a node, in units of the machine epsilon, to first order, from those of its arguments. */
function roundingOf(node: Expr, errors: readonly Expr[]): Expr {
  const own = op("abs", node);
  if (node.kind !== "operation" || node.name === "result" || STEPWISE.has(node.name)) return own;
  const [a, b] = errors as [Expr, Expr];
  const sizeOf = (index: number): Expr => op("abs", node.args[index]!);
  switch (node.name) {
    case "call":
      return ONE;
    case "multiply":
      return op("add", op("multiply", a, sizeOf(1)), op("multiply", b, sizeOf(0)));
    case "divide":
      return op("divide", op("add", a, op("multiply", b, own)), sizeOf(1));
    case "sqrt":
      return op("divide", a, own);
    case "exp":
      return op("multiply", own, op("add", ONE, a));
    case "select":
      return op("select", node.args[0]!, b, errors[2]!);
    case "min":
    case "max":
      return op("select", op("equal", node, node.args[0]!), a, b);
    default:
      return errors.reduce((sum, error) => op("add", sum, error), own);
  }
}

/** An estimate of each expression's rounding error, in units of the machine epsilon. It is large where terms cancel. */
export function roundingErrorsOf(exprs: readonly Expr[]): Expr[] {
  const errors = new Map<Expr, Expr>();
  for (const node of nodesOf(exprs))
    errors.set(node, roundingOf(node, node.kind === "operation" ? node.args.map((arg) => errors.get(arg)!) : []));
  return exprs.map((expr) => errors.get(expr)!);
}
