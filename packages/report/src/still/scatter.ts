import { axisOf, frame, TALL } from "./frame.ts";

/** Something that each run has a value of. */
export interface Measure {
  readonly label: string;
  /** NaN where a run failed. */
  readonly values: readonly number[];
  readonly isLogarithmic?: boolean;
}

export interface Scatter {
  readonly kind: "scatter";
  readonly x: Measure;
  readonly y: Measure;
}

/** Whether the values are all above 0, and span so many decades that a linear scale would hide most of them. */
export function spansDecades(values: readonly number[]): boolean {
  const finite = values.filter(Number.isFinite);
  const least = finite.reduce((a, b) => Math.min(a, b), Infinity);
  return least > 0 && finite.some((value) => value > 100 * least);
}

/** A dot for each run, and a cross along the top for each that failed. Those within a pixel or two are drawn once. */
export function scatterChart({ x, y }: Scatter): string {
  const xAxis = axisOf(x.label, x.values, 0.04, x.isLogarithmic);
  const yAxis = axisOf(y.label, y.values, 0.1, spansDecades(y.values));
  const coarse = (fraction: number, steps: number): number => Math.round(fraction * steps) / steps;
  return frame(
    xAxis,
    yAxis,
    (across, up) => {
      const [dots, crosses] = [new Set<string>(), new Set<string>()];
      x.values.forEach((value, run) => {
        const [left, height] = [across(coarse(xAxis.fractionOf(value), 240)), yAxis.fractionOf(y.values[run]!)];
        if (Number.isNaN(height)) crosses.add(`M${left} ${up(1)}m-3-3l6 6m-6 0l6-6`);
        else dots.add(`M${left} ${up(coarse(height, 120))}h0`);
      });
      return `<path class="dots" d="${[...dots].join("")}"/><path class="cross" d="${[...crosses].join("")}"/>`;
    },
    { height: TALL },
  );
}
