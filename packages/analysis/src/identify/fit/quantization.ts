// Without dither, the error of an ADC or an encoder is a function of the signal. It is the same whenever the signal returns
// to a value, so it does not average out. It is a sawtooth whose phase is taken as unknown, which gives its covariance.
import { normalTail } from "./distributions.ts";
import { quantumOf } from "./levels.ts";
import { correlationOf } from "./noise.ts";
import { difference, inner, rms, type Vector } from "./vectors.ts";

/** In steps: an RMS residual outside this range is not mainly rounding. */
const [LEAST_RESIDUAL, MOST_RESIDUAL] = [0.01, 0.7];
/** A difference of rounded values, such as a counted speed, has a correlation of about −0.5, and errors that cancel. */
const ALTERNATING = -0.2;
/** In steps: the standard deviations of dither that are tried. */
const DITHERS = [0.03, 0.06, 0.1, 0.14, 0.18, 0.22, 0.26, 0.3, 0.35, 0.4, 0.45, 0.5, 0.6];
/** Errors are counted in bins of this share of a step, up to so many steps either way. */
const [BINS_PER_STEP, REACH] = [40, 3];
/** In log likelihood: how much worse a smaller dither may fit, and still be possible. */
const POSSIBLE = 2;
const HARMONICS = 8;

/** In steps: the least noise before the rounding that the log allows. A reading that never moves against the signal has none. */
function ditherOf(measured: Vector, predicted: Vector, step: number): number {
  const isContrary = (value: number, i: number): boolean =>
    (value - measured[i - 1]!) * (predicted[i]! - predicted[i - 1]!) < 0;
  if (!measured.some(isContrary)) return 0;
  const [middle, half] = [REACH * BINS_PER_STEP, BINS_PER_STEP / 2];
  const counts = new Float64Array(2 * middle + 1);
  for (let i = 0; i < measured.length; i++) {
    const bin = Math.round((BINS_PER_STEP * (measured[i]! - predicted[i]!)) / step);
    counts[middle + Math.max(-middle, Math.min(middle, bin))]!++;
  }
  const costs = DITHERS.map((dither) => {
    const table = new Float64Array(counts.length + 2 * half).map((_, bin) => {
      const error = Math.abs(bin - middle - half) / BINS_PER_STEP;
      return -Math.log(normalTail((error - 0.5) / dither) - normalTail((error + 0.5) / dither) + 1e-4);
    });
    // The fit may itself be up to half a step out.
    return Math.min(...Array.from({ length: 2 * half + 1 }, (_, offset) => inner(counts, table.subarray(offset))));
  });
  return DITHERS[costs.findIndex((cost) => cost < Math.min(...costs) + POSSIBLE)]!;
}

/** Series whose outer products add up to the covariance of the part of the rounding error that the signal decides. */
export function* roundingErrors(measured: Vector, predicted: Vector): Generator<Vector> {
  const step = quantumOf(measured);
  if (step === undefined) return;
  const residuals = difference(measured, predicted);
  const size = rms(residuals) / step;
  if (size < LEAST_RESIDUAL || size > MOST_RESIDUAL || correlationOf(residuals) < ALTERNATING) return;
  const dither = ditherOf(measured, predicted, step);
  for (let m = 1; m <= HARMONICS; m++) {
    const attenuation = Math.exp(-2 * (Math.PI * m * dither) ** 2);
    if (attenuation < 1e-3) return;
    const [amplitude, rate] = [(attenuation * step) / (Math.SQRT2 * Math.PI * m), (2 * Math.PI * m) / step];
    yield predicted.map((x) => amplitude * Math.cos(rate * x));
    yield predicted.map((x) => amplitude * Math.sin(rate * x));
  }
}
