import { constant, type Constant, type Expr, isZero, ONE, op, type Operation, resultsOf } from "./expr.ts";
import { type Variable, ZERO } from "./expr.ts";
import { STEPWISE } from "./operations.ts";
import { fold } from "./traverse.ts";

// A rate that is zero by structure drops its term, even where the other factor is infinite.
export const plus = (a: Expr, b: Expr): Expr => (isZero(a) ? b : isZero(b) ? a : op("add", a, b));
export const minus = (a: Expr, b: Expr): Expr => (isZero(b) ? a : isZero(a) ? op("negate", b) : op("subtract", a, b));
export const times = (a: Expr, b: Expr): Expr => (isZero(a) || isZero(b) ? ZERO : op("multiply", a, b));
const over = (a: Expr, b: Expr): Expr => (isZero(a) ? ZERO : op("divide", a, b));
const square = (a: Expr): Expr => times(a, a);

/**
 * The derivative of each expression, given the rate of each variable; a variable with none is held still.
 * A rate of 1 for one variable gives a partial derivative. A jump counts for nothing.
 */
export function differentiate(exprs: readonly Expr[], rateOf: (leaf: Variable) => Expr | undefined): Expr[] {
  const resultRates = new Map<Expr, Expr[]>();
  const rates = fold<Expr>(exprs, (node, argRates) => {
    if (node.kind === "variable") return rateOf(node) ?? ZERO;
    if (node.kind === "constant" || argRates.every(isZero) || STEPWISE.has(node.name)) return ZERO;
    if (node.name === "result") return resultRates.get(node.args[0]!)![(node.args[1] as Constant).value]!;
    if (!node.primitive) return chainRule(node, argRates);
    if (!node.primitive.rates) return ZERO;
    resultRates.set(node, node.primitive.rates(node.args, argRates, resultsOf(node)));
    return ONE;
  });
  return exprs.map((expr) => rates.get(expr)!);
}

function chainRule(y: Operation, rates: Expr[]): Expr {
  const [a, b] = y.args as [Expr, Expr];
  const [da, db, dc] = rates as [Expr, Expr, Expr];
  switch (y.name) {
    case "add":
      return plus(da, db);
    case "subtract":
      return minus(da, db);
    case "negate":
      return op("negate", da);
    case "multiply":
      return plus(times(da, b), times(a, db));
    case "divide":
      return over(minus(da, times(y, db)), b);
    case "remainder":
      return minus(da, times(op("trunc", op("divide", a, b)), db));
    case "mod":
      return minus(da, times(op("floor", op("divide", a, b)), db));
    case "pow": {
      // The test keeps 0 * a^-1 out of the higher derivatives of t^n at t = 0.
      const slope = op("select", op("equal", b, ZERO), ZERO, times(b, op("pow", a, minus(b, ONE))));
      return plus(times(slope, da), times(times(y, op("log", a)), db));
    }
    case "sin":
      return times(op("cos", a), da);
    case "cos":
      return op("negate", times(op("sin", a), da));
    case "tan":
      return times(plus(ONE, square(y)), da);
    case "asin":
      return over(da, op("sqrt", minus(ONE, square(a))));
    case "acos":
      return op("negate", over(da, op("sqrt", minus(ONE, square(a)))));
    case "atan":
      return over(da, plus(ONE, square(a)));
    case "atan2":
      return over(minus(times(b, da), times(a, db)), plus(square(a), square(b)));
    case "sinh":
      return times(op("cosh", a), da);
    case "cosh":
      return times(op("sinh", a), da);
    case "tanh":
      return times(minus(ONE, square(y)), da);
    case "asinh":
      return over(da, op("sqrt", plus(square(a), ONE)));
    case "acosh":
      return over(da, op("sqrt", minus(square(a), ONE)));
    case "atanh":
      return over(da, minus(ONE, square(a)));
    case "exp":
      return times(y, da);
    case "log":
      return over(da, a);
    case "log2":
      return over(da, times(a, constant(Math.LN2)));
    case "log10":
      return over(da, times(a, constant(Math.LN10)));
    case "sqrt":
      return over(da, times(constant(2), y));
    case "cbrt":
      return over(da, times(constant(3), square(y)));
    case "abs":
      return op("select", op("less", a, ZERO), op("negate", da), da);
    case "min":
      return op("select", op("less", b, a), db, da);
    case "max":
      return op("select", op("less", a, b), db, da);
    case "select":
      return op("select", a, db, dc);
    case "orElse":
      return op("orElse", da, db);
    default:
      throw new Error(`There is no rule for the rate of "${y.name}".`);
  }
}
