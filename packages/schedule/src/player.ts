import { type Block, type Builder, defineBlock, list, ModelError, NOW, positive, scalar } from "@loopwire/core";
import { type Ports, type Quantity, type Signal, type Typed, unknown } from "@loopwire/core";
import { type Played, playedParam } from "./played.ts";
import type { Segment } from "./problem.ts";

/** The times at which a job starts and stops, in turn. Segments that touch make one. */
function edgesOf(segments: readonly Segment[]): number[] {
  const edges: number[] = [];
  for (const { start, end } of segments.toSorted((a, b) => a.start - b.start)) {
    if (start <= (edges.at(-1) ?? -1)) edges.push(Math.max(end, edges.pop()!));
    else if (end > start) edges.push(start, end);
  }
  return edges;
}

function signalOf(block: Builder, edges: readonly number[]): Signal {
  if (edges.length === 0) return block.math("0");
  block.define("edge", block.table(edges).indexOf(`${NOW} / unit`));
  return block.table([0, ...edges.map((_, k) => 1 - (k % 2))]).at("edge + 1");
}

const player = defineBlock({
  name: "schedule-player",
  category: "sources",
  keywords: ["timetable", "Gantt", "sequencer", "plan", "jobs", "on/off"],
  symbol: "M1 3h9M6 8h12M1 13h5M11 11v8l7-4z",
  summary:
    "Plays a schedule: a job's signal is 1 while the job runs, and otherwise 0. In a flow it plays the job table of a " +
    "scheduler node on its tab, with no wire between them.",
  formula: "on = start * unit <= t && t < end * unit, for any segment of the job",
  params: {
    schedule: playedParam,
    jobs: list([], "the jobs that get an output each; if none are named, one vector has them all"),
    unit: scalar(positive(1, "length of one unit of the schedule's time", "s")),
  },
  outputs: ({ jobs }): Ports =>
    jobs.length > 0
      ? Object.fromEntries(jobs.map((job) => [job, {}]))
      : { on: { description: "an element for each job" } },
  build(block, { schedule, jobs }) {
    if (typeof schedule === "string") throw new ModelError("it has no schedule to play.", { setting: "schedule" });
    const byJob = new Map(schedule.segments.map(({ job }): [string, Segment[]] => [job, []]));
    for (const segment of schedule.segments) byJob.get(segment.job)!.push(segment);
    if (byJob.size === 0) throw new ModelError("the schedule has no jobs.", { setting: "schedule" });

    const play = (job: string): Signal => {
      if (!byJob.has(job)) throw new ModelError(unknown("job", job, byJob.keys()), { setting: "jobs" });
      return signalOf(block, edgesOf(byJob.get(job)!));
    };
    return jobs.length > 0
      ? Object.fromEntries(jobs.map((job) => [job, play(job)]))
      : { on: [...byJob.keys()].flatMap(play) };
  },
});

/**
 * Turns a schedule into a signal for each job: 1 from the start of each of its segments, and 0 from the end.
 * With no `jobs`, the one output `on` is a vector of them all, in the order in which the segments first name them.
 */
export const schedulePlayer = player as unknown as Typed<
  <const Job extends string = "on">(settings: {
    readonly schedule: Played;
    readonly jobs?: readonly Job[];
    readonly unit?: Quantity;
  }) => Block<never, never, Job, "unit">
>;
