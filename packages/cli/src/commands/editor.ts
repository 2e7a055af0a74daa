import { unknown } from "@loopwire/core";
import type { Command } from "commander";
import type { EditorFlags } from "../editor/editor-command.ts";
import { BAD_INPUT, Failure } from "../failure.ts";
import { blocksOption } from "./shared.ts";
import { port } from "./values.ts";

/** The editor is what opens when no command is named. */
export function addEditor(loopwire: Command): void {
  loopwire
    .option("--port <number>", "the editor's port, on loopback; 0 takes any free one", port, 1880)
    .option("--user-dir <folder>", "where the editor keeps your flows (default: ~/.loopwire)")
    .option("--no-open", "do not open a browser")
    .addOption(blocksOption())
    .allowExcessArguments()
    .action(async (flags: EditorFlags) => {
      const [stray] = loopwire.args;
      if (stray !== undefined)
        throw new Failure(
          `loopwire: ${unknown(
            "command",
            stray,
            loopwire.commands.map((command) => command.name()),
          )}`,
          BAD_INPUT,
        );
      await (await import("../editor/editor-command.ts")).editorCommand(flags);
    });
}
