// A guess that is far off may lie in the wrong valley, as when an oscillation is a cycle out by the end of the log.
import { assess, descend, descendFrom, type Fit } from "../fit/minimize.ts";
import { moved, type Problem, slopeOf, stepOf, type Values } from "../fit/problem.ts";
import { summariesOf } from "../fit/quality.ts";
import { difference, leastBy, rms } from "../fit/vectors.ts";
import { stageLengths } from "../stages.ts";

/** Shares of the log, each of which starts from the fit to the one before. */
const HORIZONS = [1 / 32, 1 / 12, 1 / 4];
const LEAST_ROWS = 20;
const SCATTERED_PER_UNKNOWN = 12;
/** In coordinates: a factor of 20 either way. */
const REACH = 3;

/** Whether two small steps give different slopes, or none at all. */
export function isRough(problem: Problem, values: Values): boolean {
  const here = problem.predict(values)!;
  const sizeOf = (series: readonly Float64Array[]): number => Math.hypot(...series.map(rms));
  return problem.unknowns.some((unknown) => {
    const [fine, coarse] = [1, 5].map((times) =>
      slopeOf(problem, unknown, values, here, times * stepOf(problem), true),
    );
    const size = sizeOf(coarse!);
    const wide = problem.predict(moved(values, unknown, stepOf({ ...problem, isRough: true }) / 2)) ?? here;
    const change = sizeOf(wide.map((series, i) => difference(series, here[i]!)));
    if (change <= 1e-7 * Math.hypot(...here.map(rms))) return false;
    return size === 0 || sizeOf(fine!.map((slope, i) => difference(slope, coarse![i]!))) > 0.2 * size;
  });
}

/** Roberts's sequence, which fills a box evenly in any number of dimensions. */
function scatter({ unknowns }: Problem, middle: Values): Values[] {
  let root = 2;
  for (let i = 0; i < 30; i++) root = (1 + root) ** (1 / (unknowns.length + 1));
  return Array.from({ length: SCATTERED_PER_UNKNOWN * unknowns.length }, (_, n) =>
    unknowns.reduce(
      (values, u, j) => moved(values, u, REACH * (2 * ((0.5 + (n + 1) / root ** (j + 1)) % 1) - 1)),
      middle,
    ),
  );
}

const leavesOnlyNoise = (fit: Fit): boolean =>
  summariesOf(fit).every(({ match, correlation }) => match > 0.999 || (correlation < 0.3 && match > 0.5));

function searchFrom(problemOver: (rows: number) => Problem, rows: number, start: Values): Fit {
  const whole = problemOver(rows);
  const stretches = HORIZONS.map((share) => Math.round(share * rows)).filter((length) => length >= LEAST_ROWS);
  const growing = (from: Values): Fit | undefined =>
    descendFrom(
      whole,
      stretches.reduce((values, length) => descendFrom(problemOver(length), values)?.values ?? values, from),
    );
  const scattered = (): Fit[] =>
    scatter(whole, start)
      .flatMap((values) => assess(whole, values) ?? [])
      .sort((a, b) => a.deviance - b.deviance)
      .slice(0, 2)
      .map((fit) => descend(fit));

  let best = descendFrom(whole, start)!;
  for (const attempt of [() => growing(start) ?? [], scattered]) {
    if (leavesOnlyNoise(best)) break;
    // A later valley must be clearly deeper, so that a mirror image of the first does not replace it.
    const first = best;
    best = leastBy([first, attempt()].flat(), (fit) => fit.deviance + (fit === first ? 0 : 1));
  }
  return best;
}

/** Whether a fit to more rows is as good as the one that it started from, which explained most of its own rows. */
function carriesOver(shorter: Fit, longer: Fit): boolean {
  const after = summariesOf(longer);
  return summariesOf(shorter).every(({ match, rms }, i) => match > 0.5 && after[i]!.rms < 2 * rms);
}

/**
 * `problemOver` gives the problem for the first rows of the log. The model must be able to run at `start`.
 * The wide search is done on the start of a long log, and again on more of it only if its result does not carry over.
 */
export function search(problemOver: (rows: number) => Problem, rows: number, start: Values): Fit {
  let fit: Fit | undefined;
  for (const length of stageLengths(rows)) {
    const shorter: Fit | undefined = fit;
    const longer: Fit | undefined = shorter && descendFrom(problemOver(length), shorter.values);
    if (longer && (leavesOnlyNoise(longer) || carriesOver(shorter!, longer))) fit = longer;
    else fit = leastBy([searchFrom(problemOver, length, start), longer ?? []].flat(), ({ deviance }) => deviance);
  }
  return fit!;
}
