import { faultOf } from "./check.ts";
import type { Finding, Piece } from "./instance.ts";
import type { Problem, Schedule } from "./problem.ts";

/** A makespan this near its bound, or an end this near its deadline, as a share of it, has met it. */
const ROUNDING = 1e-9;

/** Turns what a method finds into schedules. Nothing gets to a user but through here, and so through the checker. */
export class Answers {
  best: Schedule | undefined;
  readonly #problem: Problem;
  readonly #preemptive: boolean;
  #lowerBound = 0;

  constructor(problem: Problem, preemptive: boolean) {
    [this.#problem, this.#preemptive] = [problem, preemptive];
  }

  /** Returns whether `best` has changed. */
  take({ pieces, lowerBound = 0 }: Finding): boolean {
    const timetable = pieces ? this.#checked(pieces) : lowerBound > this.#lowerBound && this.best;
    this.#lowerBound = Math.max(this.#lowerBound, lowerBound);
    if (!timetable) return false;
    const { makespan, segments, late } = timetable;
    const isAtBound = makespan <= this.#lowerBound * (1 + ROUNDING);
    const optimal = isAtBound && late.length === 0;
    this.best = { makespan, lowerBound: isAtBound ? makespan : this.#lowerBound, optimal, segments, late };
    return true;
  }

  #checked(pieces: readonly Piece[]): Omit<Schedule, "lowerBound" | "optimal"> {
    const { jobs } = this.#problem;
    const inOrder = pieces.toSorted((a, b) => a.start - b.start || a.job - b.job);
    const segments = inOrder.map(({ job, start, end }) => ({ job: jobs[job]!.name, start, end }));
    const fault = faultOf(this.#problem, segments, this.#preemptive);
    if (fault) throw new Error(`The scheduler made a schedule that is not valid: ${fault}. Please report this.`);
    const ends = new Map(segments.map(({ job, end }) => [job, end]));
    const late = jobs.flatMap(({ name, deadline = Infinity }) =>
      ends.get(name)! > deadline * (1 + ROUNDING) ? { job: name, deadline, end: ends.get(name)! } : [],
    );
    return { makespan: segments.reduce((last, { end }) => Math.max(last, end), 0), segments, late };
  }
}
