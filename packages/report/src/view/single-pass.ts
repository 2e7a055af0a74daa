import type { Pixel } from "./floor.ts";

/** In px. */
const CELL = 2;
/** The line touches a cell and its neighbours for this many px without having come back to them. */
const SAME_VISIT = 5 * CELL;
/** An overlap shorter than this, in px, is a crossing. */
const MAX_CROSSING = 24;

/** SVG path data through `places` without the stretches that retrace it, since a second lap would fill in the dashes. */
export function singlePass(places: readonly Pixel[]): string {
  const firstVisit = new Map<string, number>();
  const commands = places.slice(0, 1).map((place) => `M${place}`);
  let traveled = 0;
  let overlap = 0;
  let overlapStart = 0;

  for (let row = 1; row < places.length; row++) {
    const [[left, top], to] = [places[row - 1]!, places[row]!];
    const length = Math.hypot(to[0] - left, to[1] - top);
    let retraced = true;
    for (let step = 0; step <= length; step++) {
      const share = step / (length || 1);
      const column = Math.round((left + share * (to[0] - left)) / CELL);
      const line = Math.round((top + share * (to[1] - top)) / CELL);
      const cell = `${column},${line}`;
      const cells = [cell, `${column - 1},${line}`, `${column + 1},${line}`];
      cells.push(`${column},${line - 1}`, `${column},${line + 1}`);
      retraced &&= cells.some((near) => traveled + step - (firstVisit.get(near) ?? Infinity) > SAME_VISIT);
      if (!firstVisit.has(cell)) firstVisit.set(cell, traveled + step);
    }
    traveled += length;

    if (!retraced) overlapStart = commands.length + 1;
    overlap = retraced ? overlap + length : 0;
    if (overlap > MAX_CROSSING) commands.splice(overlapStart, Infinity, `M${to}`);
    else commands.push(`L${to}`);
  }
  return commands.join("");
}
