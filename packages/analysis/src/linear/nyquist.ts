// The Nyquist criterion, as a check on the closed loop's poles that uses only the frequency response and the open loop's poles.
import type { Crossovers } from "./crossovers.ts";
import { inOwnPlane, transferFunctionOf } from "./frequency-response.ts";
import type { Complex, LinearModel } from "./linear-model.ts";
import { inSPlane } from "./poles.ts";
import type { Stability } from "./stability.ts";

/** An indentation's radius, as a share of the distance to the next pole. */
const INDENTATION = 1e-2;

/**
 * How many poles of the closed loop lie beyond the boundary: Z = P − Δ arg(1 + L) / π along the upper half of the contour.
 * Between two phase crossovers 1 + L stays in a half plane, so its turn there follows from its ends.
 * The contour passes the poles on the boundary on their unstable side.
 */
export function unstablePolesByNyquist(
  loop: LinearModel,
  open: Stability,
  closed: Stability,
  { gain, phase, brackets }: Crossovers,
): number {
  const { period } = loop;
  const top = period ? Math.PI / period : Infinity;
  const inS = (poles: readonly Complex[]): Complex[] => poles.map((pole) => inSPlane(pole, period));
  const all = inS([...open.poles, ...closed.poles]);
  const onAxis = inS([...open.onBoundary, ...closed.onBoundary])
    .map(({ im }) => Math.abs(im))
    .sort((a, b) => a - b);
  const isAt = (centre: number, omega: number): boolean => Math.abs(omega - centre) <= 1e-7 * centre;

  const arcs = onAxis
    .filter((centre, i) => i === 0 || !isAt(centre, onAxis[i - 1]!))
    .map((centre) => {
      const others = all.filter(
        ({ re, im }) => !(Math.abs(re) <= 1e-15 / (period ?? Infinity) && isAt(centre, Math.abs(im))),
      );
      const gap = Math.min(...others.map(({ re, im }) => Math.hypot(re, Math.abs(im) - centre)), centre || top, top);
      return {
        centre,
        radius: INDENTATION * (gap < Infinity ? gap : 1),
        steps: 4 * onAxis.filter((omega) => isAt(centre, omega)).length,
      };
    });
  const straight = [0, ...gain, ...phase, ...brackets, ...(period ? [top] : [])]
    .filter((omega) => arcs.every(({ centre, radius }) => Math.abs(omega - centre) > radius))
    .map((omega) => ({ re: 0, im: omega }));
  const curved = arcs.flatMap(({ centre, radius, steps }) =>
    Array.from({ length: 2 * steps + 1 }, (_, k) => (Math.PI / 2) * (k / steps - 1))
      .filter((angle) => (centre > 0 || angle >= 0) && (centre < top || angle <= 0))
      .map((angle) => ({ re: radius * Math.cos(angle), im: centre + radius * Math.sin(angle) })),
  );

  const at = transferFunctionOf(loop);
  const values = [...straight, ...curved].sort((a, b) => a.im - b.im).map((s) => at(inOwnPlane(s, period)));
  if (!period) values.push({ re: loop.D[0]![0]!, im: 0 });
  const angles = values.map(({ re, im }) => Math.atan2(im, 1 + re));
  const turn = angles.slice(1).reduce((sum, angle, i) => {
    const change = angle - angles[i]!;
    return sum + change - 2 * Math.PI * Math.round(change / (2 * Math.PI));
  }, 0);
  return open.beyond.length - Math.round(turn / Math.PI);
}
