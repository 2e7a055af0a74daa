import { expectNear } from "@test/run";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { amplitudeSpectrum, decibels } from "./amplitude-spectrum.ts";

const { PI, sin, cos } = Math;
const sampled = (length: number, at: (n: number) => number) => Float64Array.from({ length }, (_, n) => at(n));
const tone = (amplitude: number, cycles: number, phase = 0) =>
  sampled(1000, (n) => amplitude * sin((2 * PI * cycles * n) / 1000 + phase));

/** As Harris gives them, at x = n / N. */
const WINDOWS = {
  hann: (x) => sin(PI * x) ** 2,
  "blackman-harris": (x) => 0.35875 - 0.48829 * cos(2 * PI * x) + 0.14128 * cos(4 * PI * x) - 0.01168 * cos(6 * PI * x),
  rectangular: () => 1,
};

describe.each(Object.keys(WINDOWS))("with the %s window", (window) => {
  it("a sine reads its amplitude, at its frequency, on a bin or between two", () => {
    const cycles = fc.integer({ min: 10_000, max: 40_000 }).map((hundredths) => hundredths / 100);
    fc.assert(
      fc.property(cycles, fc.double({ min: 0, max: 7, noNaN: true }), (cycles, phase) => {
        const amplitudes = amplitudeSpectrum(tone(3, cycles, phase), window);
        const peak = Math.max(...amplitudes);
        // With no taper, the tone's mirror image leaks into it.
        expectNear(peak / 3, 1, window === "rectangular" ? 3e-3 : 1e-4);
        expect(Math.abs(amplitudes.indexOf(peak) - cycles)).toBeLessThan(0.6);
      }),
    );
  });

  it("a constant and a signal that alternates read their own size, at the two ends alone", () => {
    const amplitudes = amplitudeSpectrum(
      sampled(100, (n) => -7 + 2 * (-1) ** n),
      window,
    );
    expectNear([...amplitudes], [7, ...Array(49).fill(0), 2], 1e-12);
  });

  it("agrees with the sums of the Fourier transform, done one by one", () => {
    const pairs = fc.array(fc.tuple(fc.integer({ min: -99, max: 99 }), fc.integer({ min: -99, max: 99 })), {
      minLength: 9,
      maxLength: 16,
    });
    fc.assert(
      fc.property(pairs, (pairs) => {
        const u = pairs.flat();
        const w = u.map((_, n) => WINDOWS[window](n / u.length));
        const average = (term) => w.reduce((sum, weight, n) => sum + weight * term(n), 0) / w.reduce((a, b) => a + b);
        const [mean, alternating] = [average((n) => u[n]), average((n) => u[n] * (-1) ** n)];
        const rest = u.map((value, n) => value - mean - alternating * (-1) ** n);
        const amplitudeAt = (f) =>
          2 * Math.hypot(...[cos, sin].map((of) => average((n) => rest[n] * of(2 * PI * f * n))));
        const highestNear = (bin, reach) =>
          Math.max(...Array.from({ length: 101 }, (_, i) => amplitudeAt((bin + reach * (i / 50 - 1)) / u.length)));
        const found = [...amplitudeSpectrum(Float64Array.from(u), window)];
        expectNear([found[0], found.at(-1)], [Math.abs(mean), Math.abs(alternating)], 1e-10);
        // The edge of a bin is found to an eighth of its width.
        const slack = 1e-3 * Math.max(...found);
        for (let bin = 1; bin < pairs.length; bin++) {
          expect(found[bin]).toBeGreaterThanOrEqual(highestNear(bin, 3 / 8) - slack);
          expect(found[bin]).toBeLessThanOrEqual(highestNear(bin, 5 / 8) + slack);
        }
      }),
      { numRuns: 20 },
    );
  });
});

it("a square wave has odd harmonics of 4 / πk, and no even ones", () => {
  const amplitudes = amplitudeSpectrum(
    sampled(4000, (n) => (n % 200 < 100 ? 1 : -1)),
    "hann",
  );
  const harmonics = [1, 2, 3, 4, 5].map((k) => amplitudes[20 * k]);
  expectNear(harmonics, [4 / PI, 0, 4 / (3 * PI), 0, 4 / (5 * PI)], 3e-3);
});

it("the Blackman-Harris window shows a tone 70 dB below one that is 6 bins away, and the Hann window hides it", () => {
  const weak = tone(10 ** -3.5, 106.5);
  const both = tone(1, 100.5).map((value, n) => value + weak[n]);
  const levelWith = (window) => decibels(amplitudeSpectrum(both, window))[106];
  expect(Math.abs(levelWith("blackman-harris") + 70)).toBeLessThan(1);
  expect(levelWith("hann")).toBeGreaterThan(-60);
});

it("decibels stop 140 below the highest, and silence has a level", () => {
  expectNear([...decibels(Float64Array.of(10, 1, 0.01, 1e-15, 0))], [20, 0, -40, -120, -120], 1e-12);
  expect([...decibels(new Float64Array(2))]).toEqual([-300, -300]);
});

it("gives no infinite amplitude for a signal that is about to overflow", () => {
  const square = sampled(64, (n) => (n % 16 < 8 ? 1 : -1) * Number.MAX_VALUE);
  expect(amplitudeSpectrum(square, "hann")[4]).toBeNaN();
});
