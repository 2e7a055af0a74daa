// The least and the greatest of some columns, over runs, in each stretch of time. No order of merging can change it.
import * as z from "zod";

const edge = z.array(z.number().nullable());

/** One for each column. Stretch i is centred on i / STRETCHES of the run, and is null if no row falls in it. */
export const envelopeSchema = z.array(z.object({ low: edge, high: edge }));

export type Envelope = z.infer<typeof envelopeSchema>;

const STRETCHES = 250;

/** Makes `envelope` hold `other` too, and returns whether that changed it. */
export function widen(envelope: Envelope, other: Envelope): boolean {
  let hasChanged = false;
  other.forEach((band, column) => {
    const own = (envelope[column] ??= { low: band.low.map(() => null), high: band.high.map(() => null) });
    for (const [side, sign] of [["low", -1] as const, ["high", 1] as const]) {
      const edge = own[side];
      band[side].forEach((value, i) => {
        const old = edge[i] ?? null;
        if (value === null || (old !== null && sign * value <= sign * old)) return;
        edge[i] = value;
        hasChanged = true;
      });
    }
  });
  return hasChanged;
}

/** The envelope of one run. A column that this run's model lacks has no index. */
export class Tracer {
  readonly envelope: Envelope;

  constructor(
    private readonly columns: readonly (number | undefined)[],
    private readonly stop: number,
  ) {
    const empty = (): null[] => new Array<null>(STRETCHES + 1).fill(null);
    this.envelope = columns.map(() => ({ low: empty(), high: empty() }));
  }

  see(t: number, row: Float64Array): void {
    const i = t > 0 ? Math.round((STRETCHES * t) / this.stop) : 0;
    for (let column = 0; column < this.columns.length; column++) {
      const x = row[this.columns[column] ?? -1];
      if (x === undefined || !Number.isFinite(x)) continue;
      const { low, high } = this.envelope[column]!;
      if (x < (low[i] ?? Infinity)) low[i] = x + 0;
      if (x > (high[i] ?? -Infinity)) high[i] = x + 0;
    }
  }
}
