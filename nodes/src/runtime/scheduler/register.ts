import { playedSchedulers, SCHEDULER_TYPE } from "@loopwire/flow";
import type { NodeRed } from "../node-red.ts";
import { onDeploy } from "../on-deploy.ts";
import { Scheduler } from "./scheduler.ts";

/** Returns the scheduler nodes that are running, by id. */
export function registerScheduler(RED: NodeRed): ReadonlyMap<string, Scheduler> {
  const running = new Map<string, Scheduler>();
  RED.nodes.registerType(SCHEDULER_TYPE, function (config) {
    RED.nodes.createNode(this, config);
    const scheduler = new Scheduler(this, config);
    running.set(this.id, scheduler);
    this.on("input", (message, _, done) => scheduler.receive(message, done));
    this.on("close", () => {
      running.delete(this.id);
      scheduler.close();
    });
  });

  onDeploy(RED, (flows) => {
    if (running.size === 0) return;
    const played = playedSchedulers(flows);
    for (const [id, scheduler] of running) scheduler.deployed(played.has(id));
  });
  return running;
}
