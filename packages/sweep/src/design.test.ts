import { equations, partOf } from "@loopwire/core";
import { describe, expect, it } from "vitest";
import { designOf } from "./design.ts";

const part = partOf(equations({ text: "param R = 2\nparam G = 1 / R\noutput y = G" }));
function pointsOf(vary: Record<string, string | number[]>, options = {}) {
  const { size, pointAt } = designOf(part, Object.entries(vary), options);
  return Array.from({ length: size }, (_, i) => pointAt(i));
}

describe("a grid", () => {
  it.each([
    ["1, 2, 5", [1, 2, 5]],
    ["[1, -2]", [1, -2]],
    ["max(R, 1), G", [2, 0.5]],
    ["linspace(-0.1, 0.3, 5)", [-0.1, 0, 0.1, 0.2, 0.3]],
    ["geomspace(100, 0.01, 5)", [100, 10, 1, 0.1, 0.01]],
    ["linspace(1e9, 1e9 + 2e-6, 3)", [1e9, 1e9 + 1e-6, 1e9 + 2e-6]],
  ])("reads %s", (text, values) => expect(pointsOf({ R: text }).flat()).toEqual(values));

  it("changes the last parameter fastest", () =>
    expect(pointsOf({ a: [1, 2], b: [3, 4, 5] }).join(" ")).toBe("1,3 1,4 1,5 2,3 2,4 2,5"));

  it.each([
    ["1..3", "a range is written linspace(first, last, count)"],
    ["1:0.5:3", "a range is written"],
    ["linspace(1, 2)", "expected linspace(first, last, count)."],
    ["linspace(1, 2, 2.5)", "the count must be a whole number"],
    ["geomspace(0, 1, 3)", "must be above 0"],
    ["uniform(2, 1)", "is above the high end"],
    ["normal(1, -1)", "the deviation must be 0 or more"],
    ["unifrm(1, 2)", 'Did you mean "uniform"?'],
    ["1, t", "must not change with time"],
    ["1/0", "must be finite"],
    ["1, Q", 'the variation of "R", column 4: unknown name "Q"'],
  ])("refuses %s", (text, reason) => expect(() => pointsOf({ R: text })).toThrow(reason));

  it("refuses samples with nothing random, and too many runs", () => {
    expect(() => pointsOf({ R: [1] }, { samples: 5 })).toThrow("no parameter varies by one");
    expect(() => pointsOf({ a: "linspace(0, 1, 1001)", b: "linspace(0, 1, 1000)" })).toThrow("limit of 1,000,000 runs");
  });
});

describe("random draws", () => {
  const N = 4000;
  const columns = (vary: Record<string, string>) =>
    Object.keys(vary).map((_, i) => pointsOf(vary, { samples: N }).map((point) => point[i]));

  it("follow their distributions, by Kolmogorov and Smirnov at 1%", () => {
    const [flat, ratios, bell] = columns({ a: "uniform(2, 6)", b: "loguniform(1, 100)", c: "normal(R, 0.5)" });
    const gap = (values: number[], x: number, share: number) =>
      Math.abs(values.filter((v) => v < x).length / N - share);
    const gaps = [
      ...[0.1, 0.5, 0.8].flatMap((share) => [gap(flat, 2 + 4 * share, share), gap(ratios, 100 ** share, share)]),
      // From a table of the normal distribution.
      ...[
        [-2, 0.02275],
        [-1, 0.15866],
        [0, 0.5],
        [1.5, 0.93319],
      ].map(([z, share]) => gap(bell, 2 + z / 2, share)),
    ];
    expect(Math.max(...gaps)).toBeLessThan(1.63 / Math.sqrt(N));
  });

  it("of two parameters are uncorrelated", () => {
    const [a, b] = columns({ a: "normal(0, 1)", b: "normal(0, 1)" });
    expect(Math.abs(a.reduce((sum, x, i) => sum + x * b[i], 0) / N)).toBeLessThan(3 / Math.sqrt(N));
  });

  it("change with the seed, but not with more samples, more parameters or the point of the grid", () => {
    const few = pointsOf({ R: "uniform(0, 1)" }, { samples: 3 }).flat();
    const mixed = pointsOf({ b: "normal(0, 1)", R: "uniform(0, 1)", a: [1, 2] }, { samples: 4 });
    expect([0, 1, 2, 4, 5, 6].map((i) => mixed[i][1])).toEqual([...few, ...few]);
    expect(mixed.map((point) => point[2])).toEqual([1, 1, 1, 1, 2, 2, 2, 2]);
    expect(pointsOf({ R: "uniform(0, 1)" }, { samples: 3, seed: 2 }).flat()).not.toEqual(few);
  });
});
