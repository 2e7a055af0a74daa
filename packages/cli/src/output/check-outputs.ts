import { extname } from "node:path";
import type { ChannelSpec } from "@loopwire/report";
import { BAD_INPUT, Failure } from "../failure.ts";
import { checkWritable, destinationOf } from "./output-file.ts";

export const filesRead = (
  path: string,
  { input, blocks = [] }: { input?: string; blocks?: readonly string[] },
): string[] => [path, ...(input === undefined ? [] : [input]), ...blocks];

/** The files to write, each once. None may be unwritable, of an unknown format, or one of the files that are read. */
export function checkOutputs(
  outs: readonly string[],
  extensions: readonly string[],
  inputs: readonly string[],
  flag = "--out",
): string[] {
  for (const out of outs) {
    const refuse = (reason: string): never => {
      throw new Failure(`${flag} ${out}: ${reason}.`, BAD_INPUT);
    };
    if (!extensions.includes(extname(out).toLowerCase())) refuse(`the name must end in ${extensions.join(", ")}`);
    if (inputs.some((input) => destinationOf(input) === destinationOf(out)))
      refuse("that would overwrite a file that this run uses");
  }
  checkWritable(outs);
  return [...new Map(outs.map((out) => [destinationOf(out), out])).values()];
}

/** Whether one of the outputs would have nothing in it but the times. With no files, the output is the summary. */
export function lacksSignals(outs: readonly string[], channels: readonly ChannelSpec[]): boolean {
  if (channels.some(({ logged }) => logged)) return false;
  if (outs.length === 0) return !channels.some(({ view }) => view === "display" || view === "spectrum");
  return outs.some((out) => extname(out).toLowerCase() !== ".html") || channels.every(({ view }) => view === "none");
}
