import { decodeText, isZip, readTimeTable, type TableOptions, textOfWorkbookLog } from "@loopwire/core";
import { html } from "@loopwire/report/view";
import { codeControl } from "./code-control.ts";
import type { Control } from "./fields.ts";
import { filePicker } from "./table-file.ts";

/** A flow is sent whole at each deploy, and Node-RED takes 5 MB unless it is told otherwise. */
const LARGE = 4e6;

/** A file's text as it is, so that the block's settings decide how it is read. `warn` is told how it reads by default. */
export function logText(bytes: Uint8Array, options: TableOptions): string {
  const text = isZip(bytes) ? textOfWorkbookLog(bytes, options) : decodeText(bytes, options);
  if (text.length > LARGE)
    options.warn?.("it is too large for a stock Node-RED to deploy. Use a message-in block, and loopwire run --input.");
  else for (const note of notesOn(text)) options.warn?.(note);
  return text;
}

function notesOn(text: string): readonly string[] {
  try {
    const { notes, warnings } = readTimeTable(text, { columns: [], units: [], time: "" });
    return [...new Set([...notes, ...warnings])];
  } catch {
    // The form shows the block's own error, which a setting may mend.
    return [];
  }
}

/** The table of a time-table block: a code editor, and a button that fills it from a file. */
export function logTable(text: string): Control {
  let code = codeControl(text);
  let onChange = (): void => undefined;
  const picker = filePicker(logText, (read) => {
    const { element } = code;
    code.close?.();
    code = codeControl(read);
    element.replaceWith(code.element);
    code.open?.(onChange);
    onChange();
  });
  return {
    element: html("div", { class: "loopwire-log-table" }, code.element, picker),
    read: () => code.read(),
    open: (changed) => code.open?.((onChange = changed)),
    point: (fault) => code.point?.(fault),
    close: () => code.close?.(),
  };
}
