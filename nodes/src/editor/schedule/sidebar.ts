import { html } from "@loopwire/report/view";
import { faultOf, type SchedulerView } from "../../protocol.ts";
import { request } from "../api.ts";
import { removal } from "../lifetime.ts";
import { type EditorNode, RED } from "../red.ts";

const ID = "loopwire-schedule";

export const showScheduleSidebar = (): void => RED.sidebar.show(ID);

/** In ms between two looks, while the sidebar is in view. */
const POLL = 400;

/** Shows the chart of a deployed scheduler on the tab in view. */
export function addScheduleSidebar(): void {
  const picker = html("select", { "aria-label": "Scheduler", hidden: "" });
  const state = html("p", { role: "status" });
  const chart = html("iframe", { sandbox: "", title: "Gantt chart" });
  const bar = html("div", { class: "loopwire-questions" }, picker, state);
  const content = html("div", { class: "loopwire-analysis loopwire-schedule" }, bar, chart);
  let [listed, drawn] = ["", ""];

  function say(text: string, isWrong: boolean): void {
    if (state.textContent !== text) state.textContent = text;
    state.classList.toggle("loopwire-wrong", isWrong);
  }

  function pick(id: string): void {
    if ([...picker.options].some(({ value }) => value === id)) picker.value = id;
  }

  function list(views: readonly SchedulerView[]): void {
    const names = JSON.stringify(views.map(({ id, name }) => [id, name]));
    if (names === listed) return;
    const picked = picker.value;
    listed = names;
    picker.replaceChildren(...views.map(({ id, name }) => html("option", { value: id }, name)));
    picker.hidden = views.length < 2;
    pick(picked);
  }

  async function look(): Promise<void> {
    const views = await request<SchedulerView[]>(`schedulers?tab=${encodeURIComponent(RED.workspaces.active())}`);
    list(views);
    const view = views.find(({ id }) => id === picker.value);
    say(view ? `${view.name}: ${view.text}` : "Put a scheduler node on this tab, then deploy.", !!view?.hasFailed);
    bar.hidden = picker.hidden && !!view?.isSolved;
    const revision = view?.revision ?? "";
    if (revision === drawn) return;
    const page = view && (await request<string | null>(`schedulers/${encodeURIComponent(view.id)}/page`));
    chart.srcdoc = page ?? "";
    drawn = revision;
  }

  async function poll(): Promise<void> {
    if (content.offsetWidth > 0 && !document.hidden)
      await look().catch((error: unknown) => say(faultOf(error).message, true));
    if (!removal.aborted) setTimeout(poll, POLL);
  }

  RED.events.on("view:selection-changed", ({ nodes = [] }: { nodes?: EditorNode[] }) => pick(nodes[0]?.id ?? ""));
  RED.sidebar.addTab({
    id: ID,
    name: "Schedule",
    label: "schedule",
    iconClass: "fa fa-tasks",
    content,
    enableOnEdit: true,
    pinned: true,
  });
  void poll();
}
