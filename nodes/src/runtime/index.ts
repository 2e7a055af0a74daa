import {
  blocksIn,
  describeLibrary,
  DRIVE_LINK_TYPE,
  INPUT_TYPE,
  RUN_TYPE,
  SCHEDULER_TYPE,
  TYPE_PREFIX,
} from "@loopwire/flow";
import { faultOf } from "../protocol.ts";
import { takeReading } from "./drives/message-board.ts";
import { liveNodes } from "./live-nodes.ts";
import type { NodeRed, RuntimeNode } from "./node-red.ts";
import { published, urlOf } from "./published.ts";
import { controlOf, metered, type Receiver } from "./receivers.ts";
import { addRoutes } from "./routes.ts";
import { registerScheduler } from "./scheduler/register.ts";
import { Sessions } from "./sessions.ts";

/** A block's node does no work. It is there to show a status, to raise an error, and to send what a model gives it. */
function registerNode(
  RED: NodeRed,
  type: string,
  receiverOf?: (node: RuntimeNode) => Receiver,
  options?: object,
): void {
  RED.nodes.registerType(
    type,
    function (config) {
      RED.nodes.createNode(this, config);
      liveNodes.set(this.id, this);
      this.on("close", () => void liveNodes.delete(this.id));
      const receive = receiverOf?.(this);
      if (!receive) return;
      this.on("input", ({ payload }, _, done) => {
        (async () => receive(payload))().then(
          () => done(),
          (error: unknown) => done(faultOf(error).message),
        );
      });
    },
    options,
  );
}

/** Registers the built-in nodes. It starts nothing: a model runs only once one is deployed. */
export async function registerLoopwire(
  RED: NodeRed & { readonly settings: { readonly loopwireBlocks?: string[]; readonly loopwireLazyStart?: boolean } },
): Promise<void> {
  const sessions = new Sessions(RED, RED.settings.loopwireLazyStart === true);
  addRoutes(RED, sessions, registerScheduler(RED));

  const control = (node: RuntimeNode): Receiver => controlOf(node, sessions);
  const hold = (node: RuntimeNode): Receiver =>
    metered(node, (payload) => sessions.get(node.z).inlet(node.id)?.receive(payload));
  const link = (node: RuntimeNode): Receiver => metered(node, (payload) => takeReading(node, payload));
  const editorSettings = { settings: { loopwireRunShowScope: { value: false, exportable: true } } };

  for (const { type } of describeLibrary()) {
    if (type === RUN_TYPE) registerNode(RED, type, control, editorSettings);
    else if (type === DRIVE_LINK_TYPE) registerNode(RED, type, link);
    else if (type !== SCHEDULER_TYPE) registerNode(RED, type, type === INPUT_TYPE ? hold : undefined);
  }
  for (const module of RED.settings.loopwireBlocks ?? []) await publishBlocks(RED, module);
}

/**
 * Makes a node of each block that a module exports. `RED` is what Node-RED passes to your own module of nodes.
 * The blocks are given by a path or a URL, because the threads that run the models import them too.
 */
export async function publishBlocks(RED: object, module: string | URL): Promise<void> {
  const url = urlOf(module);
  for (const { definition } of blocksIn(await import(url))) {
    registerNode(RED as NodeRed, TYPE_PREFIX + definition.name);
    published.definitions.set(definition.name, definition);
  }
  published.modules.add(url);
}
