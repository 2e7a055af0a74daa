import { isFixedStep, layOver, readable, type RunOptions } from "@loopwire/core";
import type { FixedSolver } from "./job.ts";

/** A flow's options under those that are asked for. A flow that chooses its own steps gets rk4. */
export function withFixedSteps(run: RunOptions, asked: RunOptions): RunOptions & { readonly solver: FixedSolver } {
  const solver = [asked.solver, run.solver].find((name) => name !== undefined && isFixedStep(name)) ?? "rk4";
  return { ...layOver(run, { ...asked, solver }), solver };
}

export const describeSteps = ({ solver, step }: { readonly solver: FixedSolver; readonly step: number }): string =>
  `The solver is ${solver}, at a step of ${readable(step)} s.`;
