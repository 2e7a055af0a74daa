// The fitted autoregression is only an estimate of the noise. These are the other spectra that the noise might have.
import { type Colour, memoryOf, predictorOf } from "./noise.ts";
import { sum } from "./vectors.ts";

export interface Spectrum {
  /** Its probability before the log is seen. */
  readonly prior: number;
  /** The power at a frequency in radians per row, over that of the fitted autoregression. Its scale does not matter. */
  readonly gainAt: (frequency: number) => number;
}

/** The prior probability of a slow component that the autoregression has missed. */
const DRIFT_PRIOR = 0.4;
/** The slowest corner that is considered, in radians over the whole log. */
const SLOWEST = 1;
const POLE_STEPS = 12;
const CORNERS = 8;
/** Of a slow component's power at frequency 0, over that of the rest of the noise. */
const DRIFT_POWERS = [1, 3, 6, 12, 30, 100, 1000];

const normalized = (spectra: readonly Spectrum[], total: number): Spectrum[] => {
  const scale = total / sum(spectra.map(({ prior }) => prior));
  return spectra.map(({ prior, gainAt }) => ({ prior: prior * scale, gainAt }));
};

/** An AR(1) process with the coefficient (1 − c) / (1 + c) has a power in proportion to 1 / denominator(c, ω). */
const denominator = (c: number, frequency: number): number =>
  (c * Math.cos(frequency / 2)) ** 2 + Math.sin(frequency / 2) ** 2;

/** The dominant pole is elsewhere. Residuals make it look faster than it is, since the fit absorbs slow noise. */
function movedPoles(colour: Colour, rows: number): Spectrum[] {
  const slowest = SLOWEST / (2 * rows);
  const fitted = Math.min(1, Math.max(slowest, 1 / memoryOf(colour)));
  // Half the standard error of log c.
  const step = Math.min(0.35, (1 + fitted) / (2 * Math.sqrt(rows * fitted)));
  return Array.from({ length: POLE_STEPS + 7 }, (_, i) => fitted * Math.exp((6 - i) * step))
    .filter((c) => c >= 0.99 * slowest)
    .map((c) => ({ prior: 1, gainAt: (frequency) => denominator(fitted, frequency) / denominator(c, frequency) }));
}

/** A slow first-order component is added to noise whose gain is `base`. */
function drifts(rows: number, base: Spectrum["gainAt"]): Spectrum[] {
  const slowest = (3 * SLOWEST) / rows;
  const corners = Array.from({ length: CORNERS }, (_, i) => slowest * (0.5 / slowest) ** (i / (CORNERS - 1)));
  return corners.flatMap((corner) =>
    DRIFT_POWERS.map((power) => ({
      prior: 1,
      gainAt: (frequency: number) => base(frequency) * (1 + power / (1 + (frequency / corner) ** 2)),
    })),
  );
}

/** The gain that turns the fitted autoregression into white noise: |1 − Σ aₖ exp(−i k ω)|². */
function whiteningGain({ reflections }: Colour): Spectrum["gainAt"] {
  const predictor = predictorOf(reflections);
  const known = new Map<number, number>();
  return (frequency) => {
    const part = (wave: (x: number) => number): number => sum(predictor.map((a, k) => a * wave((k + 1) * frequency)));
    if (!known.has(frequency)) known.set(frequency, (1 - part(Math.cos)) ** 2 + part(Math.sin) ** 2);
    return known.get(frequency)!;
  };
}

/** A first-order moving average with little power at low frequencies, which an autoregression fits poorly. */
function movingAverages(base: Spectrum["gainAt"]): Spectrum[] {
  return Array.from({ length: 16 }, (_, i) => ({
    prior: 1,
    gainAt: (frequency: number) => base(frequency) * denominator(0.8 ** (i + 1), frequency),
  }));
}

export function spectraNear(colour: Colour, rows: number): Spectrum[] {
  // White noise with a drift is common, and a short autoregression mistakes it for noise with a short memory.
  const [first = 0] = colour.isDifferenced ? [] : colour.reflections;
  const white = whiteningGain(colour);
  return [
    ...normalized(movedPoles(colour, rows), 1 - DRIFT_PRIOR),
    ...normalized(
      drifts(rows, () => 1),
      DRIFT_PRIOR,
    ),
    ...(first === 0 ? [] : normalized(drifts(rows, white), 1)),
    ...(first < 0 ? normalized(movingAverages(white), 1) : []),
  ];
}
