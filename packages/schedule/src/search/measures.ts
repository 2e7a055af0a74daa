import type { Project } from "./project.ts";

/** Jobs whose shares, of those that run at any one time, add up to at most 1. */
export type Measure = readonly { readonly job: number; readonly share: number }[];

const MOST_CLIQUES = 6;
/** Finding cliques takes n² bytes and n³ steps. */
const MOST_JOBS = 200;

/** One for each resource, and some for groups of jobs of which no two can run together. */
export function measuresOf(project: Project): Measure[] {
  const { jobCount, resourceCount, needs, capacities, durations, order } = project;
  const jobs = order.filter((j) => durations[j]! > 0).sort((a, b) => durations[b]! - durations[a]!);
  const resources = Array.from(capacities, (capacity, r) =>
    jobs.map((job) => ({ job, share: needs[job * resourceCount + r]! / capacity })).filter(({ share }) => share > 0),
  );
  if (jobCount > MOST_JOBS) return resources;

  const ancestors: Set<number>[] = [];
  for (const j of order) ancestors[j] = new Set(project.predecessors[j]!.flatMap((i) => [i, ...ancestors[i]!]));
  const compete = (i: number, j: number): boolean =>
    capacities.some((capacity, r) => needs[i * resourceCount + r]! + needs[j * resourceCount + r]! > capacity);
  const areApart = (i: number, j: number): boolean => ancestors[i]!.has(j) || ancestors[j]!.has(i) || compete(i, j);
  const lengthOf = (group: readonly number[]): number => group.reduce((sum, j) => sum + durations[j]!, 0);
  const apart = new Map(jobs.map((j) => [j, new Set(jobs.filter((i) => i !== j && areApart(i, j)))]));

  // Each job starts a clique, which grows by the job that leaves the most to choose from.
  const cliques = new Map<string, number[]>();
  for (const first of jobs.slice(0, 40)) {
    const clique = [first];
    for (let open = [...apart.get(first)!]; open.length > 0;) {
      const rests = open.map((j) => open.filter((i) => apart.get(j)!.has(i)));
      const worths = rests.map((rest, k) => 2 * durations[open[k]!]! + lengthOf(rest));
      const best = worths.indexOf(Math.max(...worths));
      clique.push(open[best]!);
      open = rests[best]!;
    }
    if (clique.some((i) => clique.some((j) => i !== j && compete(i, j)))) cliques.set(clique.toSorted().join(), clique);
  }
  const longest = [...cliques.values()].sort((a, b) => lengthOf(b) - lengthOf(a)).slice(0, MOST_CLIQUES);
  return [...resources, ...longest.map((clique) => clique.map((job) => ({ job, share: 1 })))];
}
