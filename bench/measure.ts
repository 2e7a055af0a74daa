export interface Timing {
  readonly seconds: number;
  /** What was computed, so that the two sides can be seen to do the same work. */
  readonly answer: number;
}

export interface Contest {
  readonly ours: () => Promise<Timing>;
  readonly baseline: () => Timing | Promise<Timing>;
  /** The most that our time may be, over the baseline's. */
  readonly limit: number;
  /** By how much the answers may differ. */
  readonly tolerance?: number;
  readonly rounds?: number;
}

export const quantile = (values: readonly number[], share: number): number =>
  values.toSorted((a, b) => a - b)[Math.min(Math.floor(share * values.length), values.length - 1)]!;

export const median = (values: readonly number[]): number => quantile(values, 0.5);

const shown = (value: number): string => String(Number(value.toPrecision(3)));

export function duration(seconds: number): string {
  const thousands = Math.min(Math.max(Math.ceil(-Math.log10(seconds) / 3), 0), 3);
  return `${shown(seconds * 1000 ** thousands)} ${["s", "ms", "µs", "ns"][thousands]}`;
}

/** Prints a finding, and returns whether it meets its target. */
export function verdict(text: string, isMet: boolean): boolean {
  console.log(`${text}${isMet ? "" : "  MISSED"}`);
  return isMet;
}

/** Times the two sides in turn, prints the ratio of their medians, and returns whether it is within the limit. */
export async function compare(
  title: string,
  { ours, baseline, limit, tolerance = 1e-8, rounds = 7 }: Contest,
): Promise<boolean> {
  const pairs: [Timing, Timing][] = [];
  for (let round = 0; round < rounds; round++) pairs.push([await ours(), await baseline()]);
  for (const [a, b] of pairs) {
    if (!(Math.abs(a.answer - b.answer) < tolerance)) throw new Error(`${title}: ${a.answer} is not ${b.answer}.`);
  }
  const [our, their] = [median(pairs.map(([a]) => a.seconds)), median(pairs.map(([, b]) => b.seconds))];
  const text = `${title}: ${duration(our)} against ${duration(their)}, ratio ${shown(our / their)} (limit ${shown(limit)})`;
  return verdict(text, our / their <= limit);
}
