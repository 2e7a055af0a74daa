import type { Random } from "../random.ts";
import { Lists } from "./lists.ts";
import { comparePlans, Placer, type Plan, type Way } from "./placer.ts";
import { Population } from "./population.ts";
import type { Project } from "./project.ts";

const SAMPLES_PER_MEMBER = 3;
/** Of the urgencies in a sample, as a share of the critical path. */
const NOISE = 0.8;
/** Members × jobs, in one population. */
const MOST_STARTS_KEPT = 2e5;

/**
 * A genetic search on lists of jobs. One population is packed towards the start and one towards the end. The children of each
 * are placed from the other end and join the other, so every pass is also a step of forward-backward improvement.
 */
export class Evolution {
  /** The best plan so far, which was placed forwards, and its starts. */
  best!: Plan;
  bestStarts!: Float64Array;
  readonly #project: Project;
  readonly #random: Random;
  readonly #placer: Placer;
  readonly #lists: Lists;
  /** By the way in which their plans are next to be placed. */
  readonly #populations = [new Population(), new Population()] as const;
  readonly #releases: Float64Array;

  constructor(project: Project, random: Random) {
    [this.#project, this.#random] = [project, random];
    [this.#placer, this.#lists] = [new Placer(project), new Lists(project, random)];
    this.#releases = new Float64Array(project.jobCount);
    this.tryKeys(this.#urgencies(0, 0));
  }

  get schedules(): number {
    return this.#placer.count;
  }

  get steps(): number {
    return this.#placer.steps + (this.#populations[0].steps + this.#populations[1].steps) / 3;
  }

  /** Places the jobs forwards, in rising order of `keys`. */
  tryKeys(keys: Float64Array): void {
    this.#place(this.#lists.byKeys(keys, 0), 0);
  }

  /**
   * Evolves new populations, for about `planned` schedules, until `progress` reaches 1. The populations shrink as it goes, and
   * their members may come nearer. It pauses after at most two schedules.
   */
  *run(planned: number, progress: () => number): Generator<void, void> {
    const { jobCount, durations } = this.#project;
    const [random, populations] = [this.#random, this.#populations];
    const largest = Math.min(MOST_STARTS_KEPT / jobCount, 0.45 * planned ** 0.55);
    const meanDuration = durations.reduce((a, b) => a + b, 0) / jobCount;
    let [size, radius] = [0, 0];
    const narrow = (done: number): void => {
      size = Math.max(2, Math.round(largest * (1 - 0.9 * done)));
      radius = 1.2 * meanDuration * jobCount * Math.max(0.05, 1 - done);
    };
    narrow(0);
    for (const { members } of populations) members.length = 0;

    for (let k = 0; k < SAMPLES_PER_MEMBER * size; k++) {
      const way = (k % 2) as Way;
      const sample = k === 0 ? this.best : this.#place(this.#lists.byKeys(this.#urgencies(way, NOISE), way), way);
      populations[1 - way]!.admit(sample, size, radius);
      yield;
      populations[way].admit(this.#place(sample.list, (1 - way) as Way, sample), size, radius);
      yield;
    }
    for (let way: Way = 0, done = progress(); done < 1; way = (1 - way) as Way, done = progress()) {
      narrow(done);
      const { members } = populations[way];
      const father = members[random.below(members.length)]!;
      const mother = members[random.below(members.length)]!;
      populations[1 - way]!.admit(this.#place(this.#lists.childOf(father, mother), way, father), size, radius);
      yield;
    }
  }

  /** The latest that each job can end, give or take `noise` × the critical path. */
  #urgencies(way: Way, noise: number): Float64Array {
    const { directions, durations, dues } = this.#project;
    const { heads, tails } = directions[way];
    const path = heads.reduce((most, head, j) => Math.max(most, head + durations[j]! + tails[j]!), 0);
    const horizon = this.best?.makespan ?? Math.max(path, ...dues.filter(Number.isFinite));
    const spread = noise * path;
    return tails.map((tail, j) => {
      const latest = way === 0 ? Math.min(horizon - tail, dues[j]!) : horizon - tail + Math.max(0, horizon - dues[j]!);
      return latest + spread * this.#random.share();
    });
  }

  /** From the end, a deadline is an earliest start. It is counted from the end of `parent`, and is no stricter than the parent keeps it. */
  #place(list: Int32Array, way: Way, parent?: Plan): Plan {
    const { hasDeadlines, dues } = this.#project;
    const isHeld = hasDeadlines && way === 1;
    if (isHeld) {
      const { makespan, starts } = parent ?? this.best;
      for (let j = 0; j < dues.length; j++) this.#releases[j] = Math.min(makespan - dues[j]!, starts[j]!);
    }
    const plan = this.#placer.place(list, way, isHeld ? this.#releases : undefined);
    if (this.best && comparePlans(plan, this.best) >= 0) return plan;
    if (way === 1) this.#place(plan.list, 0);
    else [this.best, this.bestStarts] = [plan, this.#placer.starts.slice()];
    return plan;
  }
}
