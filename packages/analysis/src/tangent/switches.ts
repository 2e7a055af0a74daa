// The operations that jump or have a corner. Each is in a mode, such as a branch, and is differentiated in that mode.
import type { Expr, Operation, Variable } from "@loopwire/core";
import { valueOf } from "./smooth.ts";
import {
  combine,
  dependsOnVariables,
  derivedFrom,
  inputsOf,
  NO_GRADIENT,
  NONE,
  type NonlinearityKind,
  type Tangent,
  through,
  union,
} from "./tangent.ts";

export interface Modes {
  /** The mode that the operation is to take, given the one that its arguments put it in. */
  modeOf(node: Expr, own: number): number;
  /** What a quantizer adds to its argument, given what rounding adds. */
  offsetOf(node: Expr, own: number): number;
  /** Whether a saturation is to pass its input, wherever that is. */
  readonly ignoresLimits: boolean;
  /** Whether the variable is an input of the linear model, and so lies on no loop. */
  isInput(leaf: Variable): boolean;
}

export type Rule = (node: Operation, args: readonly Tangent[], modes: Modes) => Tangent;

/** A value that is constant between its jumps. */
export function stepwise(kind: NonlinearityKind, node: Operation, args: readonly Tangent[], value: number): Tangent {
  const derived = derivedFrom(args, value, NO_GRADIENT);
  const isRepeating = derived.isRepeating || (derived.isTimed && kind === "quantizer");
  const result = { ...derived, isTimed: isRepeating, isRepeating, isTimeVarying: false, singularity: undefined };
  // Where an earlier switch has blocked the signal, that one is the cause.
  const inputs = union(args.map(({ gradient }) => new Set(gradient.keys())));
  return through(result, { kind, node, inputs, isBlocking: true });
}

const isSearched = ({ nonlinearities }: Tangent): boolean => [...nonlinearities].some(({ kind }) => kind === "table");

export const modeIn = (node: Operation, args: readonly Tangent[], modes: Modes, own: number): number =>
  args.some(dependsOnVariables) ? modes.modeOf(node, own) : own;

export const threshold: Rule = (node, args, modes) =>
  stepwise(node.name === "sign" ? "sign" : "comparison", node, args, modeIn(node, args, modes, valueOf(node, args)));

export const logical: Rule = (node, args) => stepwise("comparison", node, args, valueOf(node, args));

/** Two signals that vary smoothly are equal at single points, so what follows from that does not hold beside the point. */
export const equality: Rule = (node, args) => {
  const [a, b] = args as [Tangent, Tangent];
  const isRounded = [...a.nonlinearities, ...b.nonlinearities].some(({ kind }) => kind === "quantizer");
  return stepwise(a.value === b.value && !isRounded ? "discontinuity" : "comparison", node, args, valueOf(node, args));
};

/** One of several signals. The others reach the result only if the choice changes. */
function choice(
  kind: NonlinearityKind,
  node: Operation,
  chosen: Tangent,
  others: readonly Tangent[],
  modes: Modes,
): Tangent {
  const isPassing = [...chosen.gradient.keys()].some((leaf) => !modes.isInput(leaf));
  const inputs = union([...(isPassing ? [chosen] : []), ...others].map(inputsOf));
  const isConstant = chosen.isConstant && others.every((other) => other.isConstant);
  return through({ ...chosen, isConstant }, { kind, node, inputs, isBlocking: !isPassing });
}

export const select: Rule = (node, [condition, ...branches], modes) => {
  const [chosen, other] = (condition!.value !== 0 ? branches : branches.toReversed()) as [Tangent, Tangent];
  if (condition!.isConstant) return chosen;
  const isRelay = dependsOnVariables(condition!) && !(chosen.value === 0 && other.gradient.size > 0);
  const causes = [...condition!.nonlinearities];
  // A table that is beyond its last breakpoint holds its value.
  const isLimit = causes.some(({ kind, isBlocking }) => kind === "table" && isBlocking);
  const kind = isLimit ? "saturation" : isRelay ? "comparison" : "switch";
  const result = causes
    .filter((one) => one.kind === "discontinuity")
    .reduce(through, choice(kind, node, chosen, [condition!, other], modes));
  if (!condition!.isRepeating) return result;
  const isTimeVarying = [chosen, other].some(({ gradient }) => gradient.size > 0);
  return { ...result, isTimed: true, isRepeating: true, isTimeVarying };
};

export const extreme: Rule = (node, args, modes) => {
  const [a, b] = args as [Tangent, Tangent];
  if (Number.isNaN(a.value + b.value) && Number.isNaN(valueOf(node, args))) return derivedFrom(args, NaN, NO_GRADIENT);
  const isLimit =
    modes.ignoresLimits && a.gradient.size * b.gradient.size === 0 && a.gradient.size + b.gradient.size > 0;
  const takesSecond = isLimit ? b.gradient.size > 0 : node.name === "min" ? b.value < a.value : a.value < b.value;
  const [chosen, other] = modeIn(node, args, modes, Number(takesSecond)) ? [b, a] : [a, b];
  // An index that is kept within its table is still the result of a search.
  if (isSearched(other) && other.gradient.size === 0) return derivedFrom(args, chosen.value, chosen.gradient);
  return choice("saturation", node, chosen, [other], modes);
};

export const absolute: Rule = (node, args, modes) => {
  const [a] = args as [Tangent];
  const sign = modeIn(node, args, modes, a.value < 0 ? -1 : 1);
  const result = derivedFrom(args, Math.abs(a.value), combine([[sign, a.gradient]]));
  return { ...result, isCurved: dependsOnVariables(a) };
};

/** At its mean slope, which is 1. */
export const quantizer: Rule = (node, args, modes) => {
  const [a] = args as [Tangent];
  const exact = valueOf(node, args);
  if (a.gradient.size === 0) return stepwise("quantizer", node, args, exact);
  const offset = modes.offsetOf(node, exact - a.value);
  const value = offset === exact - a.value ? exact : a.value + offset;
  const rounding = { gradient: a.gradient, shift: value - exact };
  const own = { kind: "quantizer", node, inputs: new Set(a.gradient.keys()), isBlocking: false, rounding } as const;
  return through({ ...a, value }, own);
};

/** a − q b for a whole q, at its local slope. */
export const wrap: Rule = (node, args, modes) => {
  const [a, b] = args as [Tangent, Tangent];
  const exact = valueOf(node, args);
  const own = Math.round((a.value - exact) / b.value);
  const quotient = modeIn(node, args, modes, own);
  const gradient = combine([
    [1, a.gradient],
    [-quotient, b.gradient],
  ]);
  const result = derivedFrom(args, quotient === own ? exact : a.value - quotient * b.value, gradient);
  // In a − mod(a, b), the offset is that of a quantizer.
  const rounding = { gradient, shift: result.value + modes.offsetOf(node, -exact) };
  return through(
    { ...result, isRepeating: result.isTimed },
    { kind: "wrap", node, inputs: new Set(gradient.keys()), isBlocking: false, rounding },
  );
};

/** An entry of a table. Where its index comes from a search among breakpoints, the block interpolates, and so has a gradient. */
export function tableEntry(node: Operation, args: readonly Tangent[], value: number): Tangent {
  const [index] = args as [Tangent];
  if (!isSearched(index)) return stepwise("table", node, args, value);
  const entry = { ...derivedFrom(args, value, NO_GRADIENT), nonlinearities: NONE, isTimed: false };
  return through(entry, { kind: "table", node, inputs: inputsOf(index), isBlocking: false });
}
