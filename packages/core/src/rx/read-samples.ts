// A model's inputs, from a log.
import { type AnyBlock, partOf } from "../block/block.ts";
import type { Port } from "../block/part.ts";
import { ModelError, readable } from "../errors.ts";
import { type LogColumns, LogReader, type LogReading } from "../files/log/log-reader.ts";
import { LOG_OPTIONS, type LogOptions } from "../files/log/options.ts";
import type { LogSignal } from "../files/log/signal.ts";
import type { LogContent } from "../files/log/pieces.ts";
import { checkOptionNames } from "../option-names.ts";
import { feedsIn, sampleAt } from "./input-changes.ts";
import type { Sample, Value } from "./sample.ts";

/** A signal for each input, or for each of its elements if the log has it as a vector. */
export const inputSignals = (reader: LogReader, ports: readonly Port[]): LogSignal[] =>
  ports.flatMap(({ name, unit, optional }) =>
    reader
      .elementsOf(name)
      .map((element) => ({ name: element, unit, role: "input" as const, isNeeded: !optional || element !== name })),
  );

function readPorts(content: LogContent, ports: readonly Port[], options?: LogOptions): LogReading {
  if (ports.length === 0) throw new ModelError("the model has no inputs to feed.");
  const reader = new LogReader(content, options);
  const reading = reader.read(inputSignals(reader, ports));
  if (Object.keys(reading.log).length === 1)
    throw new ModelError("no column is named as an input of the model. Name one with --column INPUT=HEADER.");
  // A board's clock starts when it is reset, which may be long before its log does.
  const start = readable(reading.log.t[0]!);
  if (reading.log.t[0]! <= 0 || reader.has("t") || reader.has("time")) return reading;
  const late = `The log starts at t = ${start} s, and its first row holds until then. Shift it with --column "t=HEADER*FACTOR-${start}".`;
  return { ...reading, notes: [...reading.notes, late] };
}

/** Reads a model's inputs from a log, in the units that the model states. Its `log` is for the option `inputLog`. */
export function readInputLog(content: LogContent, model: AnyBlock, options: LogOptions = {}): LogReading {
  checkOptionNames(options, LOG_OPTIONS);
  return readPorts(content, partOf(model).shape.inputs, options);
}

export function* samplesOf(log: LogColumns, ports: readonly Port[]): Generator<Sample<Record<string, Value>>> {
  const feeds = feedsIn(log, ports);
  for (let row = 0; row < log.t.length; row++) yield sampleAt(log.t, feeds, row);
}

/** The same as objects, for a short log. */
export const readSamples = (
  content: LogContent,
  ports: readonly Port[],
  options?: LogOptions,
): Sample<Record<string, Value>>[] => [...samplesOf(readPorts(content, ports, options).log, ports)];
