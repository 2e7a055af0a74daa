import { code, type Definition, flag, integer, within } from "@loopwire/core";
import { type Problem, readProblem, type ScheduleOptions } from "@loopwire/schedule";
import type { FlowNode } from "./nodes.ts";
import { readNode, tabNode } from "./tab-nodes.ts";

const FIRST_TABLE = `job,duration,after,technician
available,,,2
Prepare,2,,1
Calibrate,1,,1
Measure,3,Prepare|Calibrate,2
`;

const params = {
  table: code(FIRST_TABLE, "the jobs, and how much of each resource they need, as CSV"),
  preemptive: flag(false, "a job may be interrupted"),
  schedules: integer(5000, "most schedules to try, without interruptions", 1, 1e9),
  time: integer(10, "most seconds to search, unless a player plays the table", 1, 86_400),
  seed: integer(1, "another seed makes another search", 0, 2 ** 31 - 1),
};

export const SCHEDULER_NODE: Definition = tabNode(
  {
    name: "scheduler",
    keywords: ["Gantt", "project plan", "jobs", "resources", "timetable", "makespan", "RCPSP"],
    symbol: "M1 1v18h18M4 4h6M8 9h7M13 14h6",
    summary:
      "Looks for the shortest plan for jobs that share resources, sends it as the payload, and draws it in the " +
      "Schedule sidebar, which its button opens. It solves its table on a deploy, and on a message with no payload. A payload may be another " +
      "problem, as an object or as CSV or JSON text, and ends the search before it.",
    params,
  },
  [],
  [],
);

export interface SchedulerNode {
  /** That of its table. Undefined if the table is blank. */
  readonly problem: Problem | undefined;
  readonly options: Required<ScheduleOptions>;
}

export const readScheduler = (node: FlowNode): SchedulerNode =>
  readNode(node, params, ({ table, ...options }) => ({
    problem: table.trim() === "" ? undefined : within({ setting: "table" }, () => readProblem(table, "csv")),
    options,
  }));
