import { RED } from "../red.ts";

/** In our own editor the scope is what the user came for, so it opens first, with room for a plot. */
export function showWide(tab: string): void {
  RED.sidebar.show(tab);
  const part = (name: string): HTMLElement | null => document.getElementById(`red-ui-${name}`);
  // Node-RED 4 has no call for this, so it is done as a drag of the separator does it. Node-RED 5 is laid out otherwise.
  if (!part("sidebar-separator") || getComputedStyle(part("workspace")!).position !== "absolute") return;
  const width = Math.round(Math.min(480, innerWidth / 3.5));
  part("sidebar")!.style.width = `${width}px`;
  for (const [name, gap] of Object.entries({ "sidebar-separator": 2, workspace: 9, "editor-stack": 10 })) {
    part(name)!.style.right = `${width + gap}px`;
  }
  dispatchEvent(new Event("resize"));
}
