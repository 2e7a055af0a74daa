/** Answers to requests this far back are no longer waited for. */
const MOST_PENDING = 64;

/** Numbered requests that wait for their answers. An answer counts once, and only for the request of its number. */
export class Requests<Answer> {
  readonly #pending = new Map<number, { resolve(answer: Answer): void; reject(error: Error): void }>();
  // Not from 0, so that what is left on the link from an earlier run matches nothing.
  #sequence = Math.floor(Math.random() * 2 ** 15);
  #failure: Error | undefined;

  get isWaiting(): boolean {
    return this.#pending.size > 0;
  }

  /** `send` is called at once, with a number of 16 bits. */
  ask(send: (sequence: number) => void): Promise<Answer> {
    return new Promise((resolve, reject) => {
      if (this.#failure) throw this.#failure;
      const sequence = (this.#sequence = (this.#sequence + 1) & 0xffff);
      this.#pending.set(sequence, { resolve, reject }).delete((sequence - MOST_PENDING) & 0xffff);
      send(sequence);
    });
  }

  /** Earlier requests are given up, so that an answer never comes after a newer one, unless this one `mayOvertake`. */
  answer(sequence: number, answerOf: () => Answer, mayOvertake = false): void {
    const request = this.#pending.get(sequence);
    if (!request) return;
    if (mayOvertake) this.#pending.delete(sequence);
    else for (const earlier of this.#pending.keys()) if (this.#pending.delete(earlier) && earlier === sequence) break;
    request.resolve(answerOf());
  }

  fail(error: Error): void {
    this.#failure ??= error;
    for (const { reject } of this.#pending.values()) reject(error);
    this.#pending.clear();
  }
}

/** For an answer that is not to count. */
export const never = <T>(): Promise<T> => new Promise(() => undefined);
