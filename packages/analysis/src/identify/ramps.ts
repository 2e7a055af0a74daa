import type { Vector } from "./fit/vectors.ts";

/** How an input moves from one row to the next. */
export type Between = "held" | "smooth";

/** A straight line for each row, which lasts until the next. */
export interface Ramps {
  readonly starts: Vector;
  /** For each second. A held input has none. */
  readonly slopes?: Vector;
}

/** A change this many times those beside it is a jump. */
const JUMP = 4;

/** From each row to the next. Before a jump, an input stays where it is. */
function changesOf(values: Vector): Vector {
  const changes = values.map((value, i) => (values[i + 1] ?? value) - value);
  const size = (i: number): number => Math.abs(changes[i] ?? 0);
  return changes.map((change, i) => (size(i) > JUMP * Math.max(size(i - 1), size(i + 1)) ? 0 : change));
}

/** A smooth input's chords are moved by −h² u″ / 12, so that they have the curve's own mean. */
export function rampsOf(t: Vector, values: Vector, between: Between): Ramps {
  if (between === "held") return { starts: values };
  const slopes = changesOf(values).map((change, i) => change && change / (t[i + 1]! - t[i]!));
  const starts = values.map((value, i) => {
    if (!slopes[i - 1] || !slopes[i + 1]) return value;
    const bend = (2 * (slopes[i + 1]! - slopes[i - 1]!)) / (t[i + 2]! + t[i + 1]! - t[i]! - t[i - 1]!);
    return value - ((t[i + 1]! - t[i]!) ** 2 * bend) / 12;
  });
  return { starts, slopes };
}

/** The readings that are worth trying. For steps alone, the two are the same. */
export const waysBetween = (inputs: readonly Vector[]): Between[] =>
  inputs.some((values) => changesOf(values).some(Boolean)) ? ["held", "smooth"] : ["held"];
