import { type AnyBlock, partOf, readSamples } from "@loopwire/core";
import { about, BAD_INPUT, Failure } from "../failure.ts";
import { type FileFlags, optionsFor, readBytes } from "./read-text.ts";

/** The samples that `--input` gives a model. A run that is resumed has its inputs already. */
export function readInputs(
  path: string,
  model: AnyBlock,
  { input, resume, ...flags }: FileFlags & { readonly input?: string; readonly resume?: string },
): ReturnType<typeof readSamples> {
  const ports = partOf(model).shape.inputs;
  if (input !== undefined) return about(input, () => readSamples(readBytes(input), ports, optionsFor(input, flags)));
  const needed = ports.find(({ optional }) => !optional);
  if (needed && resume === undefined)
    throw new Failure(`${path}: the input "${needed.name}" needs values. Give them with --input FILE.csv.`, BAD_INPUT);
  if (ports.some(({ fallback }) => fallback))
    console.error(`${path}: warning: with no --input, each message-in block gives its fallback.`);
  return [];
}
