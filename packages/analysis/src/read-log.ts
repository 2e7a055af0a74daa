// The log that `identify` takes, from a file.
import { type AnyBlock, checkOptionNames, inputSignals, LOG_OPTIONS, type LogContent } from "@loopwire/core";
import { type LogOptions, LogReader, type LogReading, type LogSignal, partOf } from "@loopwire/core";
import { compileFor, feedsOf } from "./identify/model/runner.ts";
import { SIGNAL_UNITS } from "./identify/motor/quantities.ts";

export interface ReadLogOptions extends LogOptions {
  /** The model whose inputs and outputs are read. The default is a DC motor. */
  readonly model?: AnyBlock;
}

const MOTOR: readonly LogSignal[] = Object.entries({ voltage: "V", ...SIGNAL_UNITS }).map(([name, unit]) => ({
  name,
  unit,
  role: name === "voltage" ? "input" : name === "speed" ? "output" : "extra",
  isNeeded: name === "voltage",
  isStrict: true,
  isFitted: true,
}));

/** The signals that a fit can use: those of a model or, with none, of a motor. */
export function signalsToFit(reader: LogReader, model?: AnyBlock): readonly LogSignal[] {
  if (!model) return MOTOR;
  const inputs = inputSignals(reader, partOf(model).shape.inputs);
  const taken = new Set([
    "t",
    ...inputs.filter(({ name, isNeeded }) => isNeeded || reader.has(name)).map(({ name }) => name),
  ]);
  const channels = compileFor(model, feedsOf(model, reader.has)).system.channels.filter(({ name }) => !taken.has(name));
  const isMain = ({ logged, isInternal }: (typeof channels)[number]): boolean => logged && !isInternal;
  const hasMain = channels.some(isMain);
  const outputs = channels.map((channel): LogSignal => ({
    name: channel.name,
    unit: channel.unit,
    role: isMain(channel) || !hasMain ? "output" : "extra",
  }));
  const byName = new Map([...inputs, ...outputs].map((signal) => [signal.name, { ...signal, isFitted: true }]));
  return [...byName.values()];
}

/** Reads the columns that `identify` needs from a file's bytes or text, in the units that the model states. */
export function readLog(content: LogContent, options: ReadLogOptions = {}): LogReading {
  checkOptionNames(options, [...LOG_OPTIONS, "model"]);
  const reader = new LogReader(content, options);
  return reader.read(signalsToFit(reader, options.model));
}
