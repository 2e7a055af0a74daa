// The public API of "loopwire/schedule".
export { advise, schedule, solve } from "@loopwire/schedule";
export type { Advice, Job, Problem, Schedule, ScheduleOptions, Segment } from "@loopwire/schedule";
