import { existsSync, realpathSync } from "node:fs";
import { extname, resolve } from "node:path";
import { BAD_INPUT, Failure } from "../failure.ts";

const identify = (path: string): string => (existsSync(path) ? realpathSync(path) : resolve(path));

/** The files to write, each once. None may be of an unknown format, or be one of the files that are read. */
export function checkOutputs(
  outs: readonly string[],
  extensions: readonly string[],
  inputs: readonly string[],
): string[] {
  for (const out of outs) {
    const refuse = (reason: string): never => {
      throw new Failure(`--out ${out}: ${reason}.`, BAD_INPUT);
    };
    if (!extensions.includes(extname(out).toLowerCase())) refuse(`the name must end in ${extensions.join(", ")}`);
    if (inputs.map(identify).includes(identify(out))) refuse("that would overwrite a file that this run reads");
  }
  return [...new Map(outs.map((out) => [identify(out), out])).values()];
}
