// What the two benchmark formats share: jobs and resources have numbers from 1, and a job lists its successors.
import { LINE_END, quote, tidy, withPlainSigns } from "@loopwire/core";
import type { Problem } from "../problem.ts";
import { refuse } from "./refuse.ts";

export interface NumberedJob {
  readonly duration: number;
  readonly needs: readonly number[];
  readonly successors: readonly number[];
  readonly row: number;
  /** Where its successors are listed, if not in `row`. */
  readonly successorsRow?: number;
}

export interface Line {
  readonly text: string;
  readonly row: number;
}

/** Those that are not blank. */
export const linesOf = (text: string): Line[] =>
  text
    .split(LINE_END)
    .map((line, i) => ({ text: withPlainSigns(tidy(line)), row: i + 1 }))
    .filter((line) => line.text);

export const numbersIn = ({ text, row }: Line): number[] =>
  text
    .split(/\s+/)
    .map((word) =>
      /^-?\d+(\.\d+)?$/.test(word) ? Number(word) : refuse(row, `expected a number, but found ${quote(word)}.`),
    );

export function numberedProblem(capacities: readonly number[], jobs: readonly NumberedJob[]): Problem {
  const byResource = (amounts: readonly number[]): [string, number][] => amounts.map((x, r) => [`R${r + 1}`, x]);
  const predecessors = jobs.map((): string[] => []);
  jobs.forEach(({ successors, row, successorsRow = row }, j) => {
    for (const next of successors) {
      const before =
        predecessors[next - 1] ??
        refuse(successorsRow, `job ${j + 1} has the successor ${next}, but the jobs go from 1 to ${jobs.length}.`);
      before.push(String(j + 1));
    }
  });
  return {
    resources: Object.fromEntries(byResource(capacities)),
    jobs: jobs.map(({ duration, needs, row }, j) => ({
      name: String(j + 1),
      duration,
      needs: Object.fromEntries(byResource(needs).filter(([, need]) => need !== 0)),
      after: predecessors[j]!,
      row,
    })),
  };
}
