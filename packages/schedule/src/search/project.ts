import type { Instance } from "../instance.ts";
import { chainsOf } from "../simple-bounds.ts";
import { gcd, scaleFor } from "./whole-numbers.ts";

/** The jobs as they look from one end of the schedule. From the far end, successors come first, and time runs backwards. */
export interface Direction {
  /** Job j's predecessors are `before[firstBefore[j]]` up to `before[firstBefore[j + 1]]`. */
  readonly firstBefore: Int32Array;
  readonly before: Int32Array;
  /** The least time before each job's start, and after its end, that precedences and earliest starts allow. */
  readonly heads: Float64Array;
  readonly tails: Float64Array;
}

/** An instance in whole numbers, wherever its decimals allow, so that sums and comparisons are exact. */
export interface Project {
  readonly jobCount: number;
  readonly resourceCount: number;
  /** Ticks in one unit of time. */
  readonly scale: number;
  /** In ticks: some shortest schedule has a multiple of this as its makespan. 0 if the times have no common measure. */
  readonly grain: number;
  readonly durations: Float64Array;
  readonly deadlines: Float64Array;
  /** By when each job must end, so that it and all that follow it can meet their deadlines. */
  readonly dues: Float64Array;
  readonly hasDeadlines: boolean;
  /** Only of the resources that can run short. Job j's need of resource r is at j * resourceCount + r. */
  readonly needs: Int32Array;
  readonly capacities: Int32Array;
  /** Whether needs with no common measure were rounded up. A schedule is then still valid, but a search proves nothing. */
  readonly isRounded: boolean;
  readonly predecessors: Instance["predecessors"];
  readonly successors: Instance["successors"];
  readonly order: readonly number[];
  readonly directions: readonly [forward: Direction, backward: Direction];
}

const LARGEST_AMOUNT = 2 ** 30 - 1;

export function projectOf(instance: Instance): Project {
  const { jobCount, predecessors, successors, order } = instance;
  const times = [...instance.durations, ...instance.earliest];
  const scale = scaleFor(times, Number.MAX_SAFE_INTEGER / times.reduce((a, b) => a + b, 1));
  const inTicks = (time: number): number => (scale ? Math.round(time * scale) : time);
  const [durations, earliest] = [instance.durations.map(inTicks), instance.earliest.map(inTicks)];
  const deadlines = instance.deadlines.map((deadline) => deadline * (scale ?? 1) * (1 + 1e-12));

  const backwards = order.toReversed();
  const heads = chainsOf(durations, order, predecessors, earliest);
  const tails = chainsOf(durations, backwards, successors, new Float64Array(jobCount));
  const dues = chainsOf(
    durations,
    backwards,
    successors,
    deadlines.map((time) => -time),
  ).map((time) => -time);
  const direction = (lists: Instance["predecessors"], heads: Float64Array, tails: Float64Array): Direction => {
    const firstBefore = new Int32Array(jobCount + 1);
    lists.forEach(({ length }, j) => (firstBefore[j + 1] = firstBefore[j]! + length));
    return { firstBefore, before: Int32Array.from(lists.flat()), heads, tails };
  };
  return {
    jobCount,
    scale: scale ?? 1,
    grain: scale ? times.map(inTicks).reduce(gcd, 0) : 0,
    durations,
    deadlines,
    dues,
    hasDeadlines: deadlines.some(Number.isFinite),
    ...scarceResources(instance),
    predecessors,
    successors,
    order,
    directions: [direction(predecessors, heads, tails), direction(successors, tails, heads)],
  };
}

function scarceResources({
  jobCount,
  resourceCount,
  needs,
  capacities,
}: Instance): Pick<Project, "resourceCount" | "needs" | "capacities" | "isRounded"> {
  const columns = [...capacities].flatMap((capacity, r) => {
    const column = Array.from({ length: jobCount }, (_, j) => needs[j * resourceCount + r]!);
    if (column.reduce((a, b) => a + b, 0) <= capacity) return [];
    const scale = scaleFor([capacity, ...column], LARGEST_AMOUNT / capacity);
    const whole = (amount: number): number =>
      scale ? Math.round(amount * scale) : Math.ceil((amount / capacity) * LARGEST_AMOUNT);
    return { capacity: whole(capacity), column: column.map(whole), isRounded: !scale };
  });
  return {
    resourceCount: columns.length,
    isRounded: columns.some(({ isRounded }) => isRounded),
    needs: Int32Array.from(
      { length: jobCount * columns.length },
      (_, k) => columns[k % columns.length]!.column[Math.floor(k / columns.length)]!,
    ),
    capacities: Int32Array.from(columns, ({ capacity }) => capacity),
  };
}
