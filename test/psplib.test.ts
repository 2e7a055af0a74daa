// Other people's instances, which are not in the project. This runs when PSPLIB names their folder.
import { solveNow } from "@loopwire/schedule";
import { expect, it } from "vitest";
import { distanceOf, instancesOf, SETS } from "../bench/psplib-sets.ts";

it.each(SETS)("is within $limit of the best known on $name, at 5,000 schedules", (set) => {
  const distances = instancesOf(process.env.PSPLIB, set).map((instance) =>
    distanceOf(instance, solveNow(instance.problem, { schedules: 5000 })),
  );
  expect(distances.reduce((a, b) => a + b) / distances.length).toBeLessThanOrEqual(set.limit);
});
