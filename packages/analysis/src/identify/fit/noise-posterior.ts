// The distribution of the unknowns when the noise's spectrum is itself uncertain. Each plausible spectrum gives a normal
// distribution, and these are mixed in proportion to prior times restricted likelihood.
import type { Band } from "./bands.ts";
import { mixtureMargin } from "./distributions.ts";
import type { Colour } from "./noise.ts";
import { spectraNear } from "./spectra.ts";
import { dot, sum } from "./vectors.ts";
import { varianceAlong, type Weighted, type WeightedFit, weightedFit } from "./weighted-fit.ts";

export interface BandedSignal {
  /** Of the standardized slopes, and then the standardized residuals. */
  readonly bands: readonly Band[];
  readonly colour: Colour;
}

/** How many combinations of the signals' spectra stand for all of them. */
const DRAWS = 200;
/** Irrational strides, which spread the draws evenly over the combinations. */
const strideOf = (signal: number): number => (signal === 0 ? 1 / DRAWS : Math.sqrt(signal * signal + 1) % 1);

function weigh(bands: readonly Band[], flat: readonly Float64Array[], gainAt: (frequency: number) => number): Weighted {
  const products = new Float64Array(flat[0]!.length);
  let [rows, logDeterminant] = [0, 0];
  bands.forEach(({ frequency, count }, b) => {
    const [gain, band] = [gainAt(frequency), flat[b]!];
    for (let i = 0; i < products.length; i++) products[i]! += band[i]! / gain;
    rows += count;
    logDeterminant += count * Math.log(gain);
  });
  return { products, rows, logDeterminant };
}

/** The index at which the running sum of the weights passes `share` of their total. */
function pick(weights: readonly number[], share: number): number {
  let left = share * sum(weights);
  return Math.max(
    0,
    weights.findIndex((weight) => (left -= weight) < 0),
  );
}

/**
 * Returns the half-width of the 95% interval of gradient · unknowns, about the fit for the estimated spectra.
 * It returns nothing if the slopes are too ill-conditioned to weigh.
 */
export function noisePosterior(
  signals: readonly BandedSignal[],
  unknowns: number,
): ((gradient: readonly number[]) => number) | undefined {
  const flats = signals.map(({ bands }) => bands.map(({ products }) => Float64Array.from(products.flat())));
  const estimated = signals.map(({ bands }, s) => weigh(bands, flats[s]!, () => 1));
  const center = weightedFit(estimated, unknowns);
  if (!center) return undefined;

  // Each signal's spectra are judged with the others' at their estimates.
  const candidates = signals.map(({ bands, colour }, s) => {
    const spectra = spectraNear(colour, estimated[s]!.rows);
    const weighted = spectra.map(({ gainAt }) => weigh(bands, flats[s]!, gainAt));
    const scores = weighted.map((each) => weightedFit(estimated.with(s, each), unknowns)?.logLikelihood ?? -Infinity);
    const best = Math.max(...scores);
    return { weighted, weights: scores.map((score, i) => spectra[i]!.prior * Math.exp(score - best)) };
  });

  const drawn = new Map<string, { fit: WeightedFit | undefined; count: number }>();
  for (let draw = 0; draw < DRAWS; draw++) {
    const picks = candidates.map(({ weights }, s) => pick(weights, ((draw + 0.5) * strideOf(s)) % 1));
    const weighted = picks.map((index, s) => candidates[s]!.weighted[index]!);
    const entry = drawn.get(picks.join()) ?? { fit: weightedFit(weighted, unknowns), count: 0 };
    drawn.set(picks.join(), { ...entry, count: entry.count + 1 });
  }
  const fits = [...drawn.values()].flatMap(({ fit, count }) => (fit ? [{ fit, count }] : []));
  const total = sum(fits.map(({ count }) => count));
  if (total === 0) return undefined;

  return (gradient) =>
    mixtureMargin(
      fits.map(({ fit, count }) => ({
        weight: count / total,
        mean: dot(gradient, fit.shift) - dot(gradient, center.shift),
        deviation: Math.sqrt(varianceAlong(fit, gradient)),
      })),
    );
}
