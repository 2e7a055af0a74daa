// Stable, marginally stable or unstable, with a test for "on the boundary" that holds for stiff models too.
import { hashOf, ModelError } from "@loopwire/core";
import { balanced } from "./balance.ts";
import { blockEigenvalues, fromRightToLeft, irreducibleBlocks } from "./eigenvalues.ts";
import { type Complex, type LinearModel, magnitudeOf, normOf, type Rows, toMatrix } from "./linear-model.ts";
import { realVector, Resolvent } from "./resolvent.ts";

export type Verdict = "stable" | "marginally stable" | "unstable";

export interface Stability {
  readonly verdict: Verdict;
  /** From right to left. One that is on the boundary but for rounding is put on it. */
  readonly poles: readonly Complex[];
  /** Those beyond the imaginary axis, or the unit circle, and those on it. */
  readonly beyond: readonly Complex[];
  readonly onBoundary: readonly Complex[];
  /** The pole that decides any verdict but "stable". If it is on the boundary and the verdict is "unstable", it is repeated. */
  readonly critical?: Complex;
}

/** A pole is on the boundary if changing each element of A by this share of itself can put it there. */
const ROUNDING = { continuous: 1e-13, sampled: 1e-12 };
/** Rounding moves a pole by less than this share of the norm, unless it is repeated more than four times. */
const FURTHEST_SCATTER = 1e-3;

const distance = (a: Complex, b: Complex): number => Math.hypot(a.re - b.re, a.im - b.im);
const scattered = (n: number): number[] => Array.from({ length: n }, (_, i) => 0.5 + hashOf(String(i)) / 2 ** 32);

/** `sizes` are those of the terms that each element of A was summed from, where they are larger than the element. */
export function stabilityOf({ A, period }: Pick<LinearModel, "A" | "period">, sizes: Rows = A): Stability {
  const matrix = toMatrix("A", A, A.length, A.length);
  const outwards = (pole: Complex): number => (period ? magnitudeOf(pole) - 1 : pole.re);
  const found = irreducibleBlocks(matrix).flatMap((block) => {
    const part = matrix.selection(block, block);
    const even = balanced(part);
    const [rows, norm] = [part.to2DArray(), normOf(even)];
    const weights = block.map((i) => block.map((j) => Math.abs(sizes[i]![j]!)));
    const reach = FURTHEST_SCATTER * Math.max(norm, block.length === 1 ? weights[0]![0]! : 0);
    const rounding = period ? ROUNDING.sampled : ROUNDING.continuous;
    const known = new Map<string, boolean>();
    const mayBePole = ({ re, im }: Complex): boolean => {
      const key = `${re} ${Math.abs(im)}`;
      if (!known.has(key)) known.set(key, sensitivityAt(rows, weights, { re, im: Math.abs(im) }) * rounding > 1);
      return known.get(key)!;
    };
    return blockEigenvalues(even).map((pole) => {
      const size = magnitudeOf(pole);
      const nearest = period ? { re: pole.re / size, im: pole.im / size } : { re: 0, im: pole.im };
      // The point between them is tried too, since another pole may be on the boundary there.
      const leadsTo = (point: Complex): boolean =>
        distance(pole, point) <= reach &&
        mayBePole(point) &&
        (distance(pole, point) <= 1e-25 * norm ||
          mayBePole({ re: point.re + 0.382 * (pole.re - point.re), im: point.im + 0.382 * (pole.im - point.im) }));
      const origins = period ? [1, -1] : [0];
      const snapped = [...origins.map((re) => ({ re, im: 0 })), nearest].find(leadsTo);
      return { pole: snapped ?? pole, computed: pole, isOn: snapped !== undefined || outwards(pole) === 0 };
    });
  });

  if (found.some(({ pole }) => !Number.isFinite(magnitudeOf(pole))))
    throw new ModelError("A has elements too large to find its poles. Scale the model.");
  const poles = found.map(({ pole }) => pole).sort(fromRightToLeft);
  const onBoundary = found.filter(({ isOn }) => isOn).map(({ pole }) => pole);
  const beyond = found.filter(({ isOn, pole }) => !isOn && outwards(pole) > 0).map(({ pole }) => pole);
  const lists = { poles, beyond, onBoundary };
  const [worst] = beyond.toSorted((a, b) => outwards(b) - outwards(a) || b.im - a.im);
  if (worst) return { verdict: "unstable", critical: worst, ...lists };
  const upper = onBoundary.filter(({ im }) => im >= 0).sort((a, b) => a.im - b.im);
  const repeated = upper.find((pole) => isDefective(A, pole, found));
  if (repeated) return { verdict: "unstable", critical: repeated, ...lists };
  return upper[0] ? { verdict: "marginally stable", critical: upper[0], ...lists } : { verdict: "stable", ...lists };
}

/**
 * An estimate of the spectral radius of |(s I − A)⁻¹| |A|. Its inverse is the least relative change of A's elements that
 * makes s a pole (Rohn; Rump), and does not depend on the units of the states.
 */
function sensitivityAt(A: Rows, weights: Rows, s: Complex): number {
  const resolvent = new Resolvent(A, s);
  if (resolvent.isSingular) return Infinity;
  // Near a pole the resolvent has nearly rank 1, so a power iteration with scattered signs finds the size of that radius.
  const signs = scattered(A.length).map((draw, i) => draw * (hashOf(`sign ${i}`) % 2 ? 1 : -1));
  let [x, growth] = [scattered(A.length), 0];
  for (let pass = 0; pass < 3; pass++) {
    const pushed = weights.map(
      (row, i) => signs[i]! * row.reduce((sum, weight, j) => sum + weight * x[j]!, magnitudeOf(s) * x[i]!),
    );
    const { re, im } = resolvent.solve(realVector(pushed));
    const sizes = x.map((_, i) => Math.hypot(re[i]!, im[i]!));
    const largest = Math.max(...sizes);
    if (!Number.isFinite(largest)) return Infinity;
    if (largest === 0) return 0;
    [x, growth] = [sizes.map((size) => size / largest), largest];
  }
  return growth;
}

/** Whether a repeated pole lacks an eigenvector, so that its response grows as a power of time. Then the resolvent grows faster than 1 / δ. */
function isDefective(
  A: Rows,
  pole: Complex,
  all: readonly { pole: Complex; computed: Complex; isOn: boolean }[],
): boolean {
  const isSame = ({ pole: other, isOn }: (typeof all)[number]): boolean =>
    isOn && distance(other, pole) <= 1e-7 * magnitudeOf(pole);
  const same = all.filter(isSame);
  if (same.length < 2) return false;
  const gap = Math.min(...all.filter((one) => !isSame(one)).map((one) => distance(one.pole, pole)));
  const scatter = Math.max(...same.map(({ computed }) => distance(computed, pole)), 1e-15 * magnitudeOf(pole));
  const scale = Math.min(gap, Math.max(...A.map((row) => Math.hypot(...row))) || 1);
  const [far, near] = [10, 1].map((factor) => {
    const resolvent = new Resolvent(A, { re: pole.re + factor * Math.max(1e-9 * scale, 1e3 * scatter), im: pole.im });
    if (resolvent.isSingular) return NaN;
    const { re, im } = resolvent.solve(realVector(scattered(A.length)));
    return Math.hypot(...re, ...im);
  });
  return !(near! > 8 * far! && near! < 12 * far!);
}

export const brief = (value: number): string =>
  Number.isFinite(value) ? String(Number(value.toPrecision(5))) : Number.isNaN(value) ? "" : "∞";

/** A pole with its conjugate. Near the unit circle it has as many digits as tell it from that. */
export function poleText(pole: Complex, period: number | undefined): string {
  const margin = period ? Math.abs(magnitudeOf(pole) - 1) : 0;
  const digits = margin > 1e-15 ? Math.min(16, Math.max(5, 3 - Math.floor(Math.log10(margin)))) : 5;
  const [re, im] = [pole.re, Math.abs(pole.im)].map((part) => String(Number(part.toPrecision(digits))));
  return pole.im === 0 ? re! : `${re} ± ${im}i`;
}

export const describePole = (pole: Complex, period: number | undefined): string =>
  `${period ? "z" : "s"} = ${poleText(pole, period)}`;

/** "unstable: it has a pole at s = 1" */
export function describeStability({ verdict, critical, beyond }: Stability, period: number | undefined): string {
  if (!critical) return verdict;
  const [where, boundary] = [describePole(critical, period), period ? "the unit circle" : "the imaginary axis"];
  const poles = critical.im === 0 ? "a pole" : "poles";
  if (beyond.length > 0) return `unstable: it has ${poles} at ${where}`;
  if (verdict === "marginally stable") return `marginally stable: it has ${poles} on ${boundary}, at ${where}`;
  return `unstable, and not marginally stable: it has a repeated pole on ${boundary}, at ${where}, so its free response can grow without bound`;
}
