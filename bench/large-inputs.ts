// Models and plans of any size, each of which grows in one way.
import type { FlowNode } from "@loopwire/flow";
import type { Problem } from "@loopwire/schedule";

export const times = <T>(length: number, make: (index: number) => T): T[] => Array.from({ length }, (_, i) => make(i));
export const lines = (length: number, make: (index: number) => string): string => times(length, make).join("\n");

export function block(id: string, kind: string, settings: object, to: string[], more: object = {}): FlowNode {
  return { id, type: `loopwire-${kind}`, z: "tab", name: id, settings: { ...settings }, wires: [to], ...more };
}

/** A constant, which feeds the nodes `first`, and a scope named "end". */
export const between = (first: string[], nodes: readonly FlowNode[], value = "1"): FlowNode[] => [
  { id: "tab", type: "tab", label: "Large" },
  block("start", "constant", { value }, first),
  ...nodes,
  block("end", "scope", { signals: ["y"] }, []),
];

const after = (i: number, length: number): string[] => [i + 1 < length ? `n${i + 1}` : "end"];

export function chain(length: number, kind: string, settings: object = {}, value?: string): FlowNode[] {
  const blocks = times(length, (i) => block(`n${i}`, kind, settings, after(i, length)));
  return between(["n0"], blocks, value);
}

export const vector = (width: number): string => `[${times(width, (i) => i + 1).join(",")}]`;

/** Junctions and pairs of link nodes in a row, with a gain on each junction. */
export function relays(length: number): FlowNode[] {
  const nodes = times(length, (i): FlowNode[] => [
    { id: `n${i}`, type: "junction", z: "tab", wires: [[`out${i}`, `gain${i}`]] },
    block(`gain${i}`, "gain", {}, []),
    { id: `out${i}`, type: "link out", z: "tab", links: [`in${i}`] },
    { id: `in${i}`, type: "link in", z: "tab", wires: [after(i, length)] },
  ]);
  return between(["n0"], nodes.flat());
}

/** Subflows that each hold `copies` of the next in a row. The last holds a gain of 2. */
export function nested(levels: number, copies = 1): FlowNode[] {
  const subflows = times(levels, (level): FlowNode[] => {
    const [z, isLast] = [`s${level}`, level === levels - 1];
    const ids = times(isLast ? 1 : copies, (i) => `${z}.${i}`);
    const inside = ids.map((id, i) =>
      isLast
        ? block(id, "gain", { k: 2 }, [], { z })
        : { id, type: `subflow:s${level + 1}`, z, wires: [ids.slice(i + 1, i + 2)] },
    );
    const ports = { in: [{ wires: [{ id: ids[0]! }] }], out: [{ wires: [{ id: ids.at(-1)!, port: 0 }] }] };
    return [{ id: z, type: "subflow", name: z, ...ports }, ...inside];
  });
  return between(["top"], [{ id: "top", type: "subflow:s0", z: "tab", wires: [["end"]] }, ...subflows.flat()]);
}

/** Muxes in a row, each of which takes the one before twice. */
export function doubling(length: number): FlowNode[] {
  const muxes = times(length, (i) => {
    const source = i === 0 ? "start" : `n${i - 1}`;
    return block(`n${i}`, "mux", {}, after(i, length), { from: [source, source] });
  });
  return between(["n0"], muxes);
}

/** Instances in a row of one subflow, which holds a lag and an enable. */
export function enabled(length: number): FlowNode[] {
  const ports = { in: [{ wires: [{ id: "lag" }, { id: "enable" }] }], out: [{ wires: [{ id: "lag", port: 0 }] }] };
  return between(
    ["n0"],
    [
      { id: "s", type: "subflow", name: "s", ...ports },
      block("lag", "lag", {}, [], { z: "s" }),
      block("enable", "enable", {}, [], { z: "s" }),
      ...times(length, (i) => ({ id: `n${i}`, type: "subflow:s", z: "tab", wires: [after(i, length)] })),
    ],
  );
}

/** Each job comes after the `before` jobs that stand 20 and more places ahead of it, and needs one resource. */
export function plan(jobs: number, resources = 4, before = 2): Problem {
  return {
    resources: Object.fromEntries(times(resources, (r) => [`r${r}`, 5])),
    jobs: times(jobs, (j) => ({
      name: `j${j}`,
      duration: 1 + ((j * 7) % 10),
      needs: { [`r${j % resources}`]: 1 + (j % 3) },
      after: times(Math.min(before, Math.max(0, j - 20)), (k) => `j${j - 21 - k}`),
    })),
  };
}
