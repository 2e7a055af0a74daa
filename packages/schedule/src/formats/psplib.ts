// PSPLIB's single-mode .sm. Its due date and tardiness cost play no part in the makespan, and are not read.
import { count, ModelError, quote } from "@loopwire/core";
import type { Problem } from "../problem.ts";
import { type Line, linesOf, type NumberedJob, numberedProblem, numbersIn } from "./numbered.ts";
import { refuse } from "./refuse.ts";

const isData = ({ text }: Line): boolean => /^-?\d/.test(text);

/** The lines of numbers under a title, up to the next rule of stars or the next title. */
function section(lines: readonly Line[], title: string): Line[] {
  const squeezed = (text: string): string => text.replace(/[\s:]/g, "").toUpperCase();
  const top = lines.findIndex(({ text }) => squeezed(text) === squeezed(title));
  if (top < 0) throw new ModelError(`the section ${quote(title)} of a PSPLIB file is missing.`);
  const rest = lines.slice(top + 1);
  const end = rest.findIndex(({ text }) => /^\*|:$/.test(text));
  return rest.slice(0, end < 0 ? undefined : end).filter(isData);
}

/** The number in a line such as "horizon : 164". */
function stated(lines: readonly Line[], label: RegExp): { value: number; row: number } | undefined {
  const line = lines.find(({ text }) => label.test(text) && /:\s*\d/.test(text));
  return line && { value: parseInt(line.text.split(":")[1]!), row: line.row };
}

/** The numbers after a job's own, which must be `j + 1`. */
function numbersOfJob(line: Line, j: number): number[] {
  const [job, ...rest] = numbersIn(line);
  return job === j + 1 ? rest : refuse(line.row, `expected job ${j + 1}, but found job ${job}.`);
}

export function readPsplib(text: string): Problem {
  const lines = linesOf(text);
  const relations = section(lines, "PRECEDENCE RELATIONS").map((line, j) => {
    const [modes, length, ...successors] = numbersOfJob(line, j);
    if (length === undefined) refuse(line.row, `job ${j + 1} needs its numbers of modes and of successors.`);
    if (modes !== 1) refuse(line.row, `job ${j + 1} has ${modes} modes, but only single-mode problems are supported.`);
    if (length !== successors.length)
      refuse(line.row, `job ${j + 1} should have ${count(length, "successor")}, but lists ${successors.length}.`);
    return { successors, successorsRow: line.row };
  });
  for (const kind of ["nonrenewable", "doubly constrained"]) {
    const { value, row } = stated(lines, new RegExp(kind, "i")) ?? {};
    if (value)
      refuse(row!, `the problem has ${count(value, `${kind} resource`)}, but only renewable ones are supported.`);
  }

  const requests = section(lines, "REQUESTS/DURATIONS");
  const capacities = section(lines, "RESOURCEAVAILABILITIES").flatMap(numbersIn);
  const jobCount = stated(lines, /^jobs/i)?.value ?? relations.length;
  if (relations.length !== jobCount || requests.length !== jobCount)
    throw new ModelError(
      `there should be ${count(jobCount, "job")}, but ${relations.length} have precedence relations and ${requests.length} have durations.`,
    );
  const jobs = requests.map((line, j): NumberedJob => {
    const [, duration, ...needs] = numbersOfJob(line, j);
    if (duration === undefined || needs.length !== capacities.length)
      refuse(
        line.row,
        `job ${j + 1} must have a mode, a duration and the needs of ${count(capacities.length, "resource")}.`,
      );
    return { duration, needs, row: line.row, ...relations[j]! };
  });
  return numberedProblem(capacities, jobs);
}
