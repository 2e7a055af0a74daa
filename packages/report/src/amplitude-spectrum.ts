import FFT from "fft.js";
import type { SpectrumSettings } from "./spec.ts";

type WindowName = SpectrumSettings["window"];

/** The terms of w[n] = Σ a[k] cos(2π k n / N). */
const WINDOWS: Record<WindowName, readonly number[]> = {
  hann: [0.5, -0.5],
  "blackman-harris": [0.35875, -0.48829, 0.14128, -0.01168],
  rectangular: [1],
};

/** Zeros make the transform at least this many times finer than a bin, so that a parabola fits the top of a peak. */
const PADDING = 8;

/** In dB below the highest point. It keeps rounding noise, and the logarithm of 0, off the plot. */
const DEPTH = 140;
/** In dB: what a signal that is always 0 reads. */
const SILENCE = -300;

/** The tables of the last size are kept, since a live spectrum asks for the same one again and again. */
let transform: FFT | undefined;

/** A window of `length` rows, scaled to a sum of 1. */
function weightsOf(window: WindowName, length: number): Float64Array {
  const terms = WINDOWS[window];
  const at = (n: number): number => terms.reduce((sum, a, k) => sum + a * Math.cos((2 * Math.PI * k * n) / length), 0);
  return new Float64Array(length).map((_, n) => at(n) / (terms[0]! * length));
}

/** The top of the parabola through three even points, if the middle one is the highest, and otherwise that point. */
function crest(before: number, at: number, after: number): number {
  if (!(at > before && at >= after)) return at;
  const tilt = after - before;
  return at + (tilt / 8) * (tilt / (at - before + (at - after)));
}

/**
 * The one-sided amplitudes of an even number N of samples, at k / N of their rate for k from 0 to N / 2.
 *
 * Each is the highest within half a bin, so a sine reads its amplitude even when it falls between two bins. The mean and
 * the part that alternates at every sample have no mirror image, so they are not doubled. They are taken out before the
 * transform, or they would leak into their neighbours at twice their size.
 */
export function amplitudeSpectrum(samples: Float64Array, window: WindowName): Float64Array {
  const { length } = samples;
  const weights = weightsOf(window, length);
  const signAt = (n: number): number => (n % 2 === 0 ? 1 : -1);
  const mean = samples.reduce((sum, value, n) => sum + weights[n]! * value, 0);
  const alternating = samples.reduce((sum, value, n) => sum + weights[n]! * value * signAt(n), 0);

  const size = 2 ** Math.ceil(Math.log2(PADDING * length));
  const padded = new Float64Array(size);
  samples.forEach((value, n) => (padded[n] = weights[n]! * (value - mean - alternating * signAt(n))));
  const complex = new Float64Array(2 * size);
  if (transform?.size !== size) transform = new FFT(size);
  transform.realTransform(complex, padded);

  const fine = new Float64Array(size / 2 + 1).map((_, i) => 2 * Math.hypot(complex[2 * i]!, complex[2 * i + 1]!));
  const amplitudes = new Float64Array(length / 2 + 1);
  for (let i = 1; i < size / 2; i++) {
    const bin = Math.round((i * length) / size);
    amplitudes[bin] = Math.max(amplitudes[bin]!, crest(fine[i - 1]!, fine[i]!, fine[i + 1]!));
  }
  amplitudes[0] = Math.abs(mean);
  amplitudes[length / 2] = Math.abs(alternating);
  // NaN is a gap in a plot, where an overflow would break its axis.
  return amplitudes.map((amplitude) => (amplitude < Infinity ? amplitude : NaN));
}

/** 20 log10 of each amplitude, down to a floor. */
export function decibels(amplitudes: Float64Array): Float64Array {
  const levels = amplitudes.map((amplitude) => 20 * Math.log10(amplitude));
  const highest = levels.reduce((most, level) => (level > most ? level : most), -Infinity);
  const floor = highest > -Infinity ? highest - DEPTH : SILENCE;
  return levels.map((level) => Math.max(level, floor));
}
