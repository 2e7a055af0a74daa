import { person, randomProblem, readTeams, seeds, teamOptima } from "@test/problems";
import { lastValueFrom, toArray } from "rxjs";
import { describe, expect, it, vi } from "vitest";
import { instanceOf } from "../instance.ts";
import { solveNow } from "../solve-now.ts";
import { solve } from "../solve.ts";
import { ExactSearch } from "./exact.ts";
import { withoutInterruptions } from "./index.ts";
import { Placer } from "./placer.ts";
import { projectOf } from "./project.ts";
import { Search } from "./search.ts";
import { scaleFor } from "./whole-numbers.ts";

const best = (problem, options) => lastValueFrom(solve(problem, options));

/** The shortest makespan that meets the deadlines, or Infinity. It tries every order, and starts each job as soon as it fits. */
function bruteForce({ jobs, resources }, placed = []) {
  if (placed.length === jobs.length) return Math.max(0, ...placed.map(({ end }) => end));
  const endOf = (name) => placed.find(({ job }) => job.name === name)?.end;
  const ready = jobs.filter(({ name, after }) => endOf(name) === undefined && after.every((each) => endOf(each) >= 0));
  const makespans = ready.map((job) => {
    const hasRoom = (t) =>
      Object.keys(resources).every(
        (r) =>
          placed.reduce((sum, p) => sum + (p.start <= t && t < p.end ? p.job.needs[r] : 0), job.needs[r]) <=
          resources[r] + 1e-12,
      );
    const from = Math.max(job.earliest ?? 0, ...job.after.map(endOf));
    const start = [from, ...placed.map(({ end }) => end).filter((end) => end > from)]
      .sort((a, b) => a - b)
      .find((t) =>
        [t, ...placed.map((p) => p.start)].every((u) => u < t || u - t >= job.duration * (1 - 1e-12) || hasRoom(u)),
      );
    const end = start + job.duration;
    return end > job.deadline * (1 + 1e-12)
      ? Infinity
      : bruteForce({ jobs, resources }, [...placed, { job, start, end }]);
  });
  return Math.min(...makespans);
}

/** The exact search with no schedule to start from, so that nothing else can make up for a branch that it wrongly cuts. */
function exactAlone(problem) {
  const project = projectOf(instanceOf(problem));
  const exact = new ExactSearch(project);
  let makespan = Infinity;
  while (!exact.isDone) {
    const starts = exact.advance(makespan);
    if (starts) makespan = Math.max(...starts.map((start, j) => start + project.durations[j]));
  }
  return makespan / project.scale;
}

const KINDS = {
  "unrelated jobs": {},
  precedences: { links: 0.25 },
  "earliest starts": { links: 0.15, releases: 0.5 },
  deadlines: { links: 0.15, releases: 0.2, deadlines: 0.3 },
};

describe.each(Object.entries(KINDS))("%s", (_, kind) => {
  const cases = seeds(200).map((seed) => {
    const problem = randomProblem(seed, { ...kind, count: 3 + (seed % (kind.links ? 5 : 4)) });
    // Some have two jobs that differ only in name.
    if (seed % 3 === 0) problem.jobs.splice(-1, 1, { ...problem.jobs.at(-2), name: "twin" });
    return { seed, problem, optimum: bruteForce(problem) };
  });
  const expectOptimum = (makespan, { seed, optimum }) =>
    expect(
      makespan === optimum || Math.abs(makespan / optimum - 1) < 1e-8,
      `seed ${seed}: ${makespan}, not ${optimum}`,
    ).toBe(true);

  it("agrees with brute force, and proves it", async () => {
    for (const each of cases) {
      const { makespan, optimal, late, infeasible = false } = await best(each.problem, { schedules: 2000 });
      expect(infeasible).toBe(late.length > 0);
      expectOptimum(late.length > 0 ? Infinity : makespan, each);
      expect(optimal, `seed ${each.seed}`).toBe(each.optimum < Infinity);
    }
  });

  it("agrees with it by the exact search alone", () => {
    for (const each of cases) expectOptimum(exactAlone(each.problem), each);
  });

  it("never claims a bound above the optimum", async () => {
    for (const { seed, problem, optimum } of cases)
      for await (const { lowerBound } of withoutInterruptions(instanceOf(problem), { schedules: 20, time: 9, seed }))
        expect(lowerBound, `seed ${seed}`).toBeLessThanOrEqual(optimum * (1 + 1e-9));
  });
});

describe("the budget", () => {
  const hard = randomProblem(10, { links: 0.05, count: 40 });

  it.each([1, 2, 3, 10, 777, 5000])(
    "of %i schedules counts every pass and every job that the exact search places",
    (schedules) => {
      const passes = vi.spyOn(Placer.prototype, "place");
      const advances = vi.spyOn(ExactSearch.prototype, "advance");
      const search = new Search(instanceOf(hard), { schedules, time: Infinity, seed: 1 });
      expect([...search.findings()].some(({ pieces }) => pieces)).toBe(true);
      const counted = passes.mock.calls.length + advances.mock.calls.length;
      vi.restoreAllMocks();
      expect(counted).toBeLessThanOrEqual(schedules);
      expect(counted).toBeGreaterThan(schedules - 3);
    },
  );

  it("gives the same schedule for a seed, at once or bit by bit, and another for another", async () => {
    const { segments } = await best(hard, { schedules: 2000, seed: 7 });
    expect(solveNow(hard, { schedules: 2000, seed: 7 }).segments).toEqual(segments);
    expect(solveNow(hard, { schedules: 2000, seed: 8 }).segments).not.toEqual(segments);
  });

  it("is spent on ever better schedules and bounds", async () => {
    const all = await lastValueFrom(solve(hard, { schedules: 5000 }).pipe(toArray()));
    all.slice(1).forEach(({ makespan, lowerBound }, k) => {
      expect(Math.min(all[k].makespan - makespan, lowerBound - all[k].lowerBound)).toBeGreaterThanOrEqual(0);
      expect([makespan, lowerBound]).not.toEqual([all[k].makespan, all[k].lowerBound]);
    });
    expect(all.at(-1).makespan).toBeLessThan(all[0].makespan);
  });

  it("of time alone ends the search, and one without end is cut short by a proof", async () => {
    expect((await best(randomProblem(5, { links: 0.01, count: 300 }), { time: 0.05 })).optimal).toBe(false);
    expect((await best(randomProblem(5, { count: 10 }), { time: Infinity })).optimal).toBe(true);
  });
});

it("has the LP's bound, where paths, loads and pairs in conflict say 2", async () => {
  const [name, optimum] = teamOptima.find(([each]) => each === "mycielski-5");
  expect((await best(readTeams(name), { schedules: 5000 })).lowerBound).toBe(Math.ceil(optimum));
});

it("meets tight deadlines that a known schedule meets", async () => {
  for (const seed of [5, 10, 15]) {
    const problem = randomProblem(seed, { links: 0.05, count: 40 });
    const known = solveNow(problem, { schedules: 1 });
    const ends = new Map(known.segments.map(({ job, end }) => [job, end]));
    const jobs = problem.jobs.map((job, j) => (j % 3 ? job : { ...job, deadline: ends.get(job.name) }));
    const { late, makespan } = await best({ ...problem, jobs }, { schedules: 5000 });
    expect(late).toEqual([]);
    expect(makespan).toBeLessThanOrEqual(known.makespan);
  }
});

it("names the deadline that cannot be met, and misses it by the least", async () => {
  const jobs = [person("long", 5, { deadline: 6 }), person("short", 2, { deadline: 2 }), person("other", 1)];
  const { late, optimal } = await best({ resources: { staff: 1 }, jobs }, { schedules: 200 });
  expect([late, optimal]).toEqual([[{ job: "long", deadline: 6, end: 7 }], false]);
});

it("schedules no jobs, milestones alone, and jobs that need nothing", async () => {
  expect(await best({ resources: {}, jobs: [] })).toMatchObject({ makespan: 0, optimal: true, segments: [] });
  const jobs = [person("a", 0, { earliest: 3 }), person("b", 0, { after: ["a"] }), { name: "c", duration: 2 }];
  expect(await best({ resources: { staff: 1 }, jobs })).toMatchObject({ makespan: 3, optimal: true });
});

it("fits eleven elevenths of a person, and claims no proof from needs that it had to round", async () => {
  const sharing = (shares) => ({
    resources: { staff: 1 },
    jobs: shares.map((staff, j) => ({ name: `${j}`, duration: 1, needs: { staff } })),
  });
  expect(await best(sharing(Array(22).fill(1 / 11)))).toMatchObject({ makespan: 2, optimal: true });
  const shares = [1 / Math.PI, 1 - 1 / Math.PI, 1 / Math.E, 1 - 1 / Math.E];
  const { makespan, optimal, lowerBound } = await best(sharing(shares), { schedules: 500 });
  expect(lowerBound).toBeCloseTo(2, 8);
  expect(optimal).toBe(makespan === 2);
});

it("finds the common measure of decimals and fractions", () => {
  expect(scaleFor([0, 3, 0.1 + 0.2, 1.25], 1e9)).toBe(20);
  expect(scaleFor([1 / 3, 2 / 7, 12.345679], 1e9)).toBe(21e6);
  expect(scaleFor([Math.PI, Math.E, Math.SQRT2], 1e9)).toBeUndefined();
  expect(scaleFor([1e-300], 1e9)).toBeUndefined();
});
