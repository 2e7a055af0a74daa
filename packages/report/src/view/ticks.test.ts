import fc from "fast-check";
import { expect, it } from "vitest";
import { fractionOf, padded, type Range } from "./range.ts";
import { ticks } from "./ticks.ts";

it.each<[Range, string[]]>([
  [
    [0, 0.5],
    ["0", "0.1", "0.2", "0.3", "0.4", "0.5"],
  ],
  [
    [-24, 24],
    ["-20", "-10", "0", "10", "20"],
  ],
  [
    [-1.1e-7, 1.1e-7],
    ["-1e-7", "-5e-8", "0", "5e-8", "1e-7"],
  ],
  [
    [-1.7e308, 1.7e308],
    ["-1e308", "0", "1e308"],
  ],
  [
    [999.9985, 1000.0015],
    ["999.999", "1000.000", "1000.001"],
  ],
])("labels %j with round numbers", (range, labels) => {
  expect(ticks(range, 5).map((tick) => tick.label)).toEqual(labels);
});

it("gives any finite values an axis that holds them, with labels that are true", () => {
  const value = fc.double({ noNaN: true, noDefaultInfinity: true });
  const closeTogether = fc.tuple(value, fc.integer({ min: 0, max: 17 })).map(([a, n]) => [a, a * (1 - 10 ** -n)]);
  fc.assert(
    fc.property(fc.oneof(fc.tuple(value, value), closeTogether), (values) => {
      const axis = padded([Math.min(...values), Math.max(...values)], 0.08);
      expect(axis[0]).toBeLessThanOrEqual(Math.min(...values));
      expect(axis[1]).toBeGreaterThanOrEqual(Math.max(...values));
      const found = ticks(axis, 7);
      expect(new Set(found.map((tick) => tick.label)).size).toBeGreaterThanOrEqual(2);
      expect(found.length).toBeLessThanOrEqual(8);
      for (const { fraction, label } of found) expect(fractionOf(axis, Number(label))).toBeCloseTo(fraction, 6);
    }),
    { seed: 3, numRuns: 2000 },
  );
});
