// Forward-mode differentiation at one point, which also records each switch that a signal has come through.
import type { Expr, Variable } from "@loopwire/core";

/** Partial derivatives. An entry of 0 is a smooth dependence that vanishes at this point, as that of x² does at 0. */
export type Gradient = ReadonlyMap<Variable, number>;

export type NonlinearityKind =
  /** `round`, `floor`, `ceil` or `trunc`, taken at its mean slope of 1. */
  | "quantizer"
  /** `mod` or `%`, taken at its local slope of 1. */
  | "wrap"
  /** x − round(x), which may be a quantization error, with a mean slope of 0, or a wrap, with a slope of 1. */
  | "sawtooth"
  | "saturation"
  | "dead zone"
  | "sign"
  | "comparison"
  | "switch"
  | "table"
  /** A factor that is 0 and is no function of the states, such as a step before its time. */
  | "zero factor"
  /** A stored value that changes only at events, such as the position of a relay. */
  | "memory"
  /** A function of the user's, with no derivative. */
  | "opaque"
  /** The point lies on a jump or a corner. */
  | "discontinuity";

/** A nonsmooth operation between some variables and a signal. */
export interface Nonlinearity {
  readonly kind: NonlinearityKind;
  readonly node: Expr;
  /** The variables that reach it. */
  readonly inputs: ReadonlySet<Variable>;
  /** Whether the signal depends on them in a way that its gradient does not show. */
  readonly isBlocking: boolean;
  /** For a quantizer or a wrap: the gradient of its argument, and how far averaging has moved its value. */
  readonly rounding?: { readonly gradient: Gradient; readonly shift: number };
}

export interface Tangent {
  readonly value: number;
  readonly gradient: Gradient;
  readonly nonlinearities: ReadonlySet<Nonlinearity>;
  /** The value follows from parameters alone. */
  readonly isConstant: boolean;
  /** The value keeps changing with time. One that only steps at some instant does not. */
  readonly isTimed: boolean;
  /** It follows a wave or a counter of time, so a comparison with it keeps switching. */
  readonly isRepeating: boolean;
  /** The gradient changes with the variables, in ways that `nonlinearities` does not list. */
  readonly isCurved: boolean;
  /** The gradient keeps changing with time. */
  readonly isTimeVarying: boolean;
  /** The first operation at which the gradient stopped being finite. */
  readonly singularity?: Expr;
}

export const NO_GRADIENT: Gradient = new Map();
export const NONE: ReadonlySet<never> = new Set();

export const constantTangent = (value: number): Tangent => ({
  value,
  gradient: NO_GRADIENT,
  nonlinearities: NONE,
  isConstant: true,
  isTimed: false,
  isRepeating: false,
  isCurved: false,
  isTimeVarying: false,
});

export function union<T>(sets: readonly ReadonlySet<T>[]): ReadonlySet<T> {
  const filled = [...new Set(sets)].filter(({ size }) => size > 0);
  return filled.length < 2 ? (filled[0] ?? NONE) : new Set(filled.flatMap((set) => [...set]));
}

/** The variables that a signal depends on, smoothly or not. */
export const inputsOf = ({ gradient, nonlinearities }: Tangent): ReadonlySet<Variable> =>
  union([new Set(gradient.keys()), ...[...nonlinearities].map(({ inputs }) => inputs)]);

/** The same, without those that matter only once a switch changes its mode. */
export const presentInputsOf = ({ gradient, nonlinearities }: Tangent): ReadonlySet<Variable> =>
  union([
    new Set(gradient.keys()),
    ...[...nonlinearities].flatMap(({ inputs, isBlocking }) => (isBlocking ? inputs : [])),
  ]);

export const dependsOnVariables = ({ gradient, nonlinearities }: Tangent): boolean =>
  gradient.size + nonlinearities.size > 0;

/** The same nonlinearities, on a signal whose gradient shows all that matters of them. */
export const unblocked = (nonlinearities: ReadonlySet<Nonlinearity>): ReadonlySet<Nonlinearity> =>
  new Set(
    [...nonlinearities].map((one) =>
      one.isBlocking && !["opaque", "discontinuity"].includes(one.kind) ? { ...one, isBlocking: false } : one,
    ),
  );

/** Σ factor · gradient. Terms that cancel to rounding error leave no entry. */
export function combine(terms: readonly (readonly [factor: number, gradient: Gradient])[]): Gradient {
  const filled = terms.filter(([, { size }]) => size > 0);
  if (filled.length === 0) return NO_GRADIENT;
  if (filled.length === 1 && filled[0]![0] === 1) return filled[0]![1];
  const sum = new Map<Variable, number>();
  for (const [factor, gradient] of filled) {
    for (const [leaf, slope] of gradient) {
      const [before, term] = [sum.get(leaf) ?? 0, factor * slope];
      if (Math.abs(before + term) < 4 * Number.EPSILON * Math.abs(term)) sum.delete(leaf);
      else sum.set(leaf, before + term);
    }
  }
  return sum;
}

/** A value that follows from these arguments, with all their flags and nonlinearities. */
export function derivedFrom(args: readonly Tangent[], value: number, gradient: Gradient): Tangent {
  return {
    value,
    gradient,
    nonlinearities: union(args.map(({ nonlinearities }) => nonlinearities)),
    isConstant: args.every(({ isConstant }) => isConstant),
    isTimed: args.some(({ isTimed }) => isTimed),
    isRepeating: args.some(({ isRepeating }) => isRepeating),
    isCurved: args.some(({ isCurved }) => isCurved),
    isTimeVarying: args.some(({ isTimeVarying }) => isTimeVarying),
    singularity: args.find(({ singularity }) => singularity)?.singularity,
  };
}

/** The signal, with one more nonlinearity on the way to it. One that no variable reaches is left out. */
export function through(signal: Tangent, nonlinearity: Nonlinearity): Tangent {
  if (nonlinearity.inputs.size === 0) return signal;
  return { ...signal, nonlinearities: new Set([...signal.nonlinearities, nonlinearity]) };
}
