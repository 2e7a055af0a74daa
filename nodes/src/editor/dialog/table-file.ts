import { cellsOf, decodeText, headersOf, isZip, type Layout, ModelError, parseTable } from "@loopwire/core";
import { checkLimit, type TableOptions, textOfRows } from "@loopwire/core";
import { html } from "@loopwire/report/view";
import { faultOf } from "../../protocol.ts";

const CAPTION = "Read a CSV or .xlsx file";
/** The options that a message may ask for, each with what its box shows while it is empty. */
const QUESTIONS = { encoding: "encoding, such as windows-1251", sheet: "the sheet's name" };

/** A file's table as text. Text stays as it was typed. */
export function tableText(bytes: Uint8Array, layout: Layout, needed: string, options: TableOptions): string {
  const table = parseTable(bytes, layout, options);
  if (!table) throw new ModelError(`no header has the columns ${needed}.`);
  return isZip(bytes)
    ? textOfRows([headersOf(table), ...table.body.map(cellsOf)], "\t")
    : decodeText(bytes, { ...options, warn: () => undefined });
}

/** A button that reads a table with the `needed` columns from a file. */
export const tablePicker = (layout: Layout, needed: string, take: (text: string) => void): HTMLElement =>
  filePicker((bytes, options) => tableText(bytes, layout, needed, options), take);

/** A button that makes text of a file. Where a message would name a flag, a box takes the answer. */
export function filePicker(
  textOf: (bytes: Uint8Array, options: TableOptions) => string,
  take: (text: string) => void,
): HTMLElement {
  const input = html("input", { type: "file", accept: ".csv,.tsv,.txt,.log,.dat,.xlsx", "aria-label": CAPTION });
  const caption = html("span", { class: "loopwire-hint" }, `${CAPTION}:`);
  const note = html("div", { class: "loopwire-note", "aria-live": "polite" });
  const boxes = Object.entries(QUESTIONS).map(([flag, placeholder]) => {
    const box = html("input", { type: "text", placeholder, "aria-label": flag, hidden: "" });
    return { flag, box };
  });

  async function read(file: File): Promise<void> {
    const remarks: string[] = [];
    const answers = Object.fromEntries(boxes.map(({ flag, box }) => [flag, box.value.trim() || undefined]));
    let isRead = false;
    try {
      checkLimit("fileBytes", file.size);
      take(
        textOf(new Uint8Array(await file.arrayBuffer()), {
          ...answers,
          warn: (doubt) => remarks.push(doubt),
        }),
      );
      isRead = true;
    } catch (error) {
      remarks.push(faultOf(error).message);
    }
    const told = remarks.map((remark) => `${file.name}: ${remark}`).join(" ");
    note.textContent = told.replace(/with --(encoding|sheet)/g, "in the box below");
    note.classList.toggle("loopwire-wrong", !isRead);
    for (const { flag, box } of boxes) box.hidden = !box.value && !told.includes(`--${flag}`);
  }

  const element = html("div", { class: "loopwire-table-file" }, caption, input, note, ...boxes.map(({ box }) => box));
  element.addEventListener("change", ({ target }) => {
    if (target === input) for (const { box } of boxes) box.value = "";
    if (input.files?.[0]) void read(input.files[0]);
  });
  return element;
}
