// While a real drive is deployed, its state and the emergency stop lie over the header, above every dialog.
import { button, html } from "@loopwire/report/view";
import { DRIVES_TOPIC, type DriveView } from "../protocol.ts";
import { modelPath, notify, notifyOf, request } from "./api.ts";
import { ExposureNotice } from "./exposure-notice.ts";
import { whileEnabled } from "./lifetime.ts";
import { RED } from "./red.ts";

const HINTS: Partial<Record<DriveView["state"], string>> = {
  disarmed: "Connected. Nothing moves until you arm it.",
  arming: "Measuring the link…",
};

/** One button clears, disarms and arms. For this long after it changes or is clicked, in ms, a click can only disarm. */
const SECOND_CLICK = 700;

export function addSafetyBar(): void {
  let views: readonly DriveView[] = [];
  let shown: DriveView | undefined;
  let offered = { what: "", at: 0 };
  const post = (path: string): void => void request(path, {}).catch(notifyOf);

  const notice = new ExposureNotice();
  const title = html("strong", {});
  const detail = html("span", { class: "loopwire-safety-detail" });
  const action = button({ class: "loopwire-safety-action" }, () => {
    const { tab, state } = shown!;
    const isRepeat = performance.now() - offered.at < SECOND_CLICK;
    offered.at = performance.now();
    if (isRepeat && (state === "disarmed" || state === "faulted")) return;
    if (state === "disarmed" && RED.nodes.dirty()) return notify("Deploy first, so that what runs is what you see.");
    post(modelPath(tab, state === "faulted" ? "/clear" : state === "disarmed" ? "/arm" : "/pause"));
  });
  const stop = button(
    { class: "loopwire-safety-stop", "aria-label": "Emergency stop" },
    () => post("emergency-stop"),
    "STOP",
  );
  const bar = html(
    "div",
    { class: "loopwire-safety" },
    html("div", { class: "loopwire-safety-text", role: "status" }, title, detail),
    notice.badge,
    action,
    stop,
  );

  function show(): void {
    const isLive = ({ state }: DriveView): boolean => state === "armed" || state === "arming";
    const active = views.find(({ tab }) => tab === RED.workspaces.active());
    shown = active && isLive(active) ? active : (views.find(isLive) ?? active ?? views[0]);
    bar.hidden = !shown;
    notice.update(shown?.exposure);
    // Node-RED 5 has its tabs in the header. In Node-RED 4 the notifications start there, and the bar would cover them.
    const isLow = document.querySelector("#red-ui-header .red-ui-tabs") !== null;
    bar.classList.toggle("loopwire-safety-low", isLow);
    document.getElementById("red-ui-notifications")?.classList.toggle("loopwire-below-safety", !bar.hidden && !isLow);
    if (!shown) return;
    const { tab, state, text } = shown;
    if (offered.what !== tab + state) offered = { what: tab + state, at: performance.now() };
    bar.dataset.state = state;
    title.textContent = `${RED.nodes.workspace(tab)?.label ?? "Drive"}: ${state}`;
    detail.textContent = detail.title = text || (HINTS[state] ?? "");
    action.textContent = state === "faulted" ? "Clear fault" : isLive(shown) ? "Disarm" : "Arm and run";
    action.disabled = state === "disconnected" || state === "stopping";
  }
  RED.comms.subscribe(DRIVES_TOPIC, (_, latest) => {
    views = latest as DriveView[];
    show();
  });
  for (const event of ["workspace:change", "flows:loaded"]) RED.events.on(event, show);
  show();
  whileEnabled(
    () => document.body.append(bar),
    () => bar.remove(),
  );
}
