import { checkOptionNames, ModelError } from "@loopwire/core";
import type { ScheduleOptions } from "./problem.ts";

const DEFAULTS = { schedules: 50_000, time: 10 };

export function completeOptions(options: ScheduleOptions): Required<ScheduleOptions> {
  checkOptionNames(options, ["preemptive", "schedules", "time", "seed"]);
  const { preemptive = false, schedules, time, seed = 1 } = options;
  if (schedules !== undefined && !(Number.isInteger(schedules) && schedules > 0))
    throw new ModelError(`schedules must be a whole number above 0, but is ${schedules}.`);
  if (time !== undefined && !(typeof time === "number" && time > 0))
    throw new ModelError(`time must be a number above 0, but is ${time}.`);
  if (!Number.isSafeInteger(seed)) throw new ModelError(`seed must be a whole number, but is ${seed}.`);
  const budget =
    schedules === undefined && time === undefined
      ? DEFAULTS
      : { schedules: schedules ?? Infinity, time: time ?? Infinity };
  return { preemptive, seed, ...budget, ...(preemptive && time === undefined && { time: DEFAULTS.time }) };
}
