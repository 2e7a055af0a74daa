import { choice, defineBlock } from "@loopwire/core";

// prettier-ignore
const FUNCTIONS = [
  "sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh",
  "exp", "log", "log10", "sqrt", "floor", "ceil", "round",
] as const;

/** y = f(u), for a function of the equation language. */
export const mathFunction = defineBlock({
  name: "math-function",
  category: "math",
  keywords: [...FUNCTIONS, "trigonometric function", "square root", "exponential", "logarithm", "maths function"],
  symbol: "sin",
  summary: "One of the usual functions: sin, exp, log, sqrt, floor and so on.",
  formula: "y = f(u)",
  params: { f: choice(FUNCTIONS, "function") },
  inputs: { u: {} },
  outputs: { y: {} },
  build: (_, { f }) => ({ y: `${f}(u)` }),
});
