import { showStatus } from "./flood.ts";
import { liveNodes } from "./live-nodes.ts";
import type { NodeStatus } from "./node-red.ts";
import { vectorFrom } from "./payload.ts";

/** The value that a message-in block holds. It lasts through a deploy, until its timeout. */
export class Inlet {
  readonly #id: string;
  readonly #feed: (value: number[] | undefined) => Promise<void>;
  #width = 1;
  #timeout = 0;
  #value: number[] | undefined;
  #receivedAt = 0;
  #timer: NodeJS.Timeout | undefined;
  #status: NodeStatus = {};
  #isSending = false;
  #isUnsent = false;

  constructor(id: string, feed: (value: number[] | undefined) => Promise<void>) {
    this.#id = id;
    this.#feed = feed;
  }

  configure(width: number, timeout: number): void {
    [this.#width, this.#timeout] = [width, timeout];
    this.#watch();
  }

  /** A payload that is refused changes nothing, and does not put off the timeout. */
  receive(payload: unknown): void {
    this.#value = vectorFrom(payload, this.#width);
    this.#receivedAt = performance.now();
    this.#watch();
    this.repeat();
  }

  /** Sends the value to the model. While it is busy, only the latest waits, so no burst of messages piles up. */
  repeat(): void {
    this.#isUnsent = this.#isSending;
    if (this.#isSending) return;
    this.#isSending = true;
    if (this.#value) this.#setStatus({ fill: "green", shape: "dot", text: "receiving" });
    const sent = (): void => {
      this.#isSending = false;
      if (this.#isUnsent) this.repeat();
    };
    this.#feed(this.#value).then(sent, sent);
  }

  show(): void {
    showStatus(liveNodes.get(this.#id), this.#status);
  }

  end(): void {
    clearTimeout(this.#timer);
    this.#value = undefined;
    this.repeat();
  }

  #watch(): void {
    clearTimeout(this.#timer);
    if (this.#timeout === 0 || !this.#value) return;
    const expire = (): void => {
      this.#value = undefined;
      this.#setStatus({ fill: "yellow", shape: "ring", text: "timed out: using the fallback" });
      this.repeat();
    };
    this.#timer = setTimeout(expire, Math.max(0, this.#receivedAt + 1000 * this.#timeout - performance.now())).unref();
  }

  #setStatus(status: NodeStatus): void {
    this.#status = status;
    this.show();
  }
}
