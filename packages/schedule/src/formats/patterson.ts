// Patterson's .rcp: the counts of jobs and of resources, the capacities, then each job's duration, needs, count of
// successors and successors. A job may run over several lines.
import { count } from "@loopwire/core";
import type { Problem } from "../problem.ts";
import { linesOf, type NumberedJob, numberedProblem, numbersIn } from "./numbered.ts";
import { refuse } from "./refuse.ts";

export function readPatterson(text: string): Problem {
  const lines = linesOf(text);
  const numbers = lines.flatMap((line) => numbersIn(line).map((value) => ({ value, row: line.row })));
  let at = 0;
  function take(length: number, what: string): number[] {
    if (at + length > numbers.length) refuse(numbers.at(-1)!.row, `the file ends before ${what}.`);
    return numbers.slice(at, (at += length)).map(({ value }) => value);
  }
  function takeCount(what: string): number {
    const value = take(1, what)[0]!;
    if (Number.isInteger(value) && value >= 0) return value;
    return refuse(numbers[at - 1]!.row, `${what} must be a whole number, 0 or more, but is ${value}.`);
  }

  if (numbersIn(lines[0]!).length === 3)
    refuse(lines[0]!.row, "expected the numbers of jobs and of resources. Nonrenewable resources are not supported.");
  const jobCount = takeCount("the number of jobs");
  const capacities = take(takeCount("the number of resources"), "the amount of each resource");
  const jobs: NumberedJob[] = [];
  while (jobs.length < jobCount) {
    const job = `job ${jobs.length + 1}`;
    const first = at;
    const [duration, ...needs] = take(1 + capacities.length, `the duration and needs of ${job}`);
    const successors = take(takeCount(`the number of successors of ${job}`), `the successors of ${job}`);
    jobs.push({ duration: duration!, needs, successors, row: numbers[first]!.row });
  }
  if (at < numbers.length)
    refuse(
      numbers[at]!.row,
      `the file goes on after its ${count(jobCount, "job")}. Jobs with several modes are not supported.`,
    );
  return numberedProblem(capacities, jobs);
}
