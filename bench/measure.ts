export interface Timing {
  readonly seconds: number;
  /** What was computed, so that the two sides can be seen to do the same work. */
  readonly answer: number;
}

const ROUNDS = 7;

const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1]!;

/** Times the two sides in turn, prints the ratio of their medians, and returns whether it is within `limit`. */
export async function compare(
  title: string,
  { ours, baseline, limit }: { ours: () => Promise<Timing>; baseline: () => Timing | Promise<Timing>; limit: number },
): Promise<boolean> {
  const pairs: [Timing, Timing][] = [];
  for (let round = 0; round < ROUNDS; round++) pairs.push([await ours(), await baseline()]);
  for (const [a, b] of pairs) {
    if (!(Math.abs(a.answer - b.answer) < 1e-8)) throw new Error(`${title}: ${a.answer} is not ${b.answer}.`);
  }
  const [our, their] = [median(pairs.map(([a]) => a.seconds)), median(pairs.map(([, b]) => b.seconds))];
  const ratio = our / their;
  console.log(
    `${title}: ${our.toFixed(3)} s against ${their.toFixed(3)} s, ratio ${ratio.toFixed(2)} (limit ${limit})`,
  );
  return ratio <= limit;
}
