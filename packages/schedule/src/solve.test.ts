import { person, randomProblem } from "@test/problems";
import { firstValueFrom, lastValueFrom, Subject, takeUntil, timer, toArray } from "rxjs";
import { describe, expect, it, vi } from "vitest";
import { advise } from "./advise.ts";
import { Placer } from "./search/placer.ts";
import { schedule, solve } from "./solve.ts";

const hard = randomProblem(5, { links: 0.01, count: 300 });
const aWhile = () => new Promise((resume) => setTimeout(resume, 60));

describe("the operator", () => {
  it("stops searching when it is unsubscribed", async () => {
    await firstValueFrom(solve(hard, { time: 1000 }));
    await aWhile();
    const passes = vi.spyOn(Placer.prototype, "place");
    await aWhile();
    expect(passes).not.toHaveBeenCalled();
    passes.mockRestore();
  });

  it("drops a problem for the next", async () => {
    const problems = new Subject();
    const all = lastValueFrom(problems.pipe(schedule({ time: 1000 }), toArray()));
    problems.next(hard);
    await aWhile();
    problems.next({ resources: { staff: 1 }, jobs: [person("a", 2), person("b", 3)] });
    problems.complete();
    const schedules = await all;
    expect(schedules[0].segments).toHaveLength(300);
    expect(schedules.at(-1)).toMatchObject({ makespan: 5, optimal: true });
  });
});

describe.each([false, true])("advice, with preemptive %s", (preemptive) => {
  const adviceOn = async (problem, options) =>
    lastValueFrom(advise(problem, await lastValueFrom(solve(problem, options)), options));

  it("says what one more would save", async () => {
    // The chemist has 12 of work, and the rig 8. With two chemists, the rig holds the plan to 8.
    const jobs = [..."abc"].map((name) => ({ name, duration: 4, needs: { chemist: 1 } }));
    jobs.push(...[..."de"].map((name) => ({ name, duration: 4, needs: { rig: 1 } })));
    expect(await adviceOn({ resources: { rig: 1, chemist: 1, clerk: 1 }, jobs }, { preemptive })).toEqual([
      { resource: "chemist", load: 1, saving: 4, isProved: true, isBottleneck: true },
      { resource: "rig", load: 8 / 12, saving: 0, isProved: true, isBottleneck: false },
      { resource: "clerk", load: 0, saving: 0, isProved: true, isBottleneck: false },
    ]);
  });

  it("puts deadlines before length", async () => {
    // A second chemist does both samples by 2. A second rig would halve the plan, but leave a sample late.
    const jobs = [
      ...[..."ab"].map((name) => ({ name, duration: 2, needs: { chemist: 1 }, deadline: 2 })),
      ...[..."cd"].map((name) => ({ name, duration: 5, needs: { rig: 1 } })),
    ];
    expect(await adviceOn({ resources: { rig: 1, chemist: 1 }, jobs }, { preemptive, schedules: 200 })).toMatchObject([
      { resource: "chemist", lateness: 0, saving: 0, isBottleneck: true },
      { resource: "rig", lateness: 2, saving: 5, isBottleneck: false },
    ]);
  });

  it("tries only the busiest resource once its time is up", async () => {
    const jobs = [..."ab"].map((name) => ({ name, duration: 1, needs: { x: 1, y: 2 } }));
    const problem = { resources: { x: 2, y: 3 }, jobs };
    const present = await lastValueFrom(solve(problem, { preemptive }));
    let now = 0;
    const clock = vi.spyOn(performance, "now").mockImplementation(() => (now += 2000));
    const advice = await lastValueFrom(advise(problem, present, { preemptive, time: 1 }));
    clock.mockRestore();
    expect(advice.map(({ resource, saving }) => [resource, saving])).toEqual([
      ["y", 1],
      ["x", undefined],
    ]);
  });

  it("lets other work in between its searches, however short they are", async () => {
    const problem = { resources: { x: 1, y: 1 }, jobs: [{ name: "a", duration: 1, needs: { x: 1, y: 1 } }] };
    const present = await lastValueFrom(solve(problem, { preemptive }));
    const cancelled = advise(problem, present, { preemptive }).pipe(takeUntil(timer(0)), toArray());
    expect(await lastValueFrom(cancelled)).toEqual([]);
  });

  it("names both of two that hold the plan up together, and none where a chain does", async () => {
    const both = [..."ab"].map((name) => ({ name, duration: 1, needs: { x: 1, y: 1 } }));
    const bottlenecks = async (resources, jobs) =>
      (await adviceOn({ resources, jobs }, { preemptive }))
        .filter((each) => each.isBottleneck)
        .map((each) => each.resource);
    expect(await bottlenecks({ x: 1, y: 1 }, both)).toEqual(["x", "y"]);
    expect(await bottlenecks({ staff: 1 }, [person("a", 1), person("b", 1, { after: ["a"] })])).toEqual([]);
  });
});
