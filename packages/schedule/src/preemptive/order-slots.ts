import type { Effort, Pausing } from "../effort.ts";

/** A set with its time and its phase, on the way to a timetable. */
export interface Slot {
  readonly jobs: Set<number>;
  readonly phase: number;
  time: number;
}

/**
 * Reorders the slots within each phase, so that neighbors have many jobs in common: each one is an interruption
 * saved. This is a travelling salesman's path, begun by nearest neighbors and improved by reversing stretches.
 */
export function* orderSlots(slots: readonly Slot[], isFirst: boolean, effort: Effort): Pausing<Slot[]> {
  const count = slots.length;
  // Index `count` stands for the nothing beyond either end.
  const common = Array.from({ length: count + 1 }, () => new Uint16Array(count + 1));
  const holders = new Map<number, number[]>();
  slots.forEach(({ jobs }, s) => {
    for (const job of jobs) {
      const others = holders.get(job) ?? [];
      for (const t of others) common[t]![s] = ++common[s]![t]!;
      others.push(s);
      holders.set(job, others);
    }
  });
  const path = Int32Array.from([count, ...slots.keys(), count]);
  const phases = [NaN, ...slots.map(({ phase }) => phase), NaN];

  for (let a = 1; isFirst && a < count; a++) {
    const last = common[path[a - 1]!]!;
    for (let b = a + 1; phases[b] === phases[a]; b++)
      if (last[path[b]!]! > last[path[a]!]!) [path[a], path[b]] = [path[b]!, path[a]!];
  }
  const reverseWhereBetter = (): boolean => {
    let hasGained = false;
    for (let a = 1; a < count; a++) {
      for (let b = a + 1; phases[b] === phases[a]; b++) {
        const before = common[path[a - 1]!]!;
        const after = common[path[b + 1]!]!;
        if (before[path[b]!]! + after[path[a]!]! <= before[path[a]!]! + after[path[b]!]!) continue;
        path.subarray(a, b + 1).reverse();
        hasGained = true;
      }
    }
    effort.spent += 2 * count * count;
    return hasGained;
  };
  do yield {};
  while (reverseWhereBetter());
  return Array.from(path.subarray(1, -1), (s) => slots[s]!);
}
