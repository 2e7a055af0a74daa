// A log of inputs as it travels to the workers: each column's doubles, little-endian, in base64.
import { endianness } from "node:os";
import { type LogColumns, ModelError } from "@loopwire/core";
import * as z from "zod";

export const packedLogSchema = z.array(z.tuple([z.string(), z.string()]));
export type PackedLog = z.infer<typeof packedLogSchema>;

const isBigEndian = endianness() === "BE";

export const packLog = (log: LogColumns): PackedLog =>
  Object.entries(log).map(([name, column]) => {
    const bytes = Buffer.from(Float64Array.from(column).buffer);
    return [name, (isBigEndian ? bytes.swap64() : bytes).toString("base64")];
  });

function unpackColumn(text: string): Float64Array {
  const size = Buffer.byteLength(text, "base64");
  if (size % Float64Array.BYTES_PER_ELEMENT !== 0) throw new ModelError("the log of inputs is damaged.");
  const bytes = Buffer.from(new ArrayBuffer(size));
  bytes.write(text, "base64");
  return new Float64Array((isBigEndian ? bytes.swap64() : bytes).buffer);
}

/** The variants of a model share one copy. */
const unpacked = new WeakMap<PackedLog, LogColumns>();

export function unpackLog(packed: PackedLog): LogColumns {
  const known = unpacked.get(packed);
  if (known) return known;
  const log = Object.fromEntries(packed.map(([name, text]) => [name, unpackColumn(text)])) as LogColumns;
  unpacked.set(packed, log);
  return log;
}
