import { person, randomProblem, readTeams, seeds, teamOptima } from "@test/problems";
import load from "highs";
import { lastValueFrom, toArray } from "rxjs";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { instanceOf } from "../instance.ts";
import { solve } from "../solve.ts";
import { loadHighs } from "./highs.ts";
import { lpBounds, withInterruptions } from "./index.ts";
import { maximalSets } from "./maximal-sets.ts";

const highs = await load();
const best = (problem) => lastValueFrom(solve(problem, { preemptive: true, time: 100 }));

/** Every group of unrelated jobs that fits, by trying them all. */
function allSets({ jobs, resources }) {
  const follows = (a, b) => a.after.some((name) => name === b.name || follows(jobs[name], b));
  const timed = jobs.filter(({ duration }) => duration > 0);
  return Array.from({ length: 2 ** timed.length - 1 }, (_, k) => timed.filter((_, j) => ((k + 1) >> j) & 1)).filter(
    (set) =>
      set.every((a) => set.every((b) => !follows(a, b))) &&
      Object.keys(resources).every((r) => set.reduce((sum, { needs }) => sum + needs[r], 0) <= resources[r] + 1e-12),
  );
}

function lpOverAllSets(problem) {
  const sets = allSets(problem);
  if (sets.length === 0) return 0;
  const unit = Math.max(...problem.jobs.map(({ duration }) => duration)) / 1e4;
  const sum = (holds) => sets.flatMap((set, k) => (holds(set) ? `x${k}` : [])).join(" + ");
  const rows = problem.jobs
    .filter(({ duration }) => duration > 0)
    .map((job) => `${sum((set) => set.includes(job))} >= ${job.duration / unit}`);
  return unit * highs.solve(`Minimize\n${sum(() => true)}\nSubject To\n${rows.join("\n")}\nEnd`).ObjectiveValue;
}

async function findingsOf(generator) {
  const findings = [];
  for await (const finding of generator) findings.push(finding);
  return findings;
}

const expectNear = (value, expected, seed) =>
  expect(Math.abs(value - expected), `seed ${seed}`).toBeLessThanOrEqual(1e-8 * expected);

describe("unrelated jobs", () => {
  it.each(teamOptima)("proves the optimum of %s", async (name, optimum) => {
    const { makespan, optimal } = await best(readTeams(name));
    expect(Math.abs(makespan - Number(optimum))).toBeLessThan(1e-6);
    expect(optimal).toBe(true);
  });

  it("agrees with the LP over all sets, and never claims a higher bound", async () => {
    for (const seed of seeds(200)) {
      const problem = randomProblem(seed);
      const optimum = lpOverAllSets(problem);
      const { makespan, optimal } = await best(problem);
      expectNear(makespan, optimum, seed);
      expect(optimal, `seed ${seed}`).toBe(true);
      for (const { lowerBound = 0 } of await findingsOf(withInterruptions(instanceOf(problem), 1)))
        expect(lowerBound, `seed ${seed}`).toBeLessThanOrEqual(optimum * (1 + 1e-9));
    }
  });

  it("does so too with durations from 1e-6 to 1e9 in one problem, and in any unit", async () => {
    for (const seed of seeds(12)) {
      const { jobs, resources } = randomProblem(seed);
      const longest = Math.max(...jobs.map(({ duration }) => duration)) || 1;
      const scaled = (factorOf) => ({
        resources,
        jobs: jobs.map((job, j) => ({ ...job, duration: (job.duration / longest) * factorOf(j) })),
      });
      const optimum = lpOverAllSets(scaled(() => 1));
      for (const unit of [1e-6, 1e9]) expectNear((await best(scaled(() => unit))).makespan, unit * optimum, seed);
      // Beside the long jobs, the short ones add less than the rounding.
      const { makespan, optimal } = await best(scaled((j) => (j % 3 === 2 ? 1e-6 : 1e9)));
      expectNear(makespan, lpOverAllSets(scaled((j) => (j % 3 === 2 ? 0 : 1e9))), seed);
      expect(optimal, `seed ${seed}`).toBe(true);
    }
  });

  it("keeps its schedule when HiGHS runs out of memory, says so, and has a new HiGHS for the next problem", async () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const [name, optimum] = teamOptima.find(([name]) => name.includes("mycielski-4"));
    const full = await loadHighs();
    for (let bytes = 2 ** 30; bytes > 1000; bytes /= 2) while (full._malloc(bytes));
    expect(await best(readTeams(name))).toMatchObject({ optimal: false });
    expect(warn.mock.calls).toEqual([[expect.stringContaining("The LP solver has failed")]]);
    expect(await best(readTeams(name))).toMatchObject({ optimal: true, makespan: expect.closeTo(Number(optimum), 6) });
  });

  it("leaves no slivers, and no pieces of a job that touch", async () => {
    for (const seed of seeds(12)) {
      const problem = randomProblem(5 * seed + 1, { count: 30 });
      const { segments } = await best(problem);
      for (const { name } of problem.jobs) {
        const own = segments.filter(({ job }) => job === name);
        own.forEach(({ start, end }, k) => {
          expect(end - start, `seed ${seed}`).toBeGreaterThan(1e-6);
          expect(start - (own[k - 1]?.end ?? -1), `seed ${seed}`).toBeGreaterThan(1e-6);
        });
      }
    }
  });

  it("shares out hundreds of jobs", async () => {
    // They run two at a time, and only the third that need two rigs cannot pair with each other.
    const jobs = Array.from({ length: 301 }, (_, j) => ({
      name: `${j}`,
      duration: 2,
      needs: { staff: 2, rigs: j % 3 },
    }));
    const { makespan, optimal } = await best({ resources: { staff: 5, rigs: 3 }, jobs });
    expect([makespan, optimal]).toEqual([expect.closeTo(301, 7), true]);
  });

  it("gives the same findings for the same seed", async () => {
    const run = () => findingsOf(withInterruptions(instanceOf(readTeams("mycielski-4")), 7));
    expect(await run()).toEqual(await run());
  });

  it("emits only schedules that are no worse", async () => {
    const schedules = await lastValueFrom(
      solve(readTeams("mycielski-5"), { preemptive: true, time: 100 }).pipe(toArray()),
    );
    schedules.slice(1).forEach(({ makespan }, k) => expect(makespan).toBeLessThan(schedules[k].makespan + 1e-9));
  });

  it("takes no jobs, no resources, and jobs of no duration", async () => {
    expect(await best({ resources: {}, jobs: [] })).toMatchObject({ makespan: 0, optimal: true, segments: [] });
    const jobs = [
      { name: "a", duration: 0 },
      { name: "b", duration: 2 },
      { name: "c", duration: 3 },
    ];
    expect(await best({ resources: { unused: 0 }, jobs })).toMatchObject({
      optimal: true,
      segments: jobs.map(({ name, duration }) => ({ job: name, start: 0, end: duration })),
    });
  });
});

describe("precedences and times", () => {
  it("bounds by the LP over all sets of unrelated jobs, and nearly always reaches it on small problems", async () => {
    let proved = 0;
    for (const seed of seeds(60)) {
      const problem = randomProblem(seed, { links: 0.2 });
      const bound = lpOverAllSets(problem);
      const { lowerBound, optimal } = await best(problem);
      expect(lowerBound, `seed ${seed}`).toBeGreaterThanOrEqual(bound * (1 - 1e-8));
      if (optimal) proved++;
    }
    expect(proved).toBeGreaterThan(0.9 * seeds(60).length);
  });

  it("gives valid timetables, no shorter than any bound, with earliest starts and deadlines", async () => {
    for (const seed of seeds(40)) {
      const problem = randomProblem(seed, { links: 0.15, releases: 0.3, deadlines: seed % 3 ? 0 : 0.3 });
      const { makespan } = await best(problem);
      for (const { lowerBound = 0 } of await findingsOf(lpBounds(instanceOf(problem), 1)))
        expect(lowerBound, `seed ${seed}`).toBeLessThanOrEqual(makespan * (1 + 1e-9));
    }
  });

  it("shares two people among three jobs, on each side of a milestone", async () => {
    const jobs = [
      ...["a", "b", "c"].map((name) => person(name, 2)),
      { name: "review", duration: 0, after: ["a", "b", "c"] },
      ...["d", "e", "f"].map((name) => person(name, 4, { after: ["review"] })),
    ];
    const { makespan, optimal } = await best({ resources: { staff: 2 }, jobs });
    expect([makespan, optimal]).toEqual([expect.closeTo(3 + 6, 9), true]);
  });

  it("interrupts a job for one that is urgent", async () => {
    const jobs = [person("long", 10), person("urgent", 2, { earliest: 3, deadline: 5 })];
    expect(await best({ resources: { staff: 1 }, jobs })).toMatchObject({
      optimal: true,
      segments: [
        { job: "long", start: 0, end: 3 },
        { job: "urgent", start: 3, end: 5 },
        { job: "long", start: 5, end: 12 },
      ],
    });
  });

  it("meets deadlines that only interruptions can meet", async () => {
    const jobs = [person("x", 3), person("y", 3), ...["a", "b", "c"].map((name) => person(name, 2, { deadline: 3 }))];
    const { makespan, optimal, late } = await best({ resources: { staff: 2 }, jobs });
    expect([makespan, optimal, late]).toEqual([expect.closeTo(6, 9), true, []]);
  });

  it("ends, and names the job, when a deadline cannot be met", async () => {
    const { late, optimal } = await best({
      resources: { staff: 1 },
      jobs: [person("a", 1), person("b", 2, { deadline: 1 })],
    });
    expect([late, optimal]).toEqual([[{ job: "b", deadline: 1, end: 2, soonest: 2 }], false]);
  });
});

describe("lpBounds", () => {
  const boundsOf = async (problem, effort) =>
    (await findingsOf(lpBounds(instanceOf(problem), effort))).flatMap(({ lowerBound }) => lowerBound ?? []);

  it("rises to the fractional chromatic number of the Grötzsch graph", async () => {
    const bounds = await boundsOf(readTeams("mycielski-3"), 1);
    expect(bounds).toEqual(bounds.toSorted((a, b) => a - b));
    expect(bounds.at(-1)).toBeCloseTo(29 / 10, 8);
  });

  it("gives a resource's load for 2,000 jobs", async () => {
    const jobs = Array.from({ length: 2000 }, (_, j) => person(`${j}`, 1));
    expect((await boundsOf({ resources: { staff: 8 }, jobs }, 1)).at(-1)).toBeCloseTo(250, 8);
  });
});

describe("maximalSets", () => {
  it("agrees with trying every group", () => {
    for (const seed of seeds(60)) {
      const problem = randomProblem(seed, { links: seed % 3 ? 0 : 0.2 });
      const sets = allSets(problem);
      const maximal = sets.filter((a) => !sets.some((b) => b.length > a.length && a.every((job) => b.includes(job))));
      expect(maximalSets(problem).sort()).toEqual(maximal.map((set) => set.map(({ name }) => name)).sort());
    }
  });

  const crowd = (count, staff) => ({
    resources: { staff },
    jobs: Array.from({ length: count }, (_, j) => person(`${j}`, 1)),
  });

  it("lists a few large sets without trying their subsets", () => {
    expect(maximalSets(crowd(40, 40))).toHaveLength(1);
    expect(maximalSets(crowd(40, 39))).toHaveLength(40);
  });

  it("refuses a list that is too long", () => {
    expect(() => maximalSets(crowd(30, 6))).toThrow("there are more than 10000 maximal sets");
    expect(() => maximalSets(crowd(201, 1))).toThrow("there are 201 jobs, and the limit is 200");
  });
});
