import { isFixedStep, type SolverName } from "../options.ts";
import { DOP853 } from "./dop853.ts";
import { DOPRI5 } from "./dopri5.ts";
import { type Tableau, TABLEAUS } from "./tableaus.ts";

/** Of the explicit steps that a solver takes. A pair's last stage is at the step's end, so its weights are the step's. */
export function tableauOf(solver: SolverName): Tableau {
  if (isFixedStep(solver)) return TABLEAUS[solver];
  if (solver === "radau") return TABLEAUS.euler;
  const { a, c, stageCount } = solver === "dop853" ? DOP853 : DOPRI5;
  return { a: a.slice(0, stageCount - 2), b: a[stageCount - 2]!, c: c.slice(0, stageCount - 1) };
}
