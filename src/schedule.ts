// The public API of "loopwire/schedule".
export { advise, readProblem, schedule, solve } from "@loopwire/schedule";
export type { Advice, Job, Problem, ProblemFormat, Schedule, ScheduleOptions, Segment } from "@loopwire/schedule";
