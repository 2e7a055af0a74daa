import { expect, it } from "vitest";
import { envelope } from "./envelope.ts";

const relay = (length: number): number[] => Array.from({ length }, (_, row) => (row % 2 ? 0.8 : 0.2));

it("outlines a relay by its two levels, and keeps a spike", () => {
  const trace = relay(4000).with(1234, 1);
  const { upper, lower } = envelope(trace, 600)!;
  expect(new Set(upper.slice(1, -1).map((row) => trace[row]))).toEqual(new Set([0.8, 1]));
  expect(new Set(lower.slice(1, -1).map((row) => trace[row]))).toEqual(new Set([0.2]));
});

it("cuts no notch in the band of a relay that dwells longer on one side", () => {
  const trace = Array.from({ length: 4200 }, (_, row) => (row % 42 < 3 ? 0.8 : 0.2));
  const { upper } = envelope(trace, 780)!;
  expect(new Set(upper.slice(1, -1).map((row) => trace[row]))).toEqual(new Set([0.8]));
});

it("leaves as lines a relay seen up close, a smooth signal and a trace with gaps", () => {
  const smooth = Array.from({ length: 4000 }, (_, row) => Math.sin(row / 50) ** 2);
  for (const trace of [relay(50), smooth, [...relay(4000), null]]) expect(envelope(trace, 600)).toBeUndefined();
});
