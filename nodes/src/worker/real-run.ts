import type { MessagePort } from "node:worker_threads";
import { type Connection, type Rig, RunError, type Timing } from "@loopwire/core";
import type { Outgoing } from "../protocol.ts";
import type { LiveRun } from "./live-run.ts";
import { remoteDrive } from "./remote-drive.ts";

export interface RealRunEvents {
  send(message: Outgoing): unknown;
  tick(): void;
  end(state: "finished" | "stopped"): void;
  fail(error: unknown): void;
}

/** A run on armed drives. It cannot pause: whatever ends it lets go of them. */
export class RealRun {
  readonly #run: LiveRun;
  readonly #events: RealRunEvents;
  readonly #connections: readonly Connection[];
  readonly #rig: Rig;
  #hasEnded = false;

  constructor(run: LiveRun, ports: readonly MessagePort[], events: RealRunEvents) {
    [this.#run, this.#events] = [run, events];
    this.#connections = ports.map((port) => remoteDrive(port, (fault) => this.stop(fault)));
    this.#rig = run.rigWith(this.#connections);
    this.#follow().catch((error: unknown) => this.#hasEnded || events.fail(error));
  }

  get timing(): Timing {
    return this.#rig.timing;
  }

  stop(fault: string | null): void {
    if (!this.abandon()) return;
    const { time, deployment } = this.#run;
    if (fault === null) this.#events.end("stopped");
    else this.#events.fail(new RunError(fault, time, deployment.model.system.attachments[0]!.place));
  }

  /** Lets go of the drives, and returns whether it still had them. */
  abandon(): boolean {
    if (this.#hasEnded) return false;
    for (const closable of [...this.#connections, this.#rig]) void closable.close();
    return (this.#hasEnded = true);
  }

  async #follow(): Promise<void> {
    const [run, rig] = [this.#run, this.#rig];
    await rig.start();
    while (!run.isFinished) {
      const goal = Math.min(run.nextEvent, rig.next);
      await rig.reach(goal);
      await (goal < run.deployment.options.stop ? rig.actuate() : rig.until(goal));
      if (this.#hasEnded) return;
      while (!run.advance(goal, this.#events.send));
      this.#events.tick();
    }
    if (this.abandon()) this.#events.end("finished");
  }
}
