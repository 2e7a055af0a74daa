import type { FlowNode } from "@loopwire/flow";
import { faultOf } from "../protocol.ts";
import type { NodeRed } from "./node-red.ts";

/**
 * Gives `take` the flows whenever they have started, which a deploy that only rewires tells no node.
 * An exception here would end Node-RED, and again at each start. So flows that cannot be taken count as none.
 */
export function onDeploy({ events, log }: NodeRed, take: (flows: readonly FlowNode[]) => void): void {
  events.on("flows:started", ({ config }: { config: { flows: FlowNode[] } }) => {
    try {
      take(config.flows);
    } catch (error) {
      log.error(`loopwire cannot read the flows: ${faultOf(error).message}`);
      take([]);
    }
  });
}
