import type { Project } from "./project.ts";

/** The work of choosing and booking a job, beside that of finding room for it. */
const STEPS_PER_JOB = 30;

/** 0 places the jobs from the start of the schedule, and 1 from its end. */
export type Way = 0 | 1;

/** A schedule, as it looks from the end opposite to that from which it was placed. Placing its list from there can only shorten it. */
export interface Plan {
  /** The jobs in order of those starts. */
  readonly list: Int32Array;
  readonly starts: Float64Array;
  readonly makespan: number;
  /** By how much the jobs miss their deadlines, in all. */
  readonly lateness: number;
  /** The same for two plans with the same starts. */
  readonly signature: number;
}

/** Below 0 if `a` is the better. Deadlines come before the makespan. */
export const comparePlans = (a: Plan, b: Plan): number => a.lateness - b.lateness || a.makespan - b.makespan;

/**
 * The serial scheme: takes the jobs of a list in turn, and starts each as soon as its predecessors and the resources allow.
 * What is free is a linked list of stretches of time, so the cost does not depend on the unit. Several resources share one
 * word, each under a guard bit that a borrow clears, so that one subtraction tests them all.
 */
export class Placer {
  /** The starts of the last pass, from the end at which it began. */
  readonly starts: Float64Array;
  /** How many passes it has made. */
  count = 0;
  /** How many stretches they have looked at. */
  steps = 0;
  readonly #project: Project;
  readonly #wordCount: number;
  readonly #whole: Int32Array;
  /** Job j's needs are the triples (word, amounts, guards) from `firstNeed[j]` up to `firstNeed[j + 1]`. */
  readonly #firstNeed: Int32Array;
  readonly #needs: Int32Array;
  readonly #times: Float64Array;
  readonly #next: Int32Array;
  readonly #free: Int32Array;
  /** The stretch that begins as each job ends; and for each stretch, a chain of those jobs. */
  readonly #endStretch: Int32Array;
  readonly #firstEnding: Int32Array;
  readonly #nextEnding: Int32Array;
  #stretchCount = 0;

  constructor(project: Project) {
    const { jobCount, resourceCount, needs, capacities } = (this.#project = project);
    const [whole, guards] = [[0], [0]];
    let used = 0;
    const fields = Array.from(capacities, (capacity) => {
      const bits = 32 - Math.clz32(capacity);
      if (used + bits >= 32) {
        whole.push(0);
        guards.push(0);
        used = 0;
      }
      const [word, shift] = [whole.length - 1, used];
      whole[word]! |= (capacity | (1 << bits)) << shift;
      guards[word]! |= 1 << (bits + shift);
      used += bits + 1;
      return { word, shift };
    });
    const triples = Array.from({ length: jobCount }, (_, j) => {
      const amounts = whole.map(() => 0);
      fields.forEach(({ word, shift }, r) => (amounts[word]! |= needs[j * resourceCount + r]! << shift));
      return amounts.flatMap((amount, word) => (amount === 0 ? [] : [word, amount, guards[word]!]));
    });
    this.#firstNeed = new Int32Array(jobCount + 1);
    triples.forEach(({ length }, j) => (this.#firstNeed[j + 1] = this.#firstNeed[j]! + length));
    [this.#needs, this.#whole, this.#wordCount] = [
      Int32Array.from(triples.flat()),
      Int32Array.from(whole),
      whole.length,
    ];

    const stretches = 2 * jobCount + 2;
    [this.starts, this.#times] = [new Float64Array(jobCount), new Float64Array(stretches)];
    [this.#next, this.#firstEnding] = [new Int32Array(stretches), new Int32Array(stretches)];
    [this.#endStretch, this.#nextEnding] = [new Int32Array(jobCount), new Int32Array(jobCount)];
    this.#free = new Int32Array(stretches * whole.length);
  }

  /** No job starts before its `releases`, if they are given, or before what its direction allows. */
  place(list: Int32Array, way: Way, releases?: Float64Array): Plan {
    const { durations, directions, jobCount } = this.#project;
    const { firstBefore, before, heads, tails } = directions[way];
    const [times, next, free, needs, firstNeed] = [this.#times, this.#next, this.#free, this.#needs, this.#firstNeed];
    const [starts, endStretch, firstEnding, width] = [
      this.starts,
      this.#endStretch,
      this.#firstEnding,
      this.#wordCount,
    ];
    this.count++;
    // Stretch 1 marks the end of time.
    times[0] = 0;
    times[1] = Infinity;
    next[0] = 1;
    firstEnding[0] = -1;
    free.set(this.#whole);
    this.#stretchCount = 2;
    let makespan = 0;
    let steps = 0;

    for (let position = 0; position < jobCount; position++) {
      const j = list[position]!;
      let first = 0;
      for (let k = firstBefore[j]!; k < firstBefore[j + 1]!; k++) {
        const stretch = endStretch[before[k]!]!;
        if (times[stretch]! > times[first]!) first = stretch;
      }
      const release = releases ? Math.max(releases[j]!, heads[j]!) : heads[j]!;
      if (release > times[first]!) {
        while (times[next[first]!]! <= release) first = next[first]!;
        if (times[first]! < release) times[(first = this.#split(first))] = release;
      }

      const duration = durations[j]!;
      const from = firstNeed[j]!;
      const to = firstNeed[j + 1]!;
      let end = times[first]! + duration;
      let last = first;
      for (let stretch = first; times[stretch]! < end; stretch = next[stretch]!) {
        last = stretch;
        steps++;
        for (let k = from; k < to; k += 3) {
          if ((~(free[stretch * width + needs[k]!]! - needs[k + 1]!) & needs[k + 2]!) === 0) continue;
          first = next[stretch]!;
          end = times[first]! + duration;
          break;
        }
      }
      let after = times[first] === end ? first : next[last]!;
      if (times[after]! > end) times[(after = this.#split(last))] = end;
      for (let stretch = first; stretch !== after; stretch = next[stretch]!)
        for (let k = from; k < to; k += 3) free[stretch * width + needs[k]!]! -= needs[k + 1]!;

      starts[j] = times[first]!;
      endStretch[j] = after;
      this.#nextEnding[j] = firstEnding[after]!;
      firstEnding[after] = j;
      if (end + tails[j]! > makespan) makespan = end + tails[j]!;
    }
    this.steps += steps + STEPS_PER_JOB * jobCount;
    return this.#mirrored(makespan, way);
  }

  /** Makes a copy of a stretch, straight after it. The caller sets its time. */
  #split(stretch: number): number {
    const [free, width] = [this.#free, this.#wordCount];
    const added = this.#stretchCount++;
    this.#next[added] = this.#next[stretch]!;
    this.#next[stretch] = added;
    this.#firstEnding[added] = -1;
    for (let w = 0; w < width; w++) free[added * width + w] = free[stretch * width + w]!;
    return added;
  }

  /** Of jobs that end together, the one placed last comes first, so that a milestone keeps its place. */
  #mirrored(makespan: number, way: Way): Plan {
    const { jobCount, hasDeadlines, durations, deadlines } = this.#project;
    const [list, starts] = [new Int32Array(jobCount), new Float64Array(jobCount)];
    let position = jobCount;
    let signature = 0;
    for (let stretch = 0; stretch !== 1; stretch = this.#next[stretch]!) {
      const first = this.#firstEnding[stretch]!;
      for (let j = first; j >= 0; j = this.#nextEnding[j]!) position--;
      for (let j = first, at = position; j >= 0; j = this.#nextEnding[j]!) {
        list[at++] = j;
        starts[j] = makespan - this.#times[stretch]!;
      }
    }
    for (let j = 0; j < jobCount; j++) signature = (Math.imul(signature, 0x01000193) + starts[j]! * 1021) | 0;
    let lateness = 0;
    const forward = way === 0 ? this.starts : starts;
    if (hasDeadlines)
      for (let j = 0; j < jobCount; j++) lateness += Math.max(0, forward[j]! + durations[j]! - deadlines[j]!);
    return { list, starts, makespan, lateness, signature };
  }
}
