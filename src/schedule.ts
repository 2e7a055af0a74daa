// The public API of "loopwire/schedule".
export { advise, calendar, readProblem, schedule, solve } from "@loopwire/schedule";
export type {
  Advice,
  Calendar,
  CalendarOptions,
  Job,
  Problem,
  ProblemFormat,
  Schedule,
  ScheduleOptions,
  Segment,
} from "@loopwire/schedule";
