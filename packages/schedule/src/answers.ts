import { faultOf } from "./check.ts";
import type { Finding, Instance, Piece } from "./instance.ts";
import type { LateJob, Problem, Schedule } from "./problem.ts";
import { soonestEnds } from "./simple-bounds.ts";

/** A makespan this near its bound, or an end this near its deadline, as a share of it, has met it. */
const ROUNDING = 1e-9;

/** Turns what a method finds into schedules. Nothing gets to a user but through here, and so through the checker. */
export class Answers {
  best: Schedule | undefined;
  readonly #problem: Problem;
  readonly #preemptive: boolean;
  readonly #soonest: Float64Array;
  #lowerBound = 0;
  #isInfeasible = false;

  constructor(problem: Problem, instance: Instance, preemptive: boolean) {
    [this.#problem, this.#soonest, this.#preemptive] = [problem, soonestEnds(instance), preemptive];
  }

  /** Returns whether `best` has changed. */
  take({ pieces, lowerBound = 0, infeasible = false }: Finding): boolean {
    const isNews = lowerBound > this.#lowerBound || (infeasible && !this.#isInfeasible);
    const timetable = pieces ? this.#checked(pieces) : isNews && this.best;
    this.#isInfeasible ||= infeasible;
    this.#lowerBound = Math.max(this.#lowerBound, lowerBound);
    if (!timetable) return false;
    const { makespan, segments, late } = timetable;
    const isAtBound = makespan <= this.#lowerBound * (1 + ROUNDING);
    const optimal = isAtBound && late.length === 0;
    const proof = late.some(({ soonest }) => this.#isInfeasible || soonest !== undefined) && {
      infeasible: true as const,
    };
    this.best = { makespan, lowerBound: isAtBound ? makespan : this.#lowerBound, optimal, segments, late, ...proof };
    return true;
  }

  #checked(pieces: readonly Piece[]): Omit<Schedule, "lowerBound" | "optimal"> {
    const { jobs } = this.#problem;
    const inOrder = pieces.toSorted((a, b) => a.start - b.start || a.job - b.job);
    const segments = inOrder.map(({ job, start, end }) => ({ job: jobs[job]!.name, start, end }));
    const fault = faultOf(this.#problem, segments, this.#preemptive);
    if (fault) throw new Error(`The scheduler made a schedule that is not valid: ${fault}. Please report this.`);
    const ends = new Map(segments.map(({ job, end }) => [job, end]));
    const late = jobs.flatMap(({ name, deadline = Infinity }, j): LateJob | [] => {
      const [end, soonest, limit] = [ends.get(name)!, this.#soonest[j]!, deadline * (1 + ROUNDING)];
      return end > limit ? { job: name, deadline, end, ...(soonest > limit && { soonest }) } : [];
    });
    return { makespan: segments.reduce((last, { end }) => Math.max(last, end), 0), segments, late };
  }
}
