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
      if (editor.onDidChangeModelContent) editor.onDidChangeModelContent(onChange);
      else editor.on("change", onChange);
    },
    point(fault) {
      const { line, column = 1 } = fault?.place ?? {};
      const { monaco } = globalThis as { monaco?: Monaco };
      const model = editor?.getModel?.();
      if (!model || !monaco)
        return editor
          ?.getSession()
          .setAnnotations?.(line ? [{ row: line - 1, text: fault!.reason, type: "error" }] : []);
      const span = { startLineNumber: line, endLineNumber: line, startColumn: column, endColumn: column };
      monaco.editor.setModelMarkers(
        model,
        "loopwire",
        line ? [{ ...span, message: fault!.reason, severity: monaco.MarkerSeverity.Error }] : [],
      );
    },
    close: () => editor?.destroy(),
  };
}
