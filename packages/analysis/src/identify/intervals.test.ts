// A quick version of the study in bench/identify.ts.
import { closedLoopTrial, coverageOf, lagTrial, motorTrial, SENSORS } from "@test/coverage";
import { generator } from "@test/motor-log";
import { expect, it } from "vitest";
import { bandsOf } from "./fit/bands.ts";
import { mixtureMargin, studentPoint } from "./fit/distributions.ts";
import { quantumOf } from "./fit/levels.ts";
import { weightedFit } from "./fit/weighted-fit.ts";

const { white } = SENSORS;

// With 80 intervals, a true coverage of 95% is below 87% once in 500 times.
it.each([
  ["white noise", lagTrial(100, "one step", white)],
  ["AR(1) noise of 0.98", lagTrial(100, "one step", SENSORS["AR(1), 0.98"])],
  ["a moving average", lagTrial(100, "steps", SENSORS["MA(1), -0.8"])],
  ["drift", lagTrial(300, "one step", SENSORS["white and drift"])],
  ["an ADC with no dither", lagTrial(300, "one step", SENSORS["ADC, no dither"])],
  ["an ADC with too little dither", lagTrial(300, "one step", SENSORS["ADC, dither of 0.2 steps"])],
])("covers the truth, and is not far too wide, with %s", (_, trial) => {
  const { covered, width, given } = coverageOf(trial, 40);
  expect(given).toBe(1);
  expect(covered).toBeGreaterThan(0.87);
  expect(width).toBeLessThan(2.2);
});

it("covers a motor's constants with a noisy logged voltage", () => {
  expect(coverageOf(motorTrial(200, ["speed", "current"], white, white), 10).covered).toBeGreaterThan(0.87);
});

it("smooths an input's noise, but not where the plant followed it", () => {
  const notesOf = (trial) => trial(generator(1)).result.notes.join(" ");
  // 3% of the steps' RMS of 8.1.
  expect(notesOf(lagTrial(400, "steps", white, white))).toMatch(/"u" was logged with noise of about 0\.2\d/);
  expect(notesOf(closedLoopTrial(400, white))).not.toMatch(/noise/);
});

it("warns if the log is short beside the memory of its noise", () => {
  const warningsOf = (rows) => lagTrial(rows, "steps", SENSORS["AR(1), 0.98"])(generator(2)).result.warnings;
  expect([warningsOf(100), warningsOf(2500)]).toEqual([[expect.stringContaining("may be too narrow")], []]);
});

it("has the points of scipy.stats", () => {
  const points = { 1: 12.7062, 2: 4.3027, 4: 2.7764, 10: 2.2281, 100: 1.984 };
  for (const [freedom, point] of Object.entries(points)) expect(studentPoint(+freedom) / point).toBeCloseTo(1, 2);
  const mixture = [
    { weight: 0.8, mean: 0, deviation: 1 },
    { weight: 0.2, mean: 1, deviation: 3 },
  ];
  expect(mixtureMargin(mixture)).toBeCloseTo(3.6511, 3);
});

it.each([37, 1001])("splits %d rows into bands that keep the energy, with a wave's in its own band", (rows) => {
  const wave = new Float64Array(rows).map((_, i) => Math.cos(0.2 * i));
  const bands = bandsOf([wave]).sort((a, b) => b.products[0][0] - a.products[0][0]);
  const total = (values) => values.reduce((a, b) => a + b);
  expect(total(bands.map(({ count }) => count))).toBe(rows);
  expect(total(bands.map(({ products }) => products[0][0]))).toBeCloseTo(total(wave.map((x) => x * x)), 8);
  expect(bands[0].frequency).toBeCloseTo(0.2, 1);
});

it("gives a mean and its sample variance", () => {
  // Of 1, 2 and 6: the count, the sum, and the sum of squares.
  const fit = weightedFit([{ products: Float64Array.of(3, 9, 9, 41), rows: 3, logDeterminant: 0 }], 1);
  expect([fit.shift[0], fit.variances[0]]).toEqual([expect.closeTo(3, 12), expect.closeTo(7, 12)]);
});

it("finds an ADC's step behind three printed decimals, and none in continuous values", () => {
  const { uniform } = generator(1);
  const values = new Float64Array(300).map(() => 5 * uniform());
  const printed = values.map((x) => Number(((Math.round((x * 1023) / 5) * 5) / 1023).toFixed(3)));
  expect([quantumOf(printed), quantumOf(values)]).toEqual([expect.closeTo(5 / 1023, 4), undefined]);
});
