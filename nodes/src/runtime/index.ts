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
import { noteInstalledFiles } from "./installed-files.ts";
import { liveNodes } from "./live-nodes.ts";
import type { HostApi, NodeRed, RuntimeNode } from "./node-red.ts";
import { NodeSet } from "./node-set.ts";
import { freshUrlOf, setPublished } from "./published.ts";
import { controlOf, metered, type Receiver } from "./receivers.ts";
import { addRoutes } from "./routes.ts";
import { registerScheduler } from "./scheduler/register.ts";
import { Sessions } from "./sessions.ts";
import { SpareThread } from "./spare-thread.ts";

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
export async function registerLoopwire(host: HostApi): Promise<void> {
  const set = new NodeSet(host);
  const RED = set.api;
  // This throws if another copy of loopwire is loaded, so it comes before anything that would have to be undone.
  const schedulers = registerScheduler(RED);
  noteInstalledFiles();
  const sessions = new Sessions(RED, RED.settings.loopwireLazyStart === true);
  const spare = new SpareThread();
  addRoutes(RED, sessions, schedulers, spare);
  set.onChange((isEnabled) => {
    if (isEnabled) return;
    sessions.endAll();
    spare.end();
  });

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
  // If this failed the whole module, Node-RED would stop every flow that has a built-in block.
  for (const module of RED.settings.loopwireBlocks ?? [])
    await publishIn(set, module).catch((error: unknown) =>
      RED.log.error(`loopwireBlocks: ${module}: ${faultOf(error).message}`),
    );
}

async function publishIn(set: NodeSet, module: string | URL): Promise<void> {
  const url = freshUrlOf(module);
  const definitions = blocksIn(await import(url)).map(({ definition }) => definition);
  for (const { name } of definitions) registerNode(set.api, TYPE_PREFIX + name);
  setPublished(url, definitions, true);
  set.onChange((isEnabled) => setPublished(url, definitions, isEnabled));
}

/**
 * Makes a node of each block that a module exports. `RED` is what Node-RED passes to your own module of nodes.
 * The blocks are given by a path or a URL, because the threads that run the models import them too.
 */
export async function publishBlocks(RED: object, module: string | URL): Promise<void> {
  await publishIn(new NodeSet(RED as HostApi), module);
}
