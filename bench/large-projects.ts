// 2,000 jobs without interruptions, against the plain serial scheme.
import { solve } from "@loopwire/schedule";
import { lastValueFrom } from "rxjs";
import { plainScheme } from "./plain-scheme.ts";
import { project, type Shape } from "./projects.ts";

const SHAPES: Readonly<Record<string, Shape>> = {
  "long and narrow": { reach: 30, density: 0.5, capacity: 20 },
  middling: { reach: 100, density: 0.8, capacity: 30 },
  "wide and crowded": { reach: 2000, density: 0.7, capacity: 15 },
};
/** A search may overrun its time by this much, in s. */
const OVERRUN = 0.1;

export async function benchLargeProjects(): Promise<boolean> {
  let isMet = true;
  for (const [title, shape] of Object.entries(SHAPES)) {
    const problem = project(shape, 2000, 1);
    const plain = plainScheme(problem)();
    for (const time of [1, 10]) {
      const began = performance.now();
      const { makespan, lowerBound } = await lastValueFrom(solve(problem, { time }));
      const seconds = (performance.now() - began) / 1000;
      console.log(
        `2,000 jobs, ${title}, ${time} s: ended at ${seconds.toFixed(2)} s, with ${(makespan / plain).toFixed(3)} of ` +
          `the plain scheme's makespan and ${(makespan / lowerBound).toFixed(3)} of the bound`,
      );
      isMet &&= seconds <= time + OVERRUN && makespan < plain;
    }
  }
  return isMet;
}
