// Scheduling with interruptions: the known optima, and 200 jobs with 10 kinds of specialist.
import { readFileSync } from "node:fs";
import { type Problem, readProblem, type Schedule, solve } from "@loopwire/schedule";
import { lastValueFrom, tap } from "rxjs";
import { type Laboratory, laboratory } from "./projects.ts";

const TEAMS = "test/data/teams";

const textOf = (file: string): string => readFileSync(`${TEAMS}/${file}`, "utf8");

const LABORATORIES: readonly Laboratory[] = [
  { density: 0.2, team: 1, staff: [1, 2] },
  { density: 0.4, team: 1, staff: [2, 4] },
  { density: 0.5, team: 1, staff: [3, 3] },
  { density: 0.3, team: 3, staff: [4, 4] },
  { density: 0.3, team: 3, staff: [3, 6] },
  { density: 0.5, team: 3, staff: [4, 8] },
  { density: 0.5, team: 3, staff: [6, 6] },
  { density: 0.5, team: 4, staff: [10, 12] },
  { density: 0.8, team: 5, staff: [8, 12] },
  { density: 1, team: 10, staff: [20, 30] },
  { density: 1, team: 10, staff: [40, 40] },
  { density: 0.3, team: 5, staff: [20, 25] },
];

const gapOf = ({ makespan, lowerBound }: Schedule): number => makespan / lowerBound - 1;

/** Prints the last schedule, and the time at which one first met `goal`. Returns whether that was within `limit`, in s. */
async function race(
  title: string,
  problem: Problem,
  limit: number,
  goal: (schedule: Schedule) => boolean,
): Promise<boolean> {
  const began = performance.now();
  const seconds = (): number => (performance.now() - began) / 1000;
  let met = Infinity;
  const last = await lastValueFrom(
    solve(problem, { preemptive: true, time: limit }).pipe(
      tap((schedule) => (met = goal(schedule) ? Math.min(met, seconds()) : met)),
    ),
  );
  const verdict = met <= limit ? `met in ${met.toFixed(2)} s` : "NOT MET";
  const end = last.optimal ? "proved" : `gap ${(100 * gapOf(last)).toFixed(3)}%`;
  const interruptions = last.segments.length - problem.jobs.length;
  console.log(
    `${title}: ${verdict} (limit ${limit}); ${end} at ${seconds().toFixed(2)} s, ${interruptions} interruptions`,
  );
  return met <= limit;
}

export async function benchPreemptive(): Promise<boolean> {
  const verdicts: boolean[] = [];
  for (const [name = "", optimum] of textOf("optimum.txt")
    .trim()
    .split("\n")
    .map((line) => line.split(","))) {
    const isOptimum = ({ optimal, makespan }: Schedule): boolean =>
      optimal && Math.abs(makespan - Number(optimum)) <= 1e-6;
    verdicts.push(await race(`${name}, proved optimum`, readProblem(textOf(`${name}.csv`)), 5, isOptimum));
  }
  for (const [k, kind] of LABORATORIES.entries()) {
    const title = `200 jobs, density ${kind.density}, teams to ${kind.team}, staff ${kind.staff.join(" to ")}, within 0.1%`;
    verdicts.push(await race(title, laboratory(kind, k + 1), 10, (schedule) => gapOf(schedule) <= 1e-3));
  }
  return !verdicts.includes(false);
}
