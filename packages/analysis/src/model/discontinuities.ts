// Whether the operating point lies on a jump or a corner, where there is no derivative.
import { type Expr, hashOf, nodesOf, type Variable } from "@loopwire/core";
import type { Evaluate } from "../tangent/evaluate.ts";
import type { Modes } from "../tangent/switches.ts";
import { inputsOf, type Tangent, through } from "../tangent/tangent.ts";
import type { PointValues } from "./point-values.ts";

/** A switch that is nearer than this, as a share of the states, is at the point. */
const NEARNESS = 1e-9;
/** A state that is nearly 0 counts as this large. */
const LEAST_SIZE = 1e-3;
/** Each is tried both ways. The first few find whether any switch is near. */
const DIRECTIONS = 8;
const FIRST_DIRECTIONS = 2;
/** The most switches that are tried one by one, to name the one at fault. */
const MAX_SUSPECTS = 20;

/**
 * The tangents of the expressions. The point is left by a hair in several directions, and the model is differentiated at the
 * point itself in the modes that are met there. Where the results differ, the tangent is marked as discontinuous.
 */
export function oneSidedTangents(
  at: PointValues,
  variables: readonly Variable[],
  exprs: readonly Expr[],
  isInput: Modes["isInput"],
): Tangent[] {
  const [modes, offsets] = [new Map<Expr, number>(), new Map<Expr, number>()];
  const recordIn = (map: Map<Expr, number>) => (node: Expr, own: number) => (map.set(node, own), own);
  const own = exprs.map(at.tangents(variables, { modeOf: recordIn(modes), offsetOf: recordIn(offsets), isInput }));
  if (modes.size === 0) return own;

  const sizeOf = (leaf: Variable): number => Math.max(Math.abs(at.values.get(leaf) ?? 0), LEAST_SIZE);
  const offsetOf: Modes["offsetOf"] = (node, offset) => offsets.get(node) ?? offset;
  const modesBeside = (k: number): Map<Expr, number> => {
    const shiftOf = (leaf: Variable, i: number): number => {
      const draw = hashOf(`${k >> 1} ${i}`) / 2 ** 31 - 1;
      return (k % 2 ? -1 : 1) * (draw + Math.sign(draw)) * NEARNESS * sizeOf(leaf);
    };
    const met = new Map<Expr, number>();
    const shifts = new Map(variables.map((leaf, i) => [leaf, shiftOf(leaf, i)]));
    exprs.forEach(at.tangents(variables, { modeOf: recordIn(met), offsetOf, isInput }, shifts));
    return met;
  };
  const switches = (side: ReadonlyMap<Expr, number>): Expr[] =>
    [...side.keys()].filter((node) => side.get(node) !== modes.get(node));
  const sides = Array.from({ length: 2 * FIRST_DIRECTIONS }, (_, k) => modesBeside(k));
  if (sides.every((side) => switches(side).length === 0)) return own;
  while (sides.length < 2 * DIRECTIONS) sides.push(modesBeside(sides.length));
  const switching = new Set(sides.flatMap(switches));

  const inModes = (modeOf: (node: Expr) => number | undefined): Evaluate =>
    at.tangents(variables, { modeOf: (node, mode) => modeOf(node) ?? mode, isInput });
  const oneSided = sides.map((side) => inModes((node) => side.get(node)));

  /** The variables by which two tangents differ. All that they depend on, if their values do. */
  function differences(a: Tangent, b: Tangent): Variable[] {
    const leaves = [...new Set([...inputsOf(a), ...inputsOf(b)])];
    const reach = leaves.reduce((sum, leaf) => sum + Math.abs(a.gradient.get(leaf) ?? 0) * sizeOf(leaf), 0);
    if (!(Math.abs(a.value - b.value) <= 1e3 * NEARNESS * reach)) return leaves;
    return leaves.filter((leaf) => {
      const [first, second] = [a.gradient.get(leaf) ?? 0, b.gradient.get(leaf) ?? 0];
      return !(Math.abs(first - second) <= 1e-6 * Math.abs(first) + 1e3 * NEARNESS * reach);
    });
  }

  return exprs.map((expr, i) => {
    const suspects = nodesOf([expr]).filter((node) => switching.has(node));
    if (suspects.length === 0) return own[i]!;
    const [first, ...others] = oneSided.map((tangentOf) => tangentOf(expr));
    const differing = others.flatMap((other) => differences(first!, other));
    if (differing.length === 0) return first!;
    const isCause = (suspect: Expr): boolean =>
      sides.some((side) => {
        const flipped = inModes((node) => (node === suspect ? side : sides[0]!).get(node))(expr);
        return differences(first!, flipped).length > 0;
      });
    const node = suspects.slice(0, MAX_SUSPECTS).find(isCause) ?? suspects[0]!;
    // Only what moves the switches can cross them.
    const tangentOf = oneSided[0]!;
    const inputs = new Set(
      suspects.flatMap((suspect) =>
        (suspect.kind === "operation" ? suspect.args : []).flatMap((arg) => [...inputsOf(tangentOf(arg))]),
      ),
    );
    return through(own[i]!, { kind: "discontinuity", node, inputs, isBlocking: true });
  });
}
