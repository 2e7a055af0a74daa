import type { Instance } from "../instance.ts";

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
  readonly predecessors: Instance["predecessors"];
  readonly successors: Instance["successors"];
  readonly order: readonly number[];
  readonly directions: readonly [forward: Direction, backward: Direction];
}

const LARGEST_AMOUNT = 2 ** 30 - 1;
/** Powers of ten, also times what makes thirds, minutes and sevenths whole. */
const SCALES = [1, 10, 100, 1e3, 1e4, 1e5, 1e6].flatMap((power) => [power, 3 * power, 21 * power]).sort((a, b) => a - b);

const scaleFor = (values: readonly number[], limit: number): number | undefined =>
  SCALES.find((scale) => scale <= limit && values.every((value) => Math.abs(value * scale - Math.round(value * scale)) <= 4e-16 * value * scale));

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));

export function projectOf(instance: Instance): Project {
  const { jobCount, predecessors, successors, order } = instance;
  const times = [...instance.durations, ...instance.earliest];
  const scale = scaleFor(times, Number.MAX_SAFE_INTEGER / times.reduce((a, b) => a + b, 1));
  const inTicks = (time: number): number => (scale ? Math.round(time * scale) : time);
  const [durations, earliest] = [instance.durations.map(inTicks), instance.earliest.map(inTicks)];
  const deadlines = instance.deadlines.map((deadline) => deadline * (scale ?? 1) * (1 + 1e-12));

  const [heads, tails, dues] = [earliest.slice(), new Float64Array(jobCount), deadlines.slice()];
  for (const j of order) for (const i of predecessors[j]!) heads[j] = Math.max(heads[j]!, heads[i]! + durations[i]!);
  for (const j of order.toReversed()) {
    for (const k of successors[j]!) {
      tails[j] = Math.max(tails[j]!, tails[k]! + durations[k]!);
      dues[j] = Math.min(dues[j]!, dues[k]! - durations[k]!);
    }
  }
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

function scarceResources({ jobCount, resourceCount, needs, capacities }: Instance): Pick<Project, "resourceCount" | "needs" | "capacities"> {
  const columns = [...capacities].flatMap((capacity, r) => {
    const column = Array.from({ length: jobCount }, (_, j) => needs[j * resourceCount + r]!);
    if (column.reduce((a, b) => a + b, 0) <= capacity) return [];
    // Amounts with no common measure are rounded up, so that a schedule is never short of a resource.
    const scale = scaleFor([capacity, ...column], LARGEST_AMOUNT / capacity);
    const whole = (amount: number): number => (scale ? Math.round(amount * scale) : Math.ceil((amount / capacity) * LARGEST_AMOUNT));
    return { capacity: whole(capacity), column: column.map(whole) };
  });
  return {
    resourceCount: columns.length,
    needs: Int32Array.from({ length: jobCount * columns.length }, (_, k) => columns[k % columns.length]!.column[Math.floor(k / columns.length)]!),
    capacities: Int32Array.from(columns, ({ capacity }) => capacity),
  };
}
