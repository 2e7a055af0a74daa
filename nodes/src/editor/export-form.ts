import { Workspace } from "@loopwire/flow";
import { button, html } from "@loopwire/report/view";
import { type ExportChoices, type Exported, type Fault, faultOf } from "../protocol.ts";
import { request } from "./api.ts";
import { download } from "./download.ts";
import { question } from "./question.ts";
import { RED } from "./red.ts";

const KINDS: Readonly<Record<ExportChoices["kind"], string>> = {
  controller: "the controller: all but the drive",
  program: "the whole model, with a main.c",
  arduino: "an Arduino Uno sketch",
};

/** Downloads a tab as C, as it is drawn. It is no dialog, so that it never covers the safety bar. */
export function exportForm(tabOf: () => string): HTMLElement {
  const kind = html("select", {}, ...Object.entries(KINDS).map(([value, text]) => html("option", { value }, text)));
  const type = html("select", {}, html("option", {}, "double"), html("option", {}, "float"));
  const step = html("input", { type: "text", placeholder: "in s; the flow's or the drive's" });
  const note = html("div", { class: "loopwire-note", "aria-live": "polite" });
  const typeRow = question("numbers", type);
  kind.addEventListener("change", () => (typeRow.hidden = kind.value === "arduino"));

  async function fetchArchive(): Promise<string> {
    const workspace = new Workspace(RED.nodes.createCompleteNodeSet({ credentials: false }));
    const tab = workspace.models().find(({ id }) => id === tabOf());
    if (!tab) throw new Error("This tab has no blocks to export.");
    const asked = {
      nodes: workspace.extract(tab),
      kind: kind.value,
      float: type.value === "float",
      step: step.value.trim(),
    };
    const reply = await request<Exported | Fault>("export", asked);
    if ("message" in reply) throw new Error(reply.message);
    const { name, archive, notes } = reply;
    download(
      `${name}.zip`,
      Uint8Array.from(atob(archive), (byte) => byte.charCodeAt(0)),
      "application/zip",
    );
    return notes.join(" ");
  }

  function say(text: string, isWrong = false): void {
    note.textContent = text;
    note.classList.toggle("loopwire-wrong", isWrong);
  }

  const save = (): void => {
    say("Exporting…");
    fetchArchive().then(say, (error: unknown) => say(faultOf(error).message, true));
  };
  const rows = [question("export", kind), typeRow, question("step", step)];
  return html(
    "div",
    { class: "loopwire-questions loopwire-export", hidden: "" },
    ...rows,
    button({ class: "red-ui-button" }, save, "Download C"),
    note,
  );
}
