import { html } from "@loopwire/report/view";
import { type CodeEditor, RED } from "../red.ts";
import type { Control } from "./fields.ts";

interface Monaco {
  readonly editor: { setModelMarkers(model: object, owner: string, markers: readonly object[]): void };
  readonly MarkerSeverity: { readonly Error: number };
}

/** Node-RED's code editor, which is Monaco or Ace, with a mistake marked at its line. */
export function codeControl(text: string): Control {
  const element = html("div", { class: "node-text-editor" });
  let editor: CodeEditor | undefined;
  return {
    element,
    read: () => editor?.getValue() ?? text,
    open(onChange) {
      // Python's colours suit the language: # starts a comment.
      editor = RED.editor.createEditor({ element, mode: "ace/mode/python", value: text, stateId: false, focus: false });
      // There are none to show, and once typing has asked for them, Monaco throws as it closes.
      editor.updateOptions?.({ inlineSuggest: { enabled: false } });
      // A table from a spreadsheet has tabs between its cells, so the Tab key must give one. Monaco may reset this.
      const keepTabs = (): void => editor?.getModel?.().updateOptions({ insertSpaces: false });
      element.addEventListener("keydown", keepTabs, { capture: true });
      if (editor.onDidChangeModelContent) editor.onDidChangeModelContent(onChange);
      else editor.on("change", onChange);
    },
    point(fault) {
      const { line, column } = fault?.place ?? {};
      const { monaco } = globalThis as { monaco?: Monaco };
      const model = editor?.getModel?.();
      if (!model || !monaco)
        return editor
          ?.getSession()
          .setAnnotations?.(line ? [{ row: line - 1, text: fault!.reason, type: "error" }] : []);
      // With no column, the whole line is marked.
      const [startColumn, endColumn] = [column ?? 1, column ?? Number.MAX_SAFE_INTEGER];
      const span = { startLineNumber: line, endLineNumber: line, startColumn, endColumn };
      monaco.editor.setModelMarkers(
        model,
        "loopwire",
        line ? [{ ...span, message: fault!.reason, severity: monaco.MarkerSeverity.Error }] : [],
      );
    },
    close: () => editor?.destroy(),
  };
}
