import { call, type Expr, op, type Primitive } from "./expr.ts";

/** A list of numbers that the graph can look into. */
export interface Table {
  /** The entry at a whole index, from 0. An index beyond either end gives that end. */
  at(index: Expr): Expr;
  /** For entries that rise: the index of the last one that is not above `x`, or −1. */
  indexOf(x: Expr): Expr;
}

export function table(values: ArrayLike<number>): Table {
  const entries = Float64Array.from(values);
  const last = entries.length - 1;
  const reader = (
    kind: "entry" | "nearest" | "mark",
    read: (argument: number) => number,
    markAt?: Primitive["markAt"],
  ): ((argument: Expr) => Expr) => {
    const run = (memory: Float64Array, at: number): void => void (memory[at + 1] = read(memory[at]!));
    const primitive: Primitive = { resultCount: 1, form: { kind, entries }, run, markAt };
    return (argument) => call(primitive, [argument])[0]!;
  };

  const at = reader("entry", (index) => entries[Math.min(Math.max(index, 0), last)] ?? NaN);
  const nearest = reader(
    "nearest",
    (x) => {
      let [low, high] = [0, last];
      while (low < high) {
        const middle = (low + high) >> 1;
        if (x - entries[middle]! < entries[middle + 1]! - x) high = middle;
        else low = middle + 1;
      }
      return low;
    },
    reader("mark", (index) => entries[index] ?? (index < 0 ? -Number.MAX_VALUE : Number.MAX_VALUE)),
  );
  return {
    at,
    // Written with one comparison, at the nearest entry, so that the solver finds that switch as it does any other.
    indexOf(x) {
      const index = nearest(x);
      return op("subtract", index, op("less", x, at(index)));
    },
  };
}
