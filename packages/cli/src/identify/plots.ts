import type { Finding, Identification } from "@loopwire/analysis";
import { MinMaxThinner } from "@loopwire/report";

/** A plot keeps the extremes of at most this many stretches of rows. */
const STRETCHES = 800;

/** A signal, measured and fitted, over its residuals. */
export function plotsOf(
  t: readonly number[],
  { name, unit, measured, fitted }: Identification["signals"][number],
): Finding {
  const thinner = new MinMaxThinner([0, 1, 2], STRETCHES);
  t.forEach((time, i) => thinner.add(time, [measured[i]!, fitted[i]!, measured[i]! - fitted[i]!]));
  const { times, columns } = thinner.result();
  const [x, behind, y, residuals] = [times, ...columns].map((column) => Array.from(column));
  const label = (text: string): string => (unit ? `${text} (${unit})` : text);
  return {
    title: name,
    note: "Measured in orange and fitted in blue, and below them the difference.",
    rows: [],
    curves: [
      { xLabel: "t (s)", yLabel: label(name), x: x!, y: y!, behind },
      { xLabel: "t (s)", yLabel: label("residual"), x: x!, y: residuals! },
    ],
  };
}
