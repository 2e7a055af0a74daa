import { SECOND, SLICE } from "../effort.ts";
import type { Finding, Instance, Piece } from "../instance.ts";
import { pathAndLoadBound } from "../simple-bounds.ts";
import { Random } from "../random.ts";
import { Evolution } from "./evolution.ts";
import { ExactSearch } from "./exact.ts";
import type { Plan } from "./placer.ts";
import { type Project, projectOf } from "./project.ts";

export interface Budget {
  readonly schedules: number;
  /** In s. The search plans by it, in counted work, and never looks at a clock. To end it in time is the caller's task. */
  readonly time: number;
  readonly seed: number;
}

interface Spending {
  readonly schedules: number;
  readonly steps: number;
}

/** The exact search is given up above this many jobs. */
const MOST_JOBS_FOR_PROOF = 200;
/** A search with no end in sight plans for this many s at a time. */
const LONGEST_PLAN = 3600;

/** The search for a schedule without interruptions: a genetic and an exact search in turn, on one budget. */
export class Search {
  readonly #project: Project;
  readonly #budget: Budget;
  readonly #evolution: Evolution;
  #exact: ExactSearch | undefined;
  /** In ticks. */
  #lowerBound = 0;
  /** Whether the exact search has come to a schedule that meets every deadline. */
  #hasMetDeadlines = false;

  /** `start` is a timetable to improve on. */
  constructor(instance: Instance, budget: Budget, start?: readonly Piece[]) {
    [this.#project, this.#budget] = [projectOf(instance), budget];
    this.#evolution = new Evolution(this.#project, new Random(budget.seed));
    if (start && budget.schedules > 1)
      this.#evolution.tryKeys(
        Float64Array.from(
          start.toSorted((a, b) => a.job - b.job),
          ({ start }) => start,
        ),
      );
    this.raise(pathAndLoadBound(instance));
  }

  /** How many it has generated. */
  get schedules(): number {
    return this.#evolution.schedules + (this.#exact?.schedules ?? 0);
  }

  get steps(): number {
    return this.#evolution.steps + (this.#exact?.steps ?? 0);
  }

  get isProved(): boolean {
    const { lateness, makespan } = this.#evolution.best;
    return lateness === 0 && makespan <= this.#lowerBound * (1 + 1e-10);
  }

  get #isInfeasible(): boolean {
    const hasTriedAll = this.#exact?.isDone === true && !this.#project.isRounded;
    return hasTriedAll && !this.#hasMetDeadlines && this.#evolution.best.lateness > 0;
  }

  /** About how long the whole budget lasts, in s. */
  get plannedTime(): number {
    const { steps, schedules } = this.#evolution;
    return Math.min(this.#budget.time, LONGEST_PLAN, (this.#budget.schedules * steps) / schedules / SECOND);
  }

  /** Takes a bound from elsewhere. That can end the search sooner, and changes nothing else in it. */
  raise(bound: number): Finding {
    const { scale, grain } = this.#project;
    const grains = (bound * scale) / grain;
    const ticks = grain > 0 ? grain * Math.ceil(grains - Math.min(1e-9 * grains, 1e-3)) : bound * scale;
    this.#lowerBound = Math.max(this.#lowerBound, ticks);
    return { lowerBound: this.#lowerBound / scale };
  }

  /** Reports now and then, until there is a proof, or the schedules are spent, or `mostWork` s of counted work. */
  *findings(mostWork = Infinity): Generator<Finding, void> {
    const [evolution, turns] = [this.#evolution, this.#turns()];
    let reported: Plan | undefined;
    let due = 0;
    for (;;) {
      // A turn takes at most two schedules.
      const { steps } = this;
      const isOver = this.isProved || this.schedules + 2 > this.#budget.schedules || steps > mostWork * SECOND;
      if (isOver || steps >= due) {
        yield {
          ...this.raise(0),
          infeasible: this.#isInfeasible,
          ...(evolution.best !== reported && { pieces: this.#pieces() }),
        };
        // Checking a report costs as much as many schedules.
        due = steps + Math.max(SLICE / 2, evolution.best === reported ? 0 : 1e4 * this.#project.jobCount);
        reported = evolution.best;
      }
      if (isOver) return;
      turns.next();
    }
  }

  *#turns(): Generator<void, void> {
    const [project, evolution] = [this.#project, this.#evolution];
    const { schedules, time } = this.#budget;
    const affordable = Math.min(time, LONGEST_PLAN) * SECOND;
    const shareOf = (spent: Spending): number => Math.max(spent.schedules / schedules, spent.steps / affordable);
    const planned = evolution.schedules / shareOf(evolution);
    // The exact search gets most of a budget that is large for the problem, and next to nothing of one that is small.
    const proofShare =
      project.jobCount > MOST_JOBS_FOR_PROOF ? 0 : (0.85 * planned) / (planned + (project.jobCount / 5) ** 5);

    // A small problem needs no long run to find its best. Short ones go first, so that the exact search has a schedule to beat.
    for (let length = (1 - proofShare) * Math.min(1, project.jobCount ** 3 / planned); ;) {
      const began = shareOf(evolution);
      const left = 1 - began - (this.#exact?.isDone ? shareOf(this.#exact) : proofShare);
      const share = left <= 0.01 ? 0.3 : left < 2 * length ? left : length;
      length *= 4;
      const run = evolution.run(share * planned, () => (shareOf(evolution) - began) / share);
      while (!run.next().done) {
        yield;
        if (evolution.schedules * proofShare < 20) continue;
        const exact = (this.#exact ??= new ExactSearch(project));
        while (!exact.isDone && shareOf(exact) * (1 - proofShare) < shareOf(evolution) * proofShare)
          yield this.#prove(exact);
      }
    }
  }

  #prove(exact: ExactSearch): void {
    const { lateness, makespan } = this.#evolution.best;
    const starts = exact.advance(lateness > 0 ? Infinity : makespan);
    if (starts) this.#evolution.tryKeys(starts);
    this.#hasMetDeadlines ||= starts !== undefined;
    if (exact.isDone && lateness === 0 && !this.#project.isRounded) this.#lowerBound = makespan;
  }

  #pieces(): Piece[] {
    const { scale, durations } = this.#project;
    return Array.from(this.#evolution.bestStarts, (start, job) => ({
      job,
      start: start / scale,
      end: (start + durations[job]!) / scale,
    }));
  }
}
