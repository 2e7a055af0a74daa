// A log file and its flags, as the reader of logs takes them.
import { closeSync, openSync, readSync, statSync } from "node:fs";
import { checkLimit, CHUNK, type LogContent, type LogOptions, ModelError, printable } from "@loopwire/core";
import { plainCause } from "../failure.ts";
import { type LogFlags, optionsFor, readBytes } from "./read-text.ts";

function sizeOfFile(path: string): number | undefined {
  try {
    const stats = statSync(path);
    return stats.isFile() ? stats.size : undefined;
  } catch {
    // Reading it says why.
    return undefined;
  }
}

/** Each pass reads as far as the size that the file had at first, though a logger may still be adding to it. */
function* chunksIn(path: string, size: number): Generator<Uint8Array> {
  let file: number | undefined;
  try {
    file = openSync(path, "r");
    for (let at = 0; at < size;) {
      const chunk = Buffer.allocUnsafe(Math.min(CHUNK, size - at));
      const length = readSync(file, chunk, 0, chunk.length, at);
      if (length === 0) return;
      at += length;
      yield chunk.subarray(0, length);
    }
  } catch (error) {
    throw new ModelError(`cannot be read: ${plainCause(error)}.`);
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

/** A long file is read as a stream. A pipe can be read only once, so its bytes are kept. */
export function logContent(path: string): LogContent {
  const size = sizeOfFile(path) ?? 0;
  if (size <= CHUNK) return readBytes(path);
  checkLimit("fileBytes", size);
  return () => chunksIn(path, size);
}

const recordOf = (pairs: LogFlags["column"] = []): Record<string, string> =>
  Object.fromEntries(pairs.map(([name, value]) => [name, value.trim()]));

export const logOptions = (path: string, flags: LogFlags): LogOptions => ({
  ...optionsFor(path, flags),
  columns: recordOf(flags.column),
  units: recordOf(flags.unit),
  samplePeriod: flags.samplePeriod,
  dateOrder: flags.dateOrder,
});

export function printNotes(path: string, notes: readonly string[]): void {
  for (const note of notes) console.error(`${path}: note: ${printable(note)}`);
}
