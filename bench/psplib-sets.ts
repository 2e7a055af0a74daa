// Public instances. Their folder has j30/, j60/, j120/ and patterson/, and best.csv, whose rows give an instance's name,
// its critical path, and the best known lower and upper bounds.
import { readdirSync, readFileSync } from "node:fs";
import { join, parse } from "node:path";
import { type Problem, readProblem, type Schedule } from "@loopwire/schedule";

interface InstanceSet {
  readonly name: string;
  /** For the mean distance at 5,000 schedules. */
  readonly limit: number;
  /** Whether distances are in % of the optimum, and not of the critical path. */
  readonly isSolved: boolean;
}

export const SETS: readonly InstanceSet[] = [
  { name: "patterson", limit: 0, isSolved: true },
  { name: "j30", limit: 0.1, isSolved: true },
  { name: "j60", limit: 0.8, isSolved: false },
  { name: "j120", limit: 3.7, isSolved: false },
];

interface KnownInstance {
  readonly file: string;
  readonly problem: Problem;
  readonly lower: number;
  readonly upper: number;
  /** What a distance is a share of. */
  readonly whole: number;
}

export function instancesOf(folder: string, { name, isSolved }: InstanceSet): KnownInstance[] {
  const rows = readFileSync(join(folder, "best.csv"), "utf8")
    .split("\n")
    .map((line) => line.split(","));
  const known = new Map(rows.map(([instance, ...figures]) => [instance, figures.map(Number)]));
  return readdirSync(join(folder, name)).map((file) => {
    const [path = NaN, lower = NaN, upper = NaN] = known.get(parse(file).name) ?? [];
    const problem = readProblem(readFileSync(join(folder, name, file), "utf8"));
    return { file, problem, lower, upper, whole: isSolved ? upper : path };
  });
}

/** Above the best known, in %. It throws if the schedule or its bound cannot be right. */
export function distanceOf({ file, lower, upper, whole }: KnownInstance, { makespan, lowerBound }: Schedule): number {
  if (!(makespan >= lower && lowerBound <= upper))
    throw new Error(`${file}: ${lowerBound} to ${makespan} is at odds with the known ${lower} to ${upper}.`);
  return (100 * (makespan - upper)) / whole;
}
