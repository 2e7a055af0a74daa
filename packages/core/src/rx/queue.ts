/** First in, first out. An array's `shift` is slow on a long one, and gives up the memory of an empty one. */
export class Queue<T> {
  #items: (T | undefined)[] = [];
  #head = 0;
  #tail = 0;

  get length(): number {
    return this.#tail - this.#head;
  }

  get first(): T {
    return this.#items[this.#head]!;
  }

  push(item: T): void {
    this.#items[this.#tail++] = item;
  }

  drop(): void {
    this.#items[this.#head++] = undefined;
    if (this.#head < this.length) return;
    for (let i = this.#head; i < this.#tail; i++)
      [this.#items[i - this.#head], this.#items[i]] = [this.#items[i], undefined];
    this.#tail -= this.#head;
    this.#head = 0;
  }
}
