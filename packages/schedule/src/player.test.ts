import { diagram, equations } from "@loopwire/core";
import { expectNear, lastRow, messageOf, respond } from "@test/run";
import { expect, it } from "vitest";
import { schedulePlayer } from "./player.ts";

const scheduleOf = (...segments) => ({ segments: segments.map(([job, start, end]) => ({ job, start, end })) });
const schedule = scheduleOf(["road grip", 0, 1], ["wear", 1, 3], ["done", 3, 3], ["road grip", 3, 4]);
const at = (block, ...times) =>
  respond(
    block,
    times.map((t) => [t]),
  );

it("is on from each start and off from each end, and a milestone is never on", async () => {
  expect(await at(schedulePlayer({ schedule }), 0, 0.5, 1, 3, 4, 99)).toEqual([
    [1, 0, 0],
    [1, 0, 0],
    [0, 1, 0],
    [1, 0, 0],
    [0, 0, 0],
    [0, 0, 0],
  ]);
});

it("gives each named job an output, and meets an edge that the unit rounds", async () => {
  expect(await at(schedulePlayer({ schedule, jobs: ["wear", "road grip"], unit: 0.1 }), 0.29, 0.3)).toEqual([
    { wear: 1, "road grip": 0 },
    { wear: 0, "road grip": 1 },
  ]);
});

it("joins segments that touch or overlap, in any order", async () => {
  const joined = scheduleOf(["a", 2, 5], ["a", 1, 2], ["a", 3, 4]);
  expect(await at(schedulePlayer({ schedule: joined }), 0, 1, 2, 4, 5)).toEqual([0, 1, 1, 1, 0]);
});

it.each([{ solver: "auto" }, { solver: "rk4", step: 7 }])("misses no short segment under $solver", async (options) => {
  const brief = scheduleOf(["a", Math.PI, Math.PI + 1e-4], ["a", 20.1, 20.35]);
  const meter = diagram({}, (_, add) => {
    const { a } = add("player", schedulePlayer({ schedule: brief, jobs: ["a"], unit: 3 }));
    return { time: add("meter", equations({ text: "input u\nstate x = 0\nder(x) = u\noutput y = x" }), { u: a }).y };
  });
  expectNear((await lastRow(meter, { ...options, stop: 98, every: 98 })).time, 3 * 0.2501, 1e-11);
});

it.each([
  [{ schedule, jobs: ["waer"] }, 'unknown job "waer". Did you mean "wear"?'],
  [{ schedule, unit: 0 }, "above 0"],
  [{ schedule: scheduleOf(["a", 0, 1], ["b", 2, 1]) }, "segment 2"],
  [{ schedule: scheduleOf() }, "has no jobs"],
  [{ schedule: { jobs: [] } }, 'a list of "segments"'],
  [{ schedule: "{ segments" }, "not valid JSON"],
  [{}, "no schedule to play"],
])("refuses %j", async (settings, message) => {
  expect(await messageOf(() => schedulePlayer(settings))).toContain(message);
});
