import { equations } from "@loopwire/core";
import { lastValueFrom } from "rxjs";
import { expect, it } from "vitest";
import { openPool } from "../pool/open-pool.ts";
import { type Goal, prepareTuning } from "./problem.ts";
import { search } from "./search.ts";

async function tuned(text: string, goal: Omit<Goal, "find"> & { find: Record<string, string> }, stop = 0) {
  const model = equations({ text, logStates: true });
  const tuning = prepareTuning(
    model,
    { ...goal, find: Object.entries(goal.find) },
    { stop, every: stop || 1, rtol: 1e-7 },
  );
  return lastValueFrom(search(tuning, await openPool(tuning, { workers: 0 })));
}
const near = (values: number[], digits: number) => values.map((value) => expect.closeTo(value, digits));
const PLANE = "param x = 0\nparam y = 0\nparam c = 0";

it("finds the LQR gain of a double integrator, [1, √3], among gains that diverge", async () => {
  const text = `param k1 = 4\nparam k2 = 1\nparam p0 = 1\nstate p = p0\nstate v = 1 - p0\nstate J = 0
    u = -k1 * p - k2 * v\nder(p) = v\nder(v) = u\nder(J) = p^2 + v^2 + u^2`;
  const goal = {
    find: { k1: "0.1..10", k2: "-30..10" },
    minimize: "final(J)",
    vary: [["p0", [0, 1]]],
    over: "mean",
    trials: 400,
  } as const;
  const { best, failed } = await tuned(text, goal, 20);
  expect(best.values).toEqual(near([1, Math.sqrt(3)], 2));
  // Half the trace of the Riccati equation's solution, [√3, 1; 1, √3].
  expect(best.cost).toBeCloseTo(Math.sqrt(3), 5);
  expect(failed).toBeGreaterThan(0);
});

it("finds the damping of least ISE, 0.5, where it is 1", async () => {
  const text = "param z = 2\nstate e = 1\nstate v = 0\nstate J = 0\nder(e) = v\nder(v) = -e - 2 * z * v\nder(J) = e^2";
  const { best, before, hasConverged } = await tuned(
    text,
    { find: { z: "0.1..3" }, minimize: "final(J)", trials: 200 },
    40,
  );
  expect([best.values[0], best.cost, before.cost]).toEqual(near([0.5, 1, 2 + 1 / 8], 3));
  expect(hasConverged).toBe(true);
});

it.each([1, 2, 3])("follows Rosenbrock's valley, with seed %i", async (seed) => {
  const { best } = await tuned(PLANE, {
    find: { x: "-2..2", y: "-1..3" },
    minimize: "100 * (y - x^2)^2 + (1 - x)^2",
    seed,
  });
  expect(best.values).toEqual(near([1, 1], 2));
});

it("leaves the valley that the model starts in for a deeper one", async () => {
  const { best } = await tuned(PLANE, { find: { x: "-5..5" }, minimize: "min(x^2 + 1, 3 * (x - 3.5)^2)" });
  expect(best.values).toEqual(near([3.5], 3));
});

it.each([
  ["worst", 4.5],
  ["mean", 10 / 3],
] as const)("takes the %s of the scenarios", async (over, x) => {
  const { best } = await tuned(PLANE, { find: { x: "0..10" }, minimize: "(x - c)^2", vary: [["c", [0, 1, 9]]], over });
  expect(best.values).toEqual(near([x], 2));
});

it("keeps to a constraint in every scenario, and stops exactly at a bound", async () => {
  const goal = { minimize: "x^2 + y^2", require: ["x + y >= c"], vary: [["c", [1, 2]]] } as const;
  const { best } = await tuned(PLANE, { ...goal, find: { x: "-3..3", y: "-3..3" } });
  expect([...best.values, best.breach]).toEqual([...near([1, 1], 2), 0]);
  expect((await tuned(PLANE, { find: { x: "0.7..30" }, minimize: "x" })).best.values).toEqual([0.7]);
});

it("keeps to its trials, and never offers the model's own values from outside the bounds", async () => {
  const { trials, best, before, hasConverged } = await tuned(PLANE, { find: { x: "1..2" }, minimize: "x", trials: 13 });
  expect([trials, hasConverged, before.cost, best.cost >= 1]).toEqual([13, false, 0, true]);
});

it.each([
  [{ find: { x: "1" } }, "expected LOW..HIGH"],
  [{ find: { x: "2..1" } }, "must be below the high one"],
  [{ find: { xx: "1..2" } }, 'Did you mean "x"?'],
  [{ vary: [["x", [1]]] }, '"x" is varied twice'],
  [{ require: ["x"] }, "expected one comparison"],
  [{ require: ["(x < 1)"] }, "expected one comparison"],
  [{ require: ["x < 1 && y < 1"] }, "expected one comparison"],
] as const)("refuses %j", (change, reason) =>
  expect(tuned(PLANE, { find: { x: "0..1" }, minimize: "x", ...change })).rejects.toThrow(reason),
);
