// Scheduling with interruptions: the known optima, and 200 jobs with 10 kinds of specialist.
import { readFileSync } from "node:fs";
import { type Problem, type Schedule, solve } from "@loopwire/schedule";
import { lastValueFrom, tap } from "rxjs";

const TEAMS = "test/data/teams";

const rowsOf = (file: string): string[][] =>
  readFileSync(`${TEAMS}/${file}`, "utf8")
    .trim()
    .split("\n")
    .map((line) => line.trim().split(","));

function readTeams(name: string): Problem {
  const [header = [], available = [], ...rows] = rowsOf(`${name}.csv`);
  const amounts = (row: string[]): Record<string, number> =>
    Object.fromEntries(header.slice(2).map((kind, k) => [kind, Number(row[k + 2])]));
  return {
    resources: amounts(available),
    jobs: rows.map((row) => ({ name: row[0]!, duration: Number(row[1]), needs: amounts(row) })),
  };
}

export interface Laboratory {
  /** The chance that a job needs a given kind. */
  readonly density: number;
  /** The most of one kind that a job needs. */
  readonly team: number;
  /** The least and the most that there are of a kind. */
  readonly staff: readonly [number, number];
}

export const LABORATORIES: readonly Laboratory[] = [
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

export function laboratory({ density, team, staff }: Laboratory, seed: number, jobCount = 200): Problem {
  let state = 7919 * seed;
  const random = (): number => (state = (state * 48271) % 2147483647) / 2147483647;
  const between = (low: number, high: number): number => low + Math.floor(random() * (high - low + 1));
  const kinds = Array.from({ length: 10 }, (_, k) => `kind ${k + 1}`);
  return {
    resources: Object.fromEntries(kinds.map((kind) => [kind, between(...staff)])),
    jobs: Array.from({ length: jobCount }, (_, j) => {
      const needed = kinds.filter(() => random() < density);
      if (needed.length === 0) needed.push(kinds[between(0, 9)]!);
      const needs = Object.fromEntries(needed.map((kind) => [kind, between(1, team)]));
      return { name: `job ${j + 1}`, duration: between(1, 40), needs };
    }),
  };
}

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
  for (const [name = "", optimum] of rowsOf("optimum.txt")) {
    const isOptimum = ({ optimal, makespan }: Schedule): boolean =>
      optimal && Math.abs(makespan - Number(optimum)) <= 1e-6;
    verdicts.push(await race(`${name}, proved optimum`, readTeams(name), 5, isOptimum));
  }
  for (const [k, kind] of LABORATORIES.entries()) {
    const title = `200 jobs, density ${kind.density}, teams to ${kind.team}, staff ${kind.staff.join(" to ")}, within 0.1%`;
    verdicts.push(await race(title, laboratory(kind, k + 1), 10, (schedule) => gapOf(schedule) <= 1e-3));
  }
  return !verdicts.includes(false);
}
