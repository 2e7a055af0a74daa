/** A set of jobs, one bit each. */
export type Bits = Int32Array;

export const noBits = (count: number): Bits => new Int32Array((count + 31) >> 5);

export const has = (bits: Bits, j: number): boolean => (bits[j >> 5]! & (1 << j)) !== 0;

export function include(bits: Bits, j: number): void {
  bits[j >> 5]! |= 1 << j;
}

export function exclude(bits: Bits, j: number): void {
  bits[j >> 5]! &= ~(1 << j);
}

export function includeAll(bits: Bits, others: Bits): void {
  for (let w = 0; w < bits.length; w++) bits[w]! |= others[w]!;
}

export function excludeAll(bits: Bits, others: Bits): void {
  for (let w = 0; w < bits.length; w++) bits[w]! &= ~others[w]!;
}

export function keepOnly(bits: Bits, others: Bits): void {
  for (let w = 0; w < bits.length; w++) bits[w]! &= others[w]!;
}

/** The member with the highest score, or -1 if there is none. */
export function bestOf(bits: Bits, scores: Float64Array): number {
  let best = -1;
  let highest = -Infinity;
  for (let w = 0; w < bits.length; w++) {
    for (let rest = bits[w]!; rest !== 0; rest &= rest - 1) {
      const j = 32 * w + 31 - Math.clz32(rest & -rest);
      if (scores[j]! > highest) highest = scores[(best = j)]!;
    }
  }
  return best;
}
