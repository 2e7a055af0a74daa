import { button, html } from "@loopwire/report/view";
import { faultOf } from "../protocol.ts";
import { modelPath, request } from "./api.ts";
import { question } from "./question.ts";
import { RED } from "./red.ts";

const DESIGN_HINTS = {
  period: "in s, to discretise",
  lqr: "diagonals of Q; R: 1, 10; 0.1",
  place: "poles: -5, -2+3i",
  kalman: "diagonals of Q; R",
};

/** Linearises the deployed model of the tab in view, where its run stands and as it is tuned. */
export function addAnalysisSidebar(): void {
  const kind = html(
    "select",
    {},
    html("option", { value: "path" }, "response"),
    html("option", { value: "loop" }, "loop gain and margins"),
  );
  const [from, to] = [html("select"), html("select")];
  const design = Object.entries(DESIGN_HINTS).map(
    ([name, placeholder]) => [name, html("input", { type: "text", placeholder })] as const,
  );
  const toRow = question("to", to);
  const problem = html("div", { class: "loopwire-note loopwire-wrong", role: "alert" });
  const report = html("iframe", { sandbox: "", title: "Analysis" });
  let tab = "";

  const attempt = (work: () => Promise<void>) => (): void => {
    problem.textContent = "";
    work().catch((error: unknown) => (problem.textContent = faultOf(error).message));
  };

  const listSignals = attempt(async () => {
    const active = RED.nodes.workspace(RED.workspaces.active())?.id ?? tab;
    if (content.offsetWidth === 0) return;
    if (active !== tab) report.srcdoc = "";
    tab = active;
    const signals = (await request<string[] | null>(modelPath(tab, "/signals"))) ?? [];
    if (signals.length === 0) problem.textContent = "Deploy a model on this tab first.";
    for (const select of [from, to]) {
      const picked = select.value;
      select.replaceChildren(...signals.map((name) => html("option", { value: name }, name)));
      if (signals.includes(picked)) select.value = picked;
    }
  });

  const analyze = attempt(async () => {
    const path = kind.value === "loop" ? { loop: from.value } : { from: from.value, to: to.value };
    const asked = design.filter(([, input]) => input.value.trim()).map(([name, input]) => [name, input.value]);
    // The verdict of an earlier question must not stand under this one's refusal.
    report.srcdoc = "";
    report.srcdoc = await request<string>(modelPath(tab, "/analysis"), { ...path, ...Object.fromEntries(asked) });
  });

  const more = html(
    "details",
    {},
    html("summary", {}, "Design"),
    ...design.map(([name, input]) => question(name, input)),
  );
  const form = html(
    "div",
    { class: "loopwire-questions" },
    question("find", kind),
    question("from", from),
    toRow,
    more,
    button({ class: "red-ui-button" }, analyze, "Analyze"),
    problem,
  );
  const content = html("div", { class: "loopwire-analysis" }, form, report);
  kind.addEventListener("change", () => (toRow.hidden = kind.value === "loop"));
  new IntersectionObserver(listSignals).observe(content);
  for (const event of ["workspace:change", "deploy"]) RED.events.on(event, () => setTimeout(listSignals, 200));
  RED.sidebar.addTab({
    id: "loopwire-analysis",
    name: "Analysis",
    label: "analysis",
    iconClass: "fa fa-area-chart",
    content,
    enableOnEdit: true,
    pinned: true,
  });
}
