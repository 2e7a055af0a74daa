// The public API of "loopwire/schedule".
export { advise, calendar, readProblem, schedule, schedulePlayer, solve } from "@loopwire/schedule";
export type {
  Advice,
  Calendar,
  CalendarOptions,
  Job,
  Problem,
  ProblemFormat,
  ReadOptions,
  Schedule,
  ScheduleOptions,
  Segment,
} from "@loopwire/schedule";
