import { readFlow, readScheduler } from "@loopwire/flow";
import { solveNow } from "@loopwire/schedule";
import { readProjectFile } from "@test/cli";
import { expectNear, rows } from "@test/run";
import { expect, it } from "vitest";

const flow = JSON.parse(readProjectFile("flows/conformity-lab.json"));
const scheduler = flow.find(({ type }) => type === "loopwire-scheduler");

it("has the table of the CSV beside it", () => {
  expect(scheduler.settings.table).toBe(readProjectFile("flows/conformity-lab.csv"));
});

it("runs each rig at its no-load speed during its test, and not before or after", async () => {
  const { problem, options } = readScheduler(scheduler);
  const { segments, makespan } = solveNow(problem, { schedules: options.schedules, seed: options.seed });
  const log = await rows(readFlow(flow).diagram, { stop: makespan + 4, every: 1 });
  for (const [rig, test, volts] of [
    ["drum", "Rolling resistance", 24],
    ["abrader", "Wear", 18],
    ["flexer", "Fatigue", 12],
  ]) {
    const { start, end } = segments.find(({ job }) => job === test);
    expectNear(
      [start, end, end + 4].map((t) => log[t][rig]),
      [0, volts / 0.8, 0],
      1e-3,
      rig,
    );
  }
});
