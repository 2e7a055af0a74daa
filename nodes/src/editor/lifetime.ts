// Node-RED runs this script again at each install, and undoes nothing but the palette when a module is disabled or removed.
import type { Editor, Host, NodeSet } from "./red.ts";

const { RED: host } = globalThis as unknown as { RED: Host };

/** The module is installed under one of two names. */
export const ownSet: NodeSet = host.nodes.getNodeSet(host._loadingModule!)!;

const remover = new AbortController();

/** Aborted when the module is removed. */
export const removal: AbortSignal = remover.signal;

const switches: (readonly [on: () => void, off: () => void])[] = [];
let enabled = true;

export const isEnabled = (): boolean => enabled;

export const onRemoval = (undo: () => void): void => removal.addEventListener("abort", undo);

/** Calls `on` now and whenever the module is enabled again, and `off` whenever it is disabled or removed. */
export function whileEnabled(on: () => void, off: () => void): void {
  switches.push([on, off]);
  on();
}

function setEnabled(next: boolean): void {
  if (next === enabled) return;
  enabled = next;
  for (const [on, off] of switches) (next ? on : off)();
}

function listen<T>(event: string, handler: (subject: T) => void): void {
  host.events.on(event, handler);
  onRemoval(() => host.events.off(event, handler));
}

export function followPalette(): void {
  const on = (change: string, act: () => void): void =>
    listen(`registry:node-set-${change}`, ({ id }: NodeSet) => void (id === ownSet.id && act()));
  on("enabled", () => setEnabled(true));
  on("disabled", () => setEnabled(false));
  on("removed", () => (setEnabled(false), remover.abort()));
}

/** Listeners and hooks last until a removal, because nodes that are not deployed yet may stay on the canvas of a disabled module. */
export function trackedEditor(): Editor {
  const tracked: Pick<Editor, "events" | "hooks" | "comms" | "sidebar"> = {
    events: { on: listen },
    hooks: {
      add(hook, handler) {
        host.hooks.add(hook, handler);
        onRemoval(() => host.hooks.remove(hook));
      },
    },
    comms: {
      subscribe(topic, take) {
        host.comms.subscribe(topic, take);
        onRemoval(() => host.comms.unsubscribe(topic, take));
      },
    },
    sidebar: {
      show: (id) => host.sidebar.show(id),
      addTab: (tab) =>
        whileEnabled(
          () => host.sidebar.addTab({ ...tab }),
          () => {
            // Node-RED 5 would leave an empty pane with the tab's title.
            if (tab.content.offsetParent) host.sidebar.show("info");
            host.sidebar.removeTab(tab.id);
          },
        ),
    },
  };
  return Object.setPrototypeOf(tracked, host) as Editor;
}
