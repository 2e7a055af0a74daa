import { type Command, Option } from "commander";
import type { ScheduleFlags } from "../schedule/schedule-command.ts";
import { dateOrderOption, decimalOption, encodingOption, sheetOption } from "./shared.ts";
import { number, repeated } from "./values.ts";

export function addSchedule(loopwire: Command): void {
  loopwire
    .command("schedule")
    .description("find the shortest plan for jobs that share specialists or machines")
    .argument("<file>", "the jobs: .csv, .xlsx, .json, PSPLIB .sm or Patterson .rcp")
    .option("--preemptive", "let jobs be interrupted")
    .option("--schedules <n>", "stop after generating this many schedules", number)
    .option(
      "--time <seconds>",
      "stop after this long, advice included (default, with neither: 50000 schedules or 10 s)",
      number,
    )
    .option("--seed <n>", "the seed of the search (default: 1)", number)
    .option("--start <date>", "show dates from this one, such as 2027-01-11; times are then working hours")
    .option("--hours <ranges>", 'the working hours, such as "9-12,13-17" (default: 9-17)')
    .option("--days <days>", "the working days (default: mon-fri)")
    .option("--advice", "add to JSON what one more of each resource would save")
    .option("--no-advice", "leave that out of the table and the page, which saves about one search")
    .addOption(
      new Option("--sets", "list the maximal sets of jobs that can run together, instead").conflicts([
        "out",
        "start",
        "advice",
      ]),
    )
    .option("--json", "print the schedule as JSON")
    .option("--out <file>", "write .csv, .json or .html; repeatable", repeated)
    .addOption(encodingOption())
    .addOption(decimalOption())
    .addOption(sheetOption())
    .addOption(dateOrderOption())
    .action(async (path: string, flags: ScheduleFlags) =>
      (await import("../schedule/schedule-command.ts")).scheduleCommand(path, flags),
    );
}
