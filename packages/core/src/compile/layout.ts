import type { Variable } from "../graph/expr.ts";

/** Gives each variable its index in the one array that is a run's context. */
export class Layout {
  readonly #slots = new Map<Variable, number>();
  readonly #base: Layout | undefined;
  #size: number;

  /** It begins with the whole of `base`, which must not grow afterwards. */
  constructor(base?: Layout) {
    this.#base = base;
    this.#size = base?.size ?? 0;
  }

  get size(): number {
    return this.#size;
  }

  slotOf(leaf: Variable): number {
    const slot = this.#find(leaf) ?? this.#size;
    if (slot === this.#size) this.#slots.set(leaf, this.#size++);
    return slot;
  }

  /** Puts new variables side by side, and returns the index of the first. */
  place(leaves: readonly Variable[]): number {
    const first = this.#size;
    for (const leaf of leaves) this.slotOf(leaf);
    return first;
  }

  /** Sets aside unnamed room, and returns its first index. */
  reserve(length: number): number {
    return (this.#size += length) - length;
  }

  #find(leaf: Variable): number | undefined {
    return (this.#base && this.#base.#find(leaf)) ?? this.#slots.get(leaf);
  }
}
