import fc from "fast-check";
import { expect, it } from "vitest";
import { MinMaxThinner, type ThinnedRows } from "./min-max-thinner.ts";

/** Row `i` is at time `i`. Channel 0 is the signal, and channel 1 its negative. */
function thin(signal: readonly number[], maxBuckets: number): ThinnedRows {
  const thinner = new MinMaxThinner([0, 1], maxBuckets);
  const reused = new Float64Array(2);
  signal.forEach((value, row) => {
    reused.set([value, -value]);
    thinner.add(row, reused);
  });
  return thinner.result();
}

function bruteForce(signal: readonly number[], bucketRows: number): { times: number[]; values: number[] } {
  const times = [0];
  const values = [signal[0]!];
  for (let start = 1; start < signal.length - 1; start += bucketRows) {
    const bucket = signal.slice(start, Math.min(start + bucketRows, signal.length - 1));
    const extremes = [Math.min(...bucket), Math.max(...bucket)].sort((a, b) => bucket.indexOf(a) - bucket.indexOf(b));
    times.push(...new Set([start, start + bucket.length - 1]));
    values.push(...extremes.slice(0, bucket.length));
  }
  return { times: [...times, signal.length - 1], values: [...values, signal.at(-1)!] };
}

it("keeps both ends and every bucket's extremes, in order and within its bound", () => {
  const any = fc.double({ noNaN: true, noDefaultInfinity: true }).filter((value) => value !== 0);
  const oftenTied = fc.integer({ min: 1, max: 4 });
  const signals = fc.oneof(
    ...[any, oftenTied].map((value) => fc.array(value, { minLength: 2, maxLength: 400, size: "max" })),
  );
  fc.assert(
    fc.property(signals, fc.integer({ min: 1, max: 12 }), (signal, maxBuckets) => {
      const { times, columns, bucketRows } = thin(signal, maxBuckets);
      const expected = bruteForce(signal, bucketRows);
      expect([...times]).toEqual(expected.times);
      expect([...columns[0]!]).toEqual(expected.values);
      expect([...columns[1]!]).toEqual(expected.values.map((value) => -value));
      expect(times.length).toBeLessThanOrEqual(2 * (maxBuckets + 1) + 2);
      expect(times.length).toBeGreaterThanOrEqual(Math.min(signal.length, maxBuckets));
    }),
    { seed: 1, numRuns: 500 },
  );
});

it("keeps a spike of one row wherever it falls, within a bucket of its time", () => {
  for (let at = 0; at < 300; at++) {
    const signal = Array.from({ length: 300 }, (_, row) => (row === at ? 9 : Math.sin(row)));
    const { times, columns, bucketRows } = thin(signal, 8);
    expect(Math.abs(times[columns[0]!.indexOf(9)]! - at)).toBeLessThan(bucketRows);
  }
});

it.each([0, 1, 2, 3, 17, 18])("keeps a run of %i rows whole", (length) => {
  const signal = Array.from({ length }, (_, row) => (row % 5 === 3 ? NaN : Math.cos(row)));
  const { times, columns } = thin(signal, 8);
  expect([...times]).toEqual([...signal.keys()]);
  expect([...columns[0]!]).toEqual(signal);
});

it("lets no NaN or infinity hide an extreme", () => {
  const value = fc.oneof(fc.integer(), fc.constantFrom(NaN, Infinity, -Infinity));
  fc.assert(
    fc.property(fc.array(value, { maxLength: 60, size: "max" }), (signal) => {
      const kept = [...thin(signal, 2).columns[0]!].filter((number) => !Number.isNaN(number));
      const finite = signal.filter(Number.isFinite);
      expect([Math.min(...kept), Math.max(...kept)]).toEqual([Math.min(...finite), Math.max(...finite)]);
    }),
    { seed: 2, numRuns: 500 },
  );
});
