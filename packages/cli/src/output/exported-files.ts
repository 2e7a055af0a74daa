import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { BAD_INPUT, Failure } from "../failure.ts";
import { checkWritable, writeWhole } from "./output-file.ts";

/** How a file says that it was exported. The firmware's own headers do not. */
const MARK = /Exported by loopwire|by loopwire export|loopwire has exported/;

/** What cannot be read is left for the writer to report. */
function orElse<T>(read: () => T, otherwise: T): T {
  try {
    return read();
  } catch {
    return otherwise;
  }
}

/** The names of the files are not known before the work, so this tries one of its own. */
export function checkExportFolder(folder: string): void {
  const probe = join(folder, "loopwire-export");
  try {
    checkWritable([probe]);
  } catch (error) {
    throw error instanceof Failure ? new Failure(folder + error.message.slice(probe.length), error.status) : error;
  }
}

/** Replaces an earlier export, but no code that was written by hand. */
export function writeExport(folder: string, files: ReadonlyMap<string, string>): void {
  const textOf = (name: string): string => orElse(() => readFileSync(join(folder, name), "utf8"), "");
  for (const [name, text] of files) {
    const old = textOf(name);
    if (old && MARK.test(text) && !MARK.test(old))
      throw new Failure(
        `${join(folder, name)}: loopwire did not write this, and will not replace it. Move it, or choose another --out.`,
        BAD_INPUT,
      );
  }
  writeWhole([...files].map(([name, text]) => [join(folder, name), text]));

  const isStale = (name: string): boolean =>
    /^main\.c$|\.ino$/.test(name) &&
    MARK.test(textOf(name)) &&
    [...files.keys()].some((fresh) => textOf(name).includes(`#include "${fresh}"`));
  for (const name of orElse(() => readdirSync(folder), []))
    if (!files.has(name) && isStale(name))
      console.error(
        `${join(folder, name)}: warning: it is left from an earlier export, and does not fit this one. Delete it.`,
      );
}
