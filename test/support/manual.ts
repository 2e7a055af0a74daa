// What a page of the manual tells its reader to save and to type.
import { cpSync, mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { readProjectFile, ROOT, scratch } from "./cli.ts";

/** Its commands need the virtual board, and so the wall clock. */
export const ON_A_BOARD = "docs/tutorial-motors.md";

/** Each sample that stands under a file's name, with that name. */
export const filesIn = (page: string) =>
  [...readProjectFile(page).matchAll(/^`([\w.]+)`:\n\n```\w+\n([^]*?)^```/gm)].map(([, name, text]) => [name, text]);

/** The arguments of each loopwire command. Text that stands straight under a sample is what its last command prints. */
export const commandsIn = (page: string) =>
  [...readProjectFile(page).matchAll(/^```sh\n([^]*?)^```\n(?:\n```text\n([^]*?)^```)?/gm)].flatMap(([, code, shown]) =>
    [...code.matchAll(/^(?:(?:npx )?loopwire|npx pnpm@10 start) (.*)/gm)].map(([, line], i, all) => ({
      line,
      shown: i === all.length - 1 ? shown : undefined,
    })),
  );

export const wordsOf = (line: string) => line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ""));

/** A folder with the package, the example flows and the page's files. */
export function readersFolder(page: string) {
  const made = scratch(Object.fromEntries(filesIn(page)));
  cpSync(join(ROOT, "flows"), join(made.folder, "flows"), { recursive: true });
  mkdirSync(join(made.folder, "node_modules"));
  symlinkSync(ROOT, join(made.folder, "node_modules/loopwire"), "junction");
  return made;
}
