import { type Expr, isParameter, TIME, type Variable } from "@loopwire/core";
import { folder, type Named, type PrimitiveForm, thresholds } from "@loopwire/core/printing";
import helpers from "./c/helpers.c?raw";
import newton from "./c/newton.c?raw";
import type { Dialect } from "./dialect.ts";
import { atom, type Code, type Support } from "./operations.ts";
import { Routine } from "./routine.ts";

/** How often a node's value changes: with the parameters, with the time, or at every evaluation. */
export const Level = { constant: 0, timed: 1, varying: 2 } as const;

export type Root = Extract<PrimitiveForm, { kind: "root" }>;

const CACHE_NAMES = ["constant", "timed"];
const TABLE_LINE = 8;

/** What the functions of one C file share: where the leaves are, what is kept between calls, and the tables and helpers. */
export class Printer implements Support {
  /** What the templates' `#if HAS_…` lines ask about. */
  readonly features = new Set<string>();
  /** By level, the nodes that are worked out ahead, each with its index. */
  readonly caches = [new Map<Expr, number>(), new Map<Expr, number>()] as const;
  readonly levelOf = folder<number>((node, args) => {
    if (node.kind !== "variable") return args.reduce((a, b) => Math.max(a, b), Level.constant);
    return isParameter(node) ? Level.constant : node === TIME ? Level.timed : Level.varying;
  });
  readonly #tables = new Map<Float64Array, string>();
  readonly #loops = new Map<Root, { readonly name: string; readonly text: string }>();
  #loopCount = 0;

  constructor(
    readonly dialect: Dialect,
    readonly leaves: ReadonlyMap<Variable, Code>,
    readonly signals: ReadonlyMap<Expr, Named>,
  ) {}

  readonly helper = (name: string): string => {
    this.features.add(name.toUpperCase());
    return name;
  };

  cached(node: Expr): Code {
    const level = this.levelOf(node);
    const cache = this.caches[level]!;
    if (!cache.has(node)) cache.set(node, cache.size);
    return atom(`s->${CACHE_NAMES[level]}[${cache.get(node)}]`);
  }

  table(entries: Float64Array): string {
    if (!this.#tables.has(entries)) this.#tables.set(entries, `TABLE${this.#tables.size}`);
    return this.#tables.get(entries)!;
  }

  /** The name of the function that has a loop's equations. */
  loop(root: Root): string {
    if (!this.#loops.has(root)) {
      const name = `loop${this.#loopCount++}`;
      const indexed = (array: string, leaves: readonly Variable[]): [Variable, Code][] =>
        leaves.map((leaf, i) => [leaf, atom(`${array}[${i}]`)]);
      const rows = root.rows();
      const leaves = new Map([...indexed("z", root.unknowns), ...indexed("given", root.givens)]);
      const routine = new Routine(this, rows, Level.constant, (leaf) => leaves.get(leaf)!);
      rows.forEach((row, i) => routine.assign(`rows[${i}]`, row));
      this.#loops.set(root, {
        name,
        text: routine.print(`void ${name}(const real *given, const real *z, real *rows)`),
      });
    }
    return this.#loops.get(root)!.name;
  }

  /** The functions that fill the caches. Ask last, since every other function may add to them. */
  derivations(): string[] {
    const heads = ["Worked out whenever a parameter changes.", "Worked out whenever the time does."];
    const texts = [Level.timed, Level.constant].map((level) => {
      const nodes = [...this.caches[level].keys()];
      if (nodes.length === 0) return [];
      const name = level === Level.timed ? "timed" : "constants";
      this.features.add(name.toUpperCase());
      const routine = new Routine(this, nodes, level);
      for (const node of nodes) routine.assign(this.cached(node).text, node);
      return routine.print(`void derive_${name}(model_state *s)`, heads[level]);
    });
    return texts.reverse().flat();
  }

  /** What the functions have asked for. */
  support(): string[] {
    const { dialect, features } = this;
    const tables = [...this.#tables].map(([entries, name]) => {
      const lines = Array.from({ length: Math.ceil(entries.length / TABLE_LINE) }, (_, k) =>
        Array.from(entries.subarray(k * TABLE_LINE, (k + 1) * TABLE_LINE), (entry) => dialect.literal(entry)).join(
          ", ",
        ),
      );
      return `static const real ${name}[${entries.length}] = {\n  ${lines.join(",\n  ")}\n};`;
    });
    const { CONVERGED, ROUNDING_NOISE, NEGLIGIBLE, RESTARTS } = thresholds;
    const [converged, noise, negligible] = (
      dialect.isFloat ? [5e-7, 1e-5, 1e-6] : [CONVERGED, ROUNDING_NOISE, NEGLIGIBLE]
    ).map((value) => dialect.literal(value)) as [string, string, string];
    const most = Math.max(0, ...[...this.#loops.keys()].map(({ unknowns }) => unknowns.length));
    const solver = [
      `enum { MOST_UNKNOWNS = ${most} };`,
      dialect.fill(dialect.typed(newton), features, {
        ...thresholds,
        converged,
        noise,
        negligible,
        RESTARTS: RESTARTS.map((offset) => dialect.literal(offset)),
      }),
    ];
    return [
      dialect.fill(dialect.typed(helpers), features),
      ...tables,
      ...(most > 0 ? solver : []),
      ...[...this.#loops.values()].map(({ text }) => text),
    ].filter(Boolean);
  }
}
