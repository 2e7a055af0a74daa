// Keeps the editor's node types in step with the modules that provide them: loopwire, and those with the user's own blocks.
import { type BlockDescription, TYPE_PREFIX } from "@loopwire/flow";
import { faultOf } from "../protocol.ts";
import { notify, requestNow } from "./api.ts";
import { kinds } from "./kinds.ts";
import { isEnabled, ownSet } from "./lifetime.ts";
import { type NodeSet, RED } from "./red.ts";
import { register, removeTags } from "./register.ts";

/** The user's types that are in the palette. `kinds` also keeps removed ones, whose nodes may still be on the canvas. */
const published = new Set<string>();

/** A visitor who may not read these still gets the built-in types. */
function fetchPublished(): BlockDescription[] {
  try {
    return requestNow("blocks");
  } catch (error) {
    notify(`Your own loopwire blocks cannot be listed: ${faultOf(error).message}`);
    return [];
  }
}

const hasSet = (type: string): boolean => RED.nodes.registry.getNodeSetForType(type) !== undefined;

/** The editor registers a type under the last set that listed it when the set was added, and refuses one that none did. */
function addAgain(set: NodeSet): void {
  RED.nodes.removeNodeSet(set.id);
  RED.nodes.addNodeSet(set);
}

function registerPublished(descriptions: readonly BlockDescription[]): void {
  for (const description of descriptions) {
    const { type } = description;
    if (published.has(type) || !hasSet(type)) continue;
    published.add(type);
    kinds.set(type, description);
    register(description);
  }
}

const isNew = (type: string): boolean =>
  type.startsWith(TYPE_PREFIX) && !published.has(type) && !kinds.get(type)?.definition;

function followOtherModules(): void {
  const catchUp = ({ types }: NodeSet): void =>
    queueMicrotask(() => isEnabled() && types.some(isNew) && registerPublished(fetchPublished()));
  RED.events.on("registry:node-set-added", catchUp);
  RED.events.on("registry:node-set-enabled", ({ id }: NodeSet) => {
    // Modules may have been installed while loopwire was disabled.
    if (id === ownSet.id) queueMicrotask(() => registerPublished(fetchPublished()));
  });
  RED.events.on("registry:node-set-removed", ({ types, added }: NodeSet) => {
    for (const type of added ? types : []) {
      published.delete(type);
      if (kinds.has(type)) removeTags(type);
    }
  });
  // A module that was disabled when the page loaded causes no event of the registry, and may have had no types then.
  RED.comms.subscribe("notification/node/enabled", (_, data) => {
    const set = data as NodeSet;
    if (set.types.some(isNew) && !RED.nodes.getNodeSet(set.id)?.added) addAgain(set);
  });
}

/**
 * Makes loopwire's set the owner of its types, though a second copy lists them too, and of those from `loopwireBlocks`.
 * Returns a function that registers the built-in types, given their icons, and then the user's.
 */
export function claimTypes(): (icons: ReadonlyMap<string, string>) => void {
  const descriptions = fetchPublished();
  const unlisted = descriptions.map(({ type }) => type).filter((type) => !hasSet(type));
  addAgain({ ...ownSet, types: [...ownSet.types, ...unlisted] });
  return (icons) => {
    for (const [type, icon] of icons) register(kinds.get(type)!, icon);
    // They must be known before the flows are loaded, or they would show as unknown.
    registerPublished(descriptions);
    followOtherModules();
  };
}
