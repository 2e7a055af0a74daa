import { Thread } from "./thread.ts";

/** In ms. The thread ends this long after it was last asked for, whether it is idle or stuck. */
const LIFETIME = 30_000;

/** A thread for the editor's checks and analyses, so that they stall neither Node-RED nor a running model. */
export class SpareThread {
  #thread: Thread | undefined;
  #timer: NodeJS.Timeout | undefined;

  get(): Thread {
    const thread = (this.#thread = this.#thread && !this.#thread.hasEnded ? this.#thread : new Thread());
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => thread.end(new Error("the model took too long to examine.")), LIFETIME).unref();
    return thread;
  }

  end(): void {
    clearTimeout(this.#timer);
    this.#thread?.end();
  }
}
