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
  // Each kind has a `run` of its own. One that they shared would box every number that passed through it.
  const reader = (
    kind: "entry" | "nearest" | "mark",
    run: Primitive["run"],
    markAt?: Primitive["markAt"],
  ): ((argument: Expr) => Expr) => {
    const primitive: Primitive = { resultCount: 1, form: { kind, entries }, run, markAt };
    return (argument) => call(primitive, [argument])[0]!;
  };

  const at = reader("entry", (memory, slot) => {
    const asked = memory[slot]!;
    const index = asked < 0 ? 0 : asked > last ? last : asked;
    memory[slot + 1] = last >= 0 && index === (index | 0) ? entries[index | 0]! : NaN;
  });
  const nearest = reader(
    "nearest",
    (memory, slot) => {
      const x = memory[slot]!;
      let low = 0;
      for (let high = last; low < high;) {
        const middle = (low + high) >> 1;
        if (x - entries[middle]! < entries[middle + 1]! - x) high = middle;
        else low = middle + 1;
      }
      memory[slot + 1] = low;
    },
    reader("mark", (memory, slot) => {
      const index = memory[slot]!;
      const isInside = index >= 0 && index <= last && index === (index | 0);
      memory[slot + 1] = isInside ? entries[index | 0]! : index < 0 ? -Number.MAX_VALUE : Number.MAX_VALUE;
    }),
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
