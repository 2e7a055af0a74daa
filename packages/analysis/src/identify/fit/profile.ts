// Where a valley of the likelihood bends or ends, the slopes at its bottom misjudge its length. So it is walked.
import { assess, descend, type Fit } from "./minimize.ts";

const MOST_STRIDES = 12;
/** The stride is halved this often, to find the valley's end. */
const HALVINGS = 4;

/** The fit with one unknown held where it is, and then the best fits with it held either side, for as long as they rival it. */
export function profileOf(fit: Fit, name: string, stride: number, rivalry: number): Fit[] {
  const { unknowns } = fit.problem;
  const { floor = -Infinity } = unknowns.find((unknown) => unknown.name === name)!;
  const problem = { ...fit.problem, unknowns: unknowns.filter((unknown) => unknown.name !== name) };
  if (problem.unknowns.length === 0) return [fit];
  const fits: Fit[] = [{ ...fit, problem }];
  for (const sign of [-1, 1]) {
    for (let [last, strides, halvings] = [fit, 0, 0]; strides < MOST_STRIDES && halvings <= HALVINGS; strides++) {
      const value = Math.max(floor, last.values[name]! + (sign * stride) / 2 ** halvings);
      const start = value !== last.values[name] && assess(problem, { ...last.values, [name]: value }, fit.colours);
      if (!start) break;
      const next = descend(start);
      const isRival = next.deviance < fit.deviance + rivalry;
      if (isRival) fits.push((last = next));
      if (!isRival || halvings > 0) halvings++;
    }
  }
  return fits;
}
