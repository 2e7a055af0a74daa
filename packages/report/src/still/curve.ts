import { axisOf, frame } from "./frame.ts";

export interface Curve {
  readonly xLabel: string;
  readonly yLabel: string;
  readonly x: readonly number[];
  readonly y: readonly number[];
  readonly isLogarithmic?: boolean;
  /** Values at the same x, drawn behind y in another colour. */
  readonly behind?: readonly number[];
}

export function curveChart({ xLabel, yLabel, x, y, isLogarithmic, behind }: Curve): string {
  const lines = (behind ? [behind, y] : [y]).map((values) =>
    x
      .map((value, i) => [value, values[i]!] as const)
      .filter((point) => point.every(Number.isFinite) && (!isLogarithmic || point[0] > 0)),
  );
  const column = (i: 0 | 1): number[] => lines.flat().map((point) => point[i]);
  const [xAxis, yAxis] = [axisOf(xLabel, column(0), 0, isLogarithmic), axisOf(yLabel, column(1), 0.06)];
  return frame(xAxis, yAxis, (across, up) =>
    lines
      .map((line, i) => {
        const pixels = new Set(line.map(([a, b]) => `${across(xAxis.fractionOf(a))},${up(yAxis.fractionOf(b))}`));
        return `<polyline class="curve${behind && i === 0 ? " behind" : ""}" points="${[...pixels].join(" ")}"/>`;
      })
      .join(""),
  );
}
