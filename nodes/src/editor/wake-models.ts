import { modelPath, request } from "./api.ts";
import { RED } from "./red.ts";

/** A model may be waiting to be asked for. Its nodes show statuses and displays, so it must start even with no sidebar open. */
export function wakeModelsInView(): void {
  RED.events.on("workspace:change", () => {
    const tab = RED.nodes.workspace(RED.workspaces.active());
    if (tab) request(modelPath(tab.id, "?brief=1")).catch(() => undefined);
  });
}
