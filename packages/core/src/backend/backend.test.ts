import { model, rows } from "@test/run";
import fc from "fast-check";
import { afterEach, describe, expect, it, vi } from "vitest";
import { Layout } from "../compile/layout.ts";
import { constant, op, variable } from "../graph/expr.ts";
import { OPERATIONS, UNARY_FUNCTIONS } from "../graph/operations.ts";
import { table } from "../graph/table.ts";
import { evaluator } from "../graph/traverse.ts";
import { Listing } from "./listing.ts";
import { Program } from "./program.ts";

afterEach(() => vi.unstubAllGlobals());

const UNARY = [...UNARY_FUNCTIONS, "negate", "round", "not", "atInstants"];
const NAMES = Object.keys(OPERATIONS).filter((name) => name !== "call" && name !== "result");
const SPECIAL = [0, -0, 1, -1, 0.5, -2.5, 3, 1e300, 5e-324, Infinity, -Infinity, NaN];

describe.each([
  ["WebAssembly", WebAssembly],
  ["JavaScript, where that is missing", undefined],
])("a long routine in %s", (_, assembly) => {
  function expectBits(leaves, values, roots) {
    vi.stubGlobal("WebAssembly", assembly);
    const layout = new Layout();
    const assignments = roots.map((root) => [variable("result"), root]);
    layout.place([...leaves, ...assignments.map(([target]) => target)]);
    const { m, routines } = new Program(new Listing(layout).add("run", assignments)).load();
    expect(String(routines.run).includes("[native code]")).toBe(assembly !== undefined);
    m.set(values);
    routines.run(m);
    const valueOf = evaluator((leaf) => values[leaves.indexOf(leaf)]);
    expect([...m.subarray(leaves.length, leaves.length + roots.length)]).toEqual(roots.map(valueOf));
  }

  it("gives each operation its meaning, at zeros, infinities and NaN too", () => {
    const leaves = SPECIAL.map(() => variable("x"));
    const roots = NAMES.flatMap((name) =>
      UNARY.includes(name)
        ? leaves.map((a) => op(name, a))
        : leaves.flatMap((a) => leaves.map((b) => op(name, a, b, ...(name === "select" ? [leaves[6]] : [])))),
    );
    expectBits(leaves, SPECIAL, roots);
  });

  it("gives the bits of any graph, across its pieces", () => {
    const steps = fc.array(fc.tuple(fc.constantFrom(...NAMES, "table"), fc.nat(), fc.nat(), fc.nat()), {
      minLength: 1500,
      maxLength: 1500,
    });
    const property = fc.property(steps, (picks) => {
      const leaves = [variable("a"), variable("b"), variable("c")];
      const nodes = [...leaves, constant(-0.75)];
      const { indexOf } = table([-1, 0, 0.5, 2]);
      for (const [name, ...from] of picks) {
        const args = from
          .map((k) => nodes[k % nodes.length])
          .slice(0, UNARY.includes(name) ? 1 : name === "select" ? 3 : 2);
        nodes.push(op("orElse", name === "table" ? indexOf(args[0]) : op(name, ...args), leaves[from[0] % 3]));
      }
      expectBits(leaves, [0.3, -1.7, 4], nodes.toReversed());
    });
    fc.assert(property, { numRuns: 4, endOnFailure: true });
  });
});

it("goes on in JavaScript where there is no address space, and asks for it only once", async () => {
  // A copy of the module, so that the other tests keep their WebAssembly.
  const { Program: Fresh } = await import("./program.ts?fresh");
  const Memory = vi.fn(function () {
    throw new RangeError("could not allocate memory");
  });
  vi.stubGlobal("WebAssembly", { Module: WebAssembly.Module, Memory });
  const assignments = Array.from({ length: 500 }, (_, i) => [variable("result"), constant(i)]);
  const program = new Fresh(new Listing(new Layout()).add("run", assignments));
  for (const { m, routines } of [program.load(), program.load()]) {
    routines.run(m);
    expect(m[499]).toBe(499);
  }
  expect(Memory).toHaveBeenCalledOnce();
});

const chain = (length: number) =>
  Array.from({ length }, (_, i) => `state x${i} = 0\nder(x${i}) = ${i === 0 ? 1 : `x${i - 1}`} - x${i}`).join("\n");

it.each([
  ["rk4", 1000],
  ["heun", 301],
  ["dopri5", 301],
  ["dop853", 300],
  ["radau", 300],
])(
  "under %s, a chain of %i lags, with a relay that slides, has its closed form and the same bits in both",
  async (solver, length) => {
    const text = `${chain(length)}\nstate s = 1\nder(s) = 0.5 * x0 - 2 * sign(s)`;
    const options = { solver, step: 0.01, stop: 3, every: 0.5 };
    const inWasm = await rows(model(text), options);
    const { x2, s } = inWasm.at(-1);
    expect(x2).toBeCloseTo(1 - Math.exp(-3) * (1 + 3 + 4.5), solver === "heun" ? 4 : 8);
    expect(s).toBe(0);
    vi.stubGlobal("WebAssembly", undefined);
    expect(await rows(model(text), options)).toEqual(inWasm);
  },
);
