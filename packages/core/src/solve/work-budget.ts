/** The longest that a burst goes on, in ms, if the cost of its work cannot be counted. */
const LONGEST_BURST = 50;

/**
 * How much work a run may do before it gives way, so that it can be stopped. The unit is about one arithmetic operation.
 * Where the work pauses never changes its result.
 */
export class WorkBudget {
  left = Infinity;
  /** The model calls routines of unknown cost: algebraic loops, or users' functions. */
  readonly isTimed: boolean;
  #deadline = NaN;

  constructor(isTimed = false) {
    this.isTimed = isTimed;
  }

  /** With `Infinity`, nothing pauses. */
  reset(amount: number): void {
    this.left = amount;
    this.#deadline = NaN;
  }

  /** Reads the clock, if it is timed. The first reading after a reset starts it. */
  isLate(): boolean {
    if (!this.isTimed || this.left === Infinity) return false;
    const now = performance.now();
    if (Number.isNaN(this.#deadline)) this.#deadline = now + LONGEST_BURST;
    return now > this.#deadline;
  }
}

/** Work that is done once, in pieces. The generator yields the cost of each piece. */
export class Resumable<T extends object> {
  readonly #pieces: Generator<number, T>;
  #result: T | undefined;
  #failure: unknown;

  constructor(pieces: Generator<number, T>) {
    this.#pieces = pieces;
  }

  /** Nothing if the budget runs out first. The next call goes on from there. */
  within(budget: WorkBudget): T | undefined {
    if (this.#failure) throw this.#failure;
    try {
      while (!this.#result && budget.left > 0) {
        const { done, value } = this.#pieces.next();
        if (done) this.#result = value;
        else budget.left -= value;
      }
    } catch (error) {
      throw (this.#failure = error);
    }
    return this.#result;
  }

  get result(): T {
    return this.#result ?? this.within(new WorkBudget())!;
  }
}
