import { type Measure, measuresOf } from "./measures.ts";
import type { Project } from "./project.ts";
import { Visited } from "./visited.ts";

/** Where times have no common measure, a schedule must be shorter by this share to count as shorter. */
const LEAST_GAIN = 1e-10;

/** The choice of the next job to start, after some have been placed. */
interface Choice {
  /** The jobs that run on past the earliest start, in order of their ends. */
  readonly running: Int32Array;
  runningCount: number;
  /** The jobs still to try, the last first, and by job when each would start. */
  readonly jobs: Int32Array;
  left: number;
  readonly starts: Float64Array;
}

/**
 * Branch and bound, depth first, for a schedule that meets every deadline and beats a given makespan. Jobs are placed in order of
 * their starts, so what is free only grows from there on, and a job that fits at its start fits throughout.
 */
export class ExactSearch {
  /** Whether it has been through everything. */
  isDone = false;
  readonly #project: Project;
  readonly #visited: Visited;
  readonly #choices: Choice[];
  /** Of jobs that are alike, each waits to be placed for the one before. */
  readonly #followers: number[][];
  readonly #waiting: Int32Array;
  /** Infinity for a job that is not placed. */
  readonly #ends: Float64Array;
  readonly #placed: number[] = [];
  readonly #latestEnds: Float64Array;
  readonly #free: Int32Array;
  #measures: Measure[];
  #toBeat = NaN;
  #placements = 0;
  #steps = 0;

  constructor(project: Project) {
    const { jobCount, resourceCount } = (this.#project = project);
    this.#visited = new Visited(jobCount);
    this.#measures = measuresOf(project);
    this.#choices = Array.from({ length: jobCount }, () => ({
      running: new Int32Array(jobCount),
      runningCount: 0,
      jobs: new Int32Array(jobCount),
      left: 0,
      starts: new Float64Array(jobCount),
    }));
    this.#followers = followersOf(project);
    this.#waiting = new Int32Array(jobCount);
    for (const j of this.#followers.flat()) this.#waiting[j]!++;
    this.#ends = new Float64Array(jobCount).fill(Infinity);
    this.#latestEnds = new Float64Array(jobCount);
    this.#free = new Int32Array(resourceCount);
  }

  /** Placing as many jobs as there are counts as one schedule. */
  get schedules(): number {
    return this.#placements / this.#project.jobCount;
  }

  get steps(): number {
    return this.#steps + 4 * this.#visited.steps;
  }

  /** Goes on for at most one schedule. It returns the starts of a better one, if it comes to one. `toBeat` must never rise. */
  advance(toBeat: number): Float64Array | undefined {
    const { jobCount, durations } = this.#project;
    const [placed, ends] = [this.#placed, this.#ends];
    const isFirst = Number.isNaN(this.#toBeat);
    if (toBeat !== this.#toBeat) this.#aimBelow(toBeat);
    if (isFirst) this.#open(0);

    for (const until = this.#placements + jobCount; this.#placements < until;) {
      const choice = this.#choices[placed.length];
      if (!choice || choice.left === 0) {
        this.isDone = placed.length === 0;
        if (this.isDone) return undefined;
        this.#set(placed.pop()!, Infinity, 1);
        continue;
      }
      const job = choice.jobs[--choice.left]!;
      const start = choice.starts[job]!;
      this.#placements++;
      placed.push(job);
      this.#set(job, start + durations[job]!, -1);
      if (placed.length < jobCount) this.#open(start);
      else if (ends.every((end, j) => end <= this.#latestEnds[j]!)) return ends.map((end, j) => end - durations[j]!);
    }
    return undefined;
  }

  #set(job: number, end: number, change: number): void {
    this.#ends[job] = end;
    this.#visited.toggle(job);
    for (const follower of this.#followers[job]!) this.#waiting[follower]! += change;
  }

  #aimBelow(toBeat: number): void {
    const { dues, grain, directions } = this.#project;
    const [latest, target] = [this.#latestEnds, grain > 0 ? toBeat - grain : toBeat * (1 - LEAST_GAIN)];
    directions[0].tails.forEach((tail, j) => (latest[j] = Math.min(dues[j]!, target - tail, Number.MAX_VALUE)));
    this.#measures = this.#measures.map((measure) => measure.toSorted((a, b) => latest[a.job]! - latest[b.job]!));
    this.#toBeat = toBeat;
  }

  /** Lists the jobs worth trying next, none of them before `from`. */
  #open(from: number): void {
    const { jobCount, durations } = this.#project;
    const [ends, latest, choice] = [this.#ends, this.#latestEnds, this.#choices[this.#placed.length]!];
    const { jobs, starts, running } = choice;
    this.#carryOver(choice, from);
    choice.left = 0;
    this.#steps += 2 * jobCount;

    let [count, now, soonest, soonestEnd] = [0, Infinity, 0, Infinity];
    for (let j = 0; j < jobCount; j++) {
      if (ends[j]! < Infinity && ends[j]! > latest[j]!) return;
      if (ends[j]! < Infinity || this.#waiting[j]! > 0) continue;
      const start = (starts[j] = this.#earliestStart(j, from, choice));
      const end = start + durations[j]!;
      if (end > latest[j]!) return;
      if (end < soonestEnd) [soonest, soonestEnd] = [j, end];
      now = Math.min(now, start);
      jobs[count++] = j;
    }
    if (this.#visited.covers(now, running, choice.runningCount, ends) || this.#isOverloaded(now)) return;

    // To start a job when another could already have ended is to waste that time.
    for (let k = 0; k < count; k++) {
      const j = jobs[k]!;
      if (starts[j]! >= soonestEnd && j !== soonest) continue;
      let at = choice.left++;
      for (; at > 0; at--) {
        const other = jobs[at - 1]!;
        if ((starts[other]! - starts[j]! || latest[other]! - durations[other]! - (latest[j]! - durations[j]!)) >= 0)
          break;
        jobs[at] = other;
      }
      jobs[at] = j;
    }
  }

  /** Finds what runs on past `from`, and what that leaves free. */
  #carryOver(choice: Choice, from: number): void {
    const { resourceCount, needs, capacities } = this.#project;
    const [ends, free, running, last] = [this.#ends, this.#free, choice.running, this.#placed.at(-1)];
    const before = this.#choices[this.#placed.length - 1];
    free.set(capacities);
    choice.runningCount = 0;
    for (let k = 0; before && k <= before.runningCount; k++) {
      const j = k < before.runningCount ? before.running[k]! : last!;
      if (ends[j]! <= from) continue;
      let at = choice.runningCount++;
      for (; at > 0 && ends[running[at - 1]!]! > ends[j]!; at--) running[at] = running[at - 1]!;
      running[at] = j;
      for (let r = 0; r < resourceCount; r++) free[r]! -= needs[j * resourceCount + r]!;
    }
  }

  #earliestStart(job: number, from: number, { running }: Choice): number {
    const { resourceCount, needs, directions } = this.#project;
    const { firstBefore, before, heads } = directions[0];
    const ends = this.#ends;
    let start = Math.max(from, heads[job]!);
    for (let k = firstBefore[job]!; k < firstBefore[job + 1]!; k++) start = Math.max(start, ends[before[k]!]!);
    for (let r = 0; r < resourceCount; r++) {
      let k = 0;
      for (let short = needs[job * resourceCount + r]! - this.#free[r]!; short > 0;)
        short -= needs[running[k++]! * resourceCount + r]!;
      if (k > 0) start = Math.max(start, ends[running[k - 1]!]!);
    }
    this.#steps += 3 * resourceCount;
    return start;
  }

  /** Whether, for some measure and time, more must be done from `now` to then than there is room for. */
  #isOverloaded(now: number): boolean {
    const [ends, latest, durations] = [this.#ends, this.#latestEnds, this.#project.durations];
    for (const measure of this.#measures) {
      this.#steps += measure.length;
      let work = 0;
      for (const { job, share } of measure) {
        const end = ends[job]!;
        if (end <= now) continue;
        work += share * (end < Infinity ? end - now : durations[job]!);
        if ((now + work) * (1 - 1e-12) > latest[job]!) return true;
      }
    }
    return false;
  }
}

/** Each job's successors, and the next job that differs from it only in name. */
function followersOf({
  order,
  successors,
  predecessors,
  durations,
  dues,
  needs,
  resourceCount,
  directions,
}: Project): number[][] {
  const followers = successors.map((jobs) => [...jobs]);
  const lastOfKind = new Map<string, number>();
  for (const j of order) {
    const own = needs.subarray(j * resourceCount, (j + 1) * resourceCount);
    const kind = [durations[j], directions[0].heads[j], dues[j], own, predecessors[j]!.toSorted(), successors[j]].join(
      " ",
    );
    if (lastOfKind.has(kind)) followers[lastOfKind.get(kind)!]!.push(j);
    lastOfKind.set(kind, j);
  }
  return followers;
}
