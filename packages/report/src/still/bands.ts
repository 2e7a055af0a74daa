import { axisOf, frame, TALL } from "./frame.ts";

/** The least and the greatest value at even times from 0 to the stop time. Null is a time with no row. */
export interface Band {
  readonly low: readonly (number | null)[];
  readonly high: readonly (number | null)[];
}

export interface Bands {
  readonly kind: "bands";
  readonly label: string;
  readonly stop: number;
  readonly blue?: Band;
  /** Drawn over the blue one, or with `isOrangeBehind` under it. */
  readonly orange?: Band;
  readonly isOrangeBehind?: boolean;
}

export function bandsChart({ label, stop, blue, orange, isOrangeBehind }: Bands): string {
  const values = [blue, orange].flatMap((band) => (band ? [...band.low, ...band.high] : []));
  const y = axisOf(
    label,
    values.filter((value) => value !== null),
    0.06,
  );
  return frame(
    axisOf("t (s)", [0, stop], 0),
    y,
    (across, up) => {
      const edge = (values: Band["low"]): string[] =>
        values.flatMap((value, i) =>
          value === null ? [] : `${across(i / (values.length - 1))},${up(y.fractionOf(value))}`,
        );
      const shape = (band: Band | undefined, style: string): string =>
        band
          ? `<polygon class="${style}" points="${[...edge(band.high), ...edge(band.low).reverse()].join(" ")}"/>`
          : "";
      const shapes = [shape(blue, "band"), shape(orange, "band orange")];
      return (isOrangeBehind ? shapes.reverse() : shapes).join("");
    },
    { height: TALL },
  );
}
