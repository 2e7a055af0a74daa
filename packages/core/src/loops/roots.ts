// Unknowns that equations settle, as nodes of the graph. They can then be printed and differentiated as any other.
import { Listing, type Routine } from "../backend/listing.ts";
import { Program } from "../backend/program.ts";
import { Layout } from "../compile/layout.ts";
import { differentiate } from "../graph/differentiate.ts";
import { call, type Expr, ONE, op, type Primitive, type Variable, variable, ZERO } from "../graph/expr.ts";
import { dependence, folder, nodesOf, rewriter, substitution } from "../graph/traverse.ts";
import { checkLimit } from "../limits.ts";
import { groupsOf } from "./groups.ts";
import { Newton } from "./newton.ts";

/** For each unknown, an expression that must be 0. */
export type Residuals = ReadonlyMap<Variable, Expr>;

/**
 * What each unknown comes to. Those that need each other are found together, by Newton's method from `guessOf`;
 * one that stands alone in a linear equation, by a division. With no solution, they are NaN or infinite.
 */
export function solveFor(residuals: Residuals, guessOf: (unknown: Variable) => Expr = () => ZERO): Map<Expr, Expr> {
  const unknownsIn = folder<readonly Variable[]>((node, args) =>
    node.kind === "variable" && residuals.has(node) ? [node] : [...new Set(args.flat())],
  );
  const solved = new Map<Expr, Expr>();
  const known = substitution(solved);
  for (const group of groupsOf([...residuals.keys()], (unknown) => unknownsIn(residuals.get(unknown)!))) {
    checkLimit("loopUnknowns", group.length);
    // What still holds this group's unknowns is rewritten apart, so that it is not remembered in that state.
    const isOpen = (node: Expr): boolean => unknownsIn(node).some((unknown) => !solved.has(unknown));
    const partly = rewriter(
      () => undefined,
      (node) => (isOpen(node) ? undefined : known(node)),
    );
    const equations = group.map((unknown) => partly(residuals.get(unknown)!));
    solveGroup(group, equations, guessOf).forEach((value, i) => solved.set(group[i]!, value));
  }
  return solved;
}

const slopes = (equations: readonly Expr[], unknown: Variable): Expr[] =>
  differentiate(equations, (leaf) => (leaf === unknown ? ONE : undefined));

function solveGroup(unknowns: Variable[], equations: Expr[], guessOf: (unknown: Variable) => Expr): Expr[] {
  const isInside = dependence((leaf) => unknowns.includes(leaf));
  if (unknowns.length === 1 && isLinear(equations[0]!, isInside)) {
    const atZero = substitution(new Map([[unknowns[0]!, ZERO]]))(equations[0]!);
    return [op("divide", op("subtract", ZERO, atZero), slopes(equations, unknowns[0]!)[0]!)];
  }
  const givens = nodesOf(equations, (node) => !isInside(node)).filter(
    (node) => !isInside(node) && node.kind !== "constant",
  );
  const formals = givens.map(() => variable("given"));
  const closed = equations.map(substitution(new Map(givens.map((given, i) => [given, formals[i]!]))));
  return call(rootFinder(unknowns, formals, closed), [...unknowns.map(guessOf), ...givens]);
}

function isLinear(equation: Expr, isInside: (node: Expr) => boolean): boolean {
  return nodesOf([equation], (node) => !isInside(node)).every((node) => {
    if (node.kind !== "operation" || !isInside(node)) return true;
    const [a, b] = node.args.map(isInside);
    const { name } = node;
    if (name === "multiply") return !(a && b);
    return name === "divide" ? !b : name === "select" ? !a : ["add", "subtract", "negate"].includes(name);
  });
}

/** Its arguments are a guess for each unknown, and then the formals. */
function rootFinder(unknowns: Variable[], formals: Variable[], equations: Expr[]): Primitive {
  const n = unknowns.length;
  let run: Primitive["run"] | undefined;
  return {
    resultCount: n,
    form: { kind: "root", unknowns, givens: formals, rows: () => rowsOf(unknowns, equations) },
    run: (memory, at) => (run ??= compileFinder(unknowns, formals, equations))(memory, at),
    // The equations stay at 0, so their rates are 0 too: and those are linear in the rates of the unknowns.
    rates(args, argRates, results) {
      const rates = unknowns.map(() => variable("rate"));
      const formalRates = formals.map((_, i) => argRates[n + i]!);
      const leaves: Expr[] = [...unknowns, ...formals];
      const pair = (values: readonly Expr[]): Map<Expr, Expr> => new Map(leaves.map((leaf, i) => [leaf, values[i]!]));
      const rateOf = pair([...rates, ...formalRates]);
      const [valueOf, outer] = [pair([...results, ...args.slice(n)]), new Set(formalRates)];
      const actual = rewriter(
        () => undefined,
        (node) => (outer.has(node) ? node : valueOf.get(node)),
      );
      return solveGroup(rates, differentiate(equations, (leaf) => rateOf.get(leaf)).map(actual), () => ZERO);
    },
  };
}

function rowsOf(unknowns: Variable[], equations: Expr[]): Expr[] {
  const columns = unknowns.map((unknown) => slopes(equations, unknown));
  return [
    ...equations.flatMap((equation, i) => [...columns.map((column) => column[i]!), equation]),
    scaleOf(equations),
  ];
}

function compileFinder(unknowns: Variable[], formals: Variable[], equations: Expr[]): Primitive["run"] {
  const n = unknowns.length;
  const results = rowsOf(unknowns, equations).map((value) => [variable("entry"), value] as const);
  const layout = new Layout();
  layout.place([...unknowns, ...formals]);
  const first = layout.place(results.map(([target]) => target));
  const { m: own, routines } = new Program<{ evaluate: Routine }>(new Listing(layout).add("evaluate", results)).load();
  const { evaluate } = routines;
  const newton = new Newton(own.subarray(0, n), own.subarray(first, first + results.length), () => evaluate(own));
  const arity = n + formals.length;
  return (memory, at) => {
    for (let i = n; i < arity; i++) own[i] = memory[at + i]!;
    newton.solve(memory, at);
    for (let i = 0; i < n; i++) memory[at + arity + i] = own[i]!;
  };
}

/** The size of the terms that the equations add up, which sets how near to 0 rounding lets them come. */
function scaleOf(equations: readonly Expr[]): Expr {
  const sums = nodesOf(equations).filter(
    (node) => node.kind === "operation" && ["add", "subtract"].includes(node.name),
  );
  const terms = new Set(sums.flatMap((node) => (node.kind === "operation" ? node.args : [])));
  return [...terms].reduce((largest, term) => op("orElse", op("max", largest, op("abs", term)), largest), ZERO);
}
