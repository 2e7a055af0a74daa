import { signalsToFit } from "@loopwire/analysis";
import { type Block, LogReader, type LogReading } from "@loopwire/core";
import { about } from "../failure.ts";
import { logContent, logOptions } from "../input/read-log.ts";
import type { LogFlags } from "../input/read-text.ts";

/** The log of a model or, with none, of a motor, and what was assumed in reading it. Its warnings are printed. */
export function loadLog(
  path: string,
  flags: LogFlags,
  model?: { readonly path: string; readonly diagram: Block },
): LogReading {
  const reader = about(path, () => new LogReader(logContent(path), logOptions(path, flags)));
  const signals = about(model?.path ?? path, () => signalsToFit(reader, model?.diagram));
  return about(path, () => reader.read(signals));
}
