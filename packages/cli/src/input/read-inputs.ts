import { type AnyBlock, type LogColumns, partOf, readInputLog, samplesOf } from "@loopwire/core";
import { about, BAD_INPUT, Failure } from "../failure.ts";
import { logContent, logOptions, printNotes } from "./read-log.ts";
import type { LogFlags } from "./read-text.ts";

type InputFlags = LogFlags & { readonly input?: string; readonly resume?: string };

const OF_A_LOG = { column: "--column", unit: "--unit", samplePeriod: "--sample-period", dateOrder: "--date-order" };

/** The log that `--input` gives a model, and the notes on its reading, which are printed. A resumed run has its inputs already. */
export function loadInputs(
  path: string,
  model: AnyBlock,
  flags: InputFlags,
): { readonly inputLog?: LogColumns; readonly notes: readonly string[] } {
  const { input, resume } = flags;
  if (input !== undefined) {
    const { log, notes } = about(input, () => readInputLog(logContent(input), model, logOptions(input, flags)));
    printNotes(input, notes);
    return { inputLog: log, notes };
  }
  const ports = partOf(model).shape.inputs;
  const needed = ports.find(({ optional }) => !optional);
  if (needed && resume === undefined)
    throw new Failure(`${path}: the input "${needed.name}" needs values. Give them with --input FILE.csv.`, BAD_INPUT);
  const [, stray] = Object.entries(OF_A_LOG).find(([key]) => flags[key as keyof typeof OF_A_LOG] !== undefined) ?? [];
  if (stray) throw new Failure(`${stray} says how a log is read, so it needs --input.`, BAD_INPUT);
  if (ports.some(({ fallback }) => fallback))
    console.error(`${path}: warning: with no --input, each message-in block gives its fallback.`);
  return { notes: [] };
}

/** The pieces of `JSON.stringify` of a log's samples, by which a sweep's journal knows its inputs. */
export function* jsonOfInputs(log: LogColumns, model: AnyBlock): Generator<string> {
  let text = "[";
  let comma = "";
  for (const sample of samplesOf(log, partOf(model).shape.inputs)) {
    text += comma + JSON.stringify(sample);
    comma = ",";
    if (text.length < 2 ** 16) continue;
    yield text;
    text = "";
  }
  yield `${text}]`;
}
