// An orthogonal split of series into frequency bands, in which stationary noise is nearly independent from band to band.
// The high octaves come from the Haar transform, and the rest from the cosine transform (DCT-II) of what that leaves.
import { gram, inner, type Vector } from "./vectors.ts";

export interface Band {
  /** In radians per row. */
  readonly frequency: number;
  /** How many of the transform's coefficients it holds. */
  readonly count: number;
  /** The dot products of the series, within the band. */
  readonly products: readonly (readonly number[])[];
}

const MOST_COSINES = 128;
/** The ratio of a band's upper edge to its lower. */
const WIDTH = 1.35;

/** Sums and differences of pairs, over √2. An odd last row goes with the differences. */
function halve(series: Vector): [smooth: Vector, detail: Vector] {
  const pairs = series.length >> 1;
  const [smooth, detail] = [new Float64Array(pairs), new Float64Array(series.length - pairs)];
  for (let i = 0; i < pairs; i++) {
    smooth[i] = Math.SQRT1_2 * (series[2 * i]! + series[2 * i + 1]!);
    detail[i] = Math.SQRT1_2 * (series[2 * i]! - series[2 * i + 1]!);
  }
  if (detail.length > pairs) detail[pairs] = series.at(-1)!;
  return [smooth, detail];
}

function cosineTransforms(series: readonly Vector[]): Vector[] {
  const n = series[0]!.length;
  const table = new Float64Array(4 * n).map((_, i) => Math.cos((Math.PI * i) / (2 * n)));
  const transforms = series.map(() => new Float64Array(n));
  const wave = new Float64Array(n);
  for (let k = 0; k < n; k++) {
    const scale = Math.sqrt((k === 0 ? 1 : 2) / n);
    for (let i = 0; i < n; i++) wave[i] = scale * table[(k * (2 * i + 1)) % (4 * n)]!;
    series.forEach((each, j) => (transforms[j]![k] = inner(each, wave)));
  }
  return transforms;
}

/** The products of all the bands add up to `gram(series)`. */
export function bandsOf(series: readonly Vector[]): Band[] {
  const bands: Band[] = [];
  let [rest, top] = [series, Math.PI];
  for (; rest[0]!.length > MOST_COSINES; top /= 2) {
    const halves = rest.map(halve);
    const details = halves.map(([, detail]) => detail);
    bands.push({ frequency: 0.7 * top, count: details[0]!.length, products: gram(details) });
    rest = halves.map(([smooth]) => smooth);
  }
  const [n, transforms] = [rest[0]!.length, cosineTransforms(rest)];
  for (let from = 0; from < n;) {
    const to = Math.min(n, Math.max(from + 1, Math.floor(from * WIDTH)));
    const products = gram(transforms.map((each) => each.subarray(from, to)));
    bands.push({ frequency: (top * (from + to - 1)) / (2 * n), count: to - from, products });
    from = to;
  }
  return bands;
}
