// What the other packages use. The public part of it is chosen in the root's src/.
export { advise } from "./advise.ts";
export { type Calendar, calendar, type CalendarOptions } from "./calendar/calendar.ts";
export { faultOf } from "./check.ts";
export { columnsOf, isAvailable } from "./formats/csv-columns.ts";
export { JOB_LAYOUT } from "./formats/csv-layout.ts";
export type { ReadOptions } from "./formats/csv.ts";
export { plainTableOf } from "./formats/plain-table.ts";
export { isProblemFormat, type ProblemFormat, readProblem } from "./formats/read-problem.ts";
export { instanceOf } from "./instance.ts";
export { completeOptions } from "./options.ts";
export { schedulePlayer } from "./player.ts";
export { maximalSets } from "./preemptive/maximal-sets.ts";
export type { Advice, Job, Problem, Schedule, ScheduleOptions, Segment } from "./problem.ts";
export { schedule, solve } from "./solve.ts";
export { solveNow } from "./solve-now.ts";
