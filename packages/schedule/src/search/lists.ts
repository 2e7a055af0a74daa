import type { Random } from "../random.ts";
import type { Plan, Way } from "./placer.ts";
import type { Project } from "./project.ts";

/** Of this many stretches of the father's list, the one that uses the resources least is given to the mother. */
const TRIES = 4;

/** Makes lists of jobs, in which each comes after its predecessors. A list is good until the next is made. */
export class Lists {
  readonly #project: Project;
  readonly #random: Random;
  readonly #list: Int32Array;
  /** Each job's duration × Σ need / capacity, and the running sum of that along a list. */
  readonly #works: Float64Array;
  readonly #sums: Float64Array;
  /** A job is marked if it has the latest mark. */
  readonly #marks: Float64Array;
  #mark = 0;

  constructor(project: Project, random: Random) {
    const { jobCount, resourceCount, durations, needs, capacities } = (this.#project = project);
    this.#random = random;
    this.#list = new Int32Array(jobCount);
    this.#works = durations.map((duration, j) =>
      capacities.reduce((sum, all, r) => sum + (duration * needs[j * resourceCount + r]!) / all, 0),
    );
    [this.#sums, this.#marks] = [new Float64Array(jobCount + 1), new Float64Array(jobCount)];
  }

  /** In rising order of `keys`, but no job before a predecessor. It changes the keys. */
  byKeys(keys: Float64Array, way: Way): Int32Array {
    const { order, directions } = this.#project;
    const { firstBefore, before } = directions[way];
    const jobs = way === 0 ? order.slice() : order.toReversed();
    for (const j of jobs)
      for (let k = firstBefore[j]!; k < firstBefore[j + 1]!; k++) keys[j] = Math.max(keys[j]!, keys[before[k]!]!);
    this.#list.set(jobs.sort((a, b) => keys[a]! - keys[b]!));
    return this.#list;
  }

  /** The father's list, with one loosely packed stretch of it in the mother's order, and one job moved. */
  childOf(father: Plan, mother: Plan): Int32Array {
    const [list, marks, mark] = [this.#list, this.#marks, ++this.#mark];
    const length = Math.ceil(list.length * (0.25 + 0.5 * this.#random.share()));
    const first = this.#loosest(father, length);
    list.set(father.list);
    for (let at = first; at < first + length; at++) marks[list[at]!] = mark;
    for (let k = 0, at = first; at < first + length; k++)
      if (marks[mother.list[k]!] === mark) list[at++] = mother.list[k]!;
    this.#move();
    return list;
  }

  #loosest({ list, starts }: Plan, length: number): number {
    const [sums, works] = [this.#sums, this.#works];
    for (let at = 0; at < list.length; at++) sums[at + 1] = sums[at]! + works[list[at]!]!;
    let [loosest, least] = [0, Infinity];
    for (let tried = 0; tried < TRIES; tried++) {
      const first = this.#random.below(list.length - length + 1);
      const last = first + length - 1;
      const use = (sums[last]! - sums[first]!) / (starts[list[last]!]! - starts[list[first]!]!);
      if (use >= least) continue;
      loosest = first;
      least = use;
    }
    return loosest;
  }

  /** Takes one job to anywhere between its last predecessor and its first successor. */
  #move(): void {
    const [list, marks, mark] = [this.#list, this.#marks, ++this.#mark];
    const from = this.#random.below(list.length);
    const job = list[from]!;
    for (const { firstBefore, before } of this.#project.directions)
      for (let k = firstBefore[job]!; k < firstBefore[job + 1]!; k++) marks[before[k]!] = mark;
    let [low, high] = [from, from];
    while (low > 0 && marks[list[low - 1]!] !== mark) low--;
    while (high < list.length - 1 && marks[list[high + 1]!] !== mark) high++;
    const to = low + this.#random.below(high - low + 1);
    if (to < from) list.copyWithin(to + 1, to, from);
    else list.copyWithin(from, from + 1, to + 1);
    list[to] = job;
  }
}
