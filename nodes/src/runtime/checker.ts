import type { FlowNode } from "@loopwire/flow";
import { type Fault, faultOf } from "../protocol.ts";
import { published } from "./published.ts";
import { Thread } from "./thread.ts";

/** In ms. The thread ends this long after the last request, whether it is idle or stuck. */
const LIFETIME = 30_000;

/** Finds mistakes in flows that are not deployed yet, off the main thread. */
export class Checker {
  #thread: Thread | undefined;
  #timer: NodeJS.Timeout | undefined;

  check(nodes: FlowNode[]): Promise<Fault | null> {
    const thread = (this.#thread = this.#thread && !this.#thread.hasEnded ? this.#thread : new Thread());
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => thread.end(new Error("the model took too long to check.")), LIFETIME).unref();
    return thread.call("check", nodes, [...published.modules]).then(() => null, faultOf);
  }
}
