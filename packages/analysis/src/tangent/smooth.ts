// The chain rule for the smooth operations.
import {
  differentiate,
  evaluator,
  type Expr,
  ONE,
  op,
  type Operation,
  type OperationName,
  semanticsOf,
  variable,
} from "@loopwire/core";
import {
  combine,
  constantTangent,
  dependsOnVariables,
  derivedFrom,
  inputsOf,
  NO_GRADIENT,
  NONE,
  type Nonlinearity,
  type Tangent,
  through,
  unblocked,
} from "./tangent.ts";

const FORMALS = [variable("a"), variable("b")] as const;
const partialFormulas = new Map<string, Expr>();

/** ∂ operation / ∂ argument, by the rule that the compiler uses too. */
function partial(name: OperationName, args: readonly Tangent[], by: number): number {
  const key = `${name} ${by}`;
  if (!partialFormulas.has(key)) {
    const formula = op(name, ...FORMALS.slice(0, args.length));
    partialFormulas.set(key, differentiate([formula], (leaf) => (leaf === FORMALS[by] ? ONE : undefined))[0]!);
  }
  return evaluator((leaf) => args[FORMALS.indexOf(leaf)]!.value)(partialFormulas.get(key)!);
}

export function valueOf({ name }: Operation, args: readonly Tangent[]): number {
  return semanticsOf(name).apply(args[0]!.value, args[1]?.value ?? 0, args[2]?.value ?? 0);
}

function chain(node: Operation, args: readonly Tangent[], isLinear: boolean): Tangent {
  const isWave = node.name === "sin" || node.name === "cos";
  // sin(π) is 1e-16 only because π is rounded. Taken as it is, it would move a pole off the origin.
  const exact = (value: number): number =>
    isWave && Math.abs(value) < Math.min(2 * Number.EPSILON * Math.abs(args[0]!.value), 1e-12) ? 0 : value;
  const terms = args.flatMap(({ gradient }, i) =>
    gradient.size > 0 ? [[exact(partial(node.name, args, i)), gradient] as const] : [],
  );
  const derived = derivedFrom(args, exact(valueOf(node, args)), combine(terms));
  const result = isWave && derived.isTimed ? { ...derived, isRepeating: true } : derived;
  if (terms.length === 0) return result;
  // The partial derivative of a product by one factor is the other factor.
  const coefficients = isLinear ? args.filter(({ gradient }) => gradient.size === 0) : args;
  const isSum = node.name === "add" || node.name === "subtract";
  return {
    ...result,
    isCurved: result.isCurved || !isLinear,
    isTimeVarying: result.isTimeVarying || (!isSum && coefficients.some(({ isTimed }) => isTimed)),
    singularity: result.singularity ?? (terms.every(([slope]) => Number.isFinite(slope)) ? undefined : node),
  };
}

export const smooth = (node: Operation, args: readonly Tangent[]): Tangent => chain(node, args, node.name === "negate");

/** A product, or a quotient. */
export function product(node: Operation, args: readonly Tangent[]): Tangent {
  const [a, b] = args as [Tangent, Tangent];
  const pairs: (readonly [factor: Tangent, other: Tangent])[] =
    node.name === "divide"
      ? [[a, b]]
      : [
          [a, b],
          [b, a],
        ];
  for (const [factor, other] of pairs) {
    if (factor.value !== 0 || !(factor.isConstant || factor.gradient.size === 0) || !dependsOnVariables(other))
      continue;
    // An entry of 0 in a table is only one end of a line.
    if ([...factor.nonlinearities].some(({ kind, isBlocking }) => kind === "table" && !isBlocking)) continue;
    const result = { ...factor, value: valueOf(node, args), gradient: NO_GRADIENT };
    // A gain of 0 takes its input out of the model. Any other factor of 0 holds it back for now.
    if (factor.isConstant) return { ...result, nonlinearities: NONE };
    return through(result, { kind: "zero factor", node, inputs: inputsOf(other), isBlocking: true });
  }
  // A switch that only scales a signal of its own inputs, as in sign(v) v², leaves a gradient that tells the whole story.
  const scaling = (one: Tangent, other: Tangent): Tangent =>
    one.nonlinearities.size > 0 && [...inputsOf(one)].some((leaf) => other.gradient.has(leaf))
      ? { ...one, nonlinearities: unblocked(one.nonlinearities) }
      : one;
  const isLinear = b.gradient.size === 0 || (node.name === "multiply" && a.gradient.size === 0);
  return chain(node, [scaling(a, b), scaling(b, a)], isLinear);
}

/** A wrap by a whole turn, in radians or degrees, or by half a one. */
const TURNS = [2 * Math.PI, Math.PI, 360, 180];

/** The nodes of the limits by which `limited` follows from `signal`. None if it does so in any other way. */
function limitsBetween(signal: Expr, limited: Expr): Expr[] {
  const limitedBy = (node: Expr): readonly Expr[] =>
    node.kind === "operation" && (node.name === "min" || node.name === "max") ? node.args : [];
  if (limitedBy(limited).includes(signal)) return [limited];
  const first = limitedBy(limited).find((one) => limitedBy(one).includes(signal));
  return first ? [limited, first] : [];
}

/** Outside its band, the dead zone u − clamp(u) passes u, though its clamp does not. */
function outsideDeadZone(node: Operation, result: Tangent): Tangent {
  const [a, b] = node.args as [Expr, Expr];
  const limits = node.name === "subtract" ? [...limitsBetween(a, b), ...limitsBetween(b, a)] : [];
  if (limits.length === 0 || result.gradient.size === 0) return result;
  const passing = [...result.nonlinearities].map((one) =>
    limits.includes(one.node) ? { ...one, isBlocking: false } : one,
  );
  return { ...result, nonlinearities: new Set(passing) };
}

/** What both terms have come through has no effect if they cancel, as in k round(x) − k round(x). */
function withoutCancelled(result: Tangent, terms: readonly Tangent[]): Tangent {
  const isCancelled = (one: Nonlinearity): boolean =>
    !one.isBlocking &&
    terms.every(({ nonlinearities }) => nonlinearities.has(one)) &&
    [...one.inputs].every((leaf) => !result.gradient.has(leaf)) &&
    [...one.inputs].some((leaf) => terms[0]!.gradient.get(leaf));
  const left = [...result.nonlinearities].filter((one) => !isCancelled(one));
  return left.length < result.nonlinearities.size ? { ...result, nonlinearities: new Set(left) } : result;
}

/** A sum, or a difference. A signal less a nonlinear function of itself is another nonlinearity. */
export function sum(node: Operation, args: readonly Tangent[]): Tangent {
  if (node.name === "subtract" && node.args[0] === node.args[1] && Number.isFinite(args[0]!.value))
    return constantTangent(0);
  const result = withoutCancelled(chain(node, args, true), args);
  for (const side of [0, 1]) {
    const [own, other] = [args[side]!, args[1 - side]!];
    const isCancelled = ({ kind, inputs }: Nonlinearity): boolean =>
      [...inputs].every((leaf) => !result.gradient.get(leaf)) &&
      [...inputs].some((leaf) => (kind === "table" ? own.gradient.has(leaf) : own.gradient.get(leaf)));
    const cancelled = [...own.nonlinearities].filter(
      (one) => !one.isBlocking && !other.nonlinearities.has(one) && isCancelled(one),
    );
    const last = cancelled.findLast(({ rounding }) => rounding) ?? cancelled.at(-1);
    if (!last) continue;
    const rest = {
      ...result,
      nonlinearities: new Set([...result.nonlinearities].filter((one) => !cancelled.includes(one))),
    };
    // u − clamp(u), or a flat segment of a table
    if (!last.rounding) return through(rest, { ...last, kind: "dead zone", isBlocking: true });

    const leaf = [...last.inputs].find((input) => own.gradient.get(input))!;
    const step =
      ((side === 1 && node.name === "subtract" ? -1 : 1) * own.gradient.get(leaf)!) / last.rounding.gradient.get(leaf)!;
    const restored = {
      ...rest,
      value: result.value - step * last.rounding.shift,
      gradient: combine([
        [1, result.gradient],
        [-step, last.rounding.gradient],
      ]),
    };
    // x − mod(x, q)
    if (last.kind === "wrap") return through(restored, { ...last, kind: "quantizer", node, rounding: undefined });
    // x − 2π round(x / 2π)
    if (TURNS.some((turn) => Math.abs(Math.abs(step) / turn - 1) < 1e-3)) return restored;
    return through(rest, { ...last, kind: "sawtooth", node, isBlocking: true });
  }
  return outsideDeadZone(node, result);
}
