// How each operation of the graph is linearized. There is no default: an operation that is added must be entered here.
import {
  type Expr,
  folder,
  ModelError,
  type Operation,
  type OperationName,
  type PrimitiveForm,
  type Variable,
} from "@loopwire/core";
import { LuDecomposition, Matrix } from "ml-matrix";
import { product, smooth, sum } from "./smooth.ts";
import { absolute, equality, extreme, logical, type Modes, quantizer, type Rule, select } from "./switches.ts";
import { modeIn, stepwise, tableEntry, threshold, wrap } from "./switches.ts";
import {
  combine,
  constantTangent,
  derivedFrom,
  inputsOf,
  NO_GRADIENT,
  type Tangent,
  through,
  union,
} from "./tangent.ts";

// prettier-ignore
const RULES: Readonly<Record<Exclude<OperationName, "call" | "result">, Rule>> = {
  add: sum, subtract: sum, multiply: product, divide: product,
  negate: smooth, pow: smooth, sqrt: smooth, cbrt: smooth, exp: smooth, log: smooth, log2: smooth, log10: smooth,
  sin: smooth, cos: smooth, tan: smooth, asin: smooth, acos: smooth, atan: smooth, atan2: smooth,
  sinh: smooth, cosh: smooth, tanh: smooth, asinh: smooth, acosh: smooth, atanh: smooth,
  round: quantizer, floor: quantizer, ceil: quantizer, trunc: quantizer,
  mod: wrap, remainder: wrap,
  abs: absolute, min: extreme, max: extreme, select,
  sign: threshold, less: threshold, lessOrEqual: threshold,
  equal: equality, notEqual: equality,
  and: logical, or: logical, not: logical, atInstants: logical,
  orElse: (_, [a, b]) => (Number.isNaN(a!.value) ? b! : a!),
};

export type Evaluate = (expr: Expr) => Tangent;

/** Returns a function that gives the value and the gradient of expressions, sharing the work between its calls. */
export function tangentEvaluator(leafOf: (leaf: Variable) => Tangent, modes: Modes): Evaluate {
  const results = new Map<Expr, readonly Tangent[]>();
  return folder<Tangent>((node, args) => {
    if (node.kind !== "operation") return node.kind === "constant" ? constantTangent(node.value) : leafOf(node);
    if (node.name === "result") return results.get(node.args[0]!)![args[1]!.value]!;
    if (node.name !== "call") return RULES[node.name](node, args, modes);
    results.set(node, called(node, args, modes));
    return constantTangent(0);
  });
}

function called(node: Operation, args: readonly Tangent[], modes: Modes): Tangent[] {
  const { form, resultCount } = node.primitive!;
  const memory = new Float64Array(args.length + resultCount);
  memory.set(args.map(({ value }) => value));
  node.primitive!.run(memory, 0);
  const values = [...memory.subarray(args.length)];
  switch (form?.kind) {
    case undefined: {
      const opaque = { kind: "opaque", node, inputs: union(args.map(inputsOf)), isBlocking: true } as const;
      return values.map((value) => through({ ...constantTangent(value), isConstant: false }, opaque));
    }
    case "uniform":
      return [stepwise("comparison", node, args, values[0]!)];
    case "nearest":
      // It is a mode, since halfway between two breakpoints the comparison that follows it switches too.
      return [stepwise("table", node, args, modeIn(node, args, modes, values[0]!))];
    case "entry":
    case "mark":
      return [tableEntry(node, args, values[0]!)];
    case "root":
      return rootTangents(form, args.slice(resultCount), values, modes);
  }
}

/** The solution u of an algebraic loop g(u, p) = 0 has the gradient −(∂g/∂u)⁻¹ ∂g/∂p. */
function rootTangents(
  { unknowns, givens, rows }: Extract<PrimitiveForm, { kind: "root" }>,
  given: readonly Tangent[],
  values: readonly number[],
  modes: Modes,
): Tangent[] {
  const n = unknowns.length;
  const leaves = new Map(givens.map((leaf, i) => [leaf, given[i]!]));
  unknowns.forEach((leaf, i) =>
    leaves.set(leaf, { ...constantTangent(values[i]!), gradient: new Map([[leaf, 1]]), isConstant: false }),
  );
  const all = rows();
  const residuals = unknowns
    .map((_, i) => all[i * (n + 1) + n]!)
    .map(tangentEvaluator((leaf) => leaves.get(leaf)!, modes));
  const lu = new LuDecomposition(
    new Matrix(residuals.map(({ gradient }) => unknowns.map((leaf) => gradient.get(leaf) ?? 0))),
  );
  if (lu.isSingular()) throw new ModelError("an algebraic loop has no single solution near this operating point.");
  const inverse = lu.solve(Matrix.eye(n));

  const isOutside = (leaf: Variable): boolean => !unknowns.includes(leaf);
  const outer = residuals.map(({ gradient }) => new Map([...gradient].filter(([leaf]) => isOutside(leaf))));
  const shared = derivedFrom(residuals, 0, NO_GRADIENT);
  // Whatever enters the loop reaches each nonlinearity in it.
  const inputs = union(given.map(inputsOf));
  const nonlinearities = new Set(
    [...shared.nonlinearities].map((one) =>
      [...one.inputs].every(isOutside) ? one : { ...one, inputs, rounding: undefined },
    ),
  );
  return values.map((value, i) => ({
    ...shared,
    value,
    gradient: combine(outer.map((gradient, j) => [-inverse.get(i, j), gradient] as const)),
    nonlinearities,
    isConstant: given.every(({ isConstant }) => isConstant),
  }));
}
