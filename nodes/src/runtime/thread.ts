import { MessagePort, Worker } from "node:worker_threads";
import { ModelError } from "@loopwire/core";
import type { FromWorker, Methods, ToWorker } from "../worker/main.ts";
import type { Report } from "../worker/runner.ts";
import { isInstallUnchanged, RESTART_NEEDED, WORKER_SCRIPT } from "./installed-files.ts";

/** A model that needs more than this fails by itself, and does not take Node-RED with it. */
export const MAX_HEAP_MB = 2048;

export interface ThreadEvents {
  /** Returns how long the model is to wait before it goes on, in ms. */
  report?(report: Report): number;
  /** It ended without being told to. */
  crash?(error: Error): void;
}

/** A worker thread whose methods can be called. It does not keep the process alive. */
export class Thread {
  readonly #worker: Worker | undefined;
  readonly #calls = new Map<number, { resolve(result: unknown): void; reject(error: Error): void }>();
  #lastId = 0;
  #ending: Error | undefined;

  constructor(events: ThreadEvents = {}) {
    if (!isInstallUnchanged()) {
      this.end(new ModelError(RESTART_NEEDED));
      queueMicrotask(() => events.crash?.(this.#ending!));
      return;
    }
    this.#worker = new Worker(WORKER_SCRIPT, { resourceLimits: { maxOldGenerationSizeMb: MAX_HEAP_MB } });
    const crash = (cause: string): void => {
      if (this.#ending) return;
      this.end(new Error(`the model's thread stopped: ${cause}`));
      events.crash?.(this.#ending!);
    };
    this.#worker.on("error", (error: Error) => crash(error.message));
    this.#worker.on("exit", (code) => crash(`exit code ${code}`));
    this.#worker.on("message", (message: FromWorker) => {
      if (this.#ending) return;
      if ("status" in message) {
        const wait = events.report?.(message);
        // Node-RED passes each message on in a later turn of the event loop. The model waits for that turn.
        if (wait) setTimeout(() => this.#post("delivered"), wait).unref();
        else setImmediate(() => this.#post("delivered"));
        return;
      }
      const { id, result, fault } = message;
      if (fault) this.#calls.get(id)!.reject(new ModelError(fault.reason, fault.place));
      else this.#calls.get(id)!.resolve(result);
      this.#calls.delete(id);
    });
    this.#worker.unref();
  }

  get hasEnded(): boolean {
    return this.#ending !== undefined;
  }

  call<M extends keyof Methods>(method: M, ...args: Parameters<Methods[M]>): Promise<Awaited<ReturnType<Methods[M]>>> {
    if (this.#ending) return Promise.reject(this.#ending);
    return new Promise((resolve, reject) => {
      try {
        this.#post({ id: ++this.#lastId, method, args });
      } catch {
        throw new ModelError("the flow is nested too deeply to be read.");
      }
      this.#calls.set(this.#lastId, { resolve, reject });
    });
  }

  end(cause = new Error("the model was stopped.")): void {
    this.#ending ??= cause;
    for (const { reject } of this.#calls.values()) reject(cause);
    this.#calls.clear();
    void this.#worker?.terminate();
  }

  #post(message: ToWorker): void {
    const ports = message === "delivered" ? [] : message.args.flat().filter((arg) => arg instanceof MessagePort);
    this.#worker!.postMessage(message, ports);
  }
}
