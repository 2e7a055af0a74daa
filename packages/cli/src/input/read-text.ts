// The one way in for every file that a user gives.
import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { checkLimit, decodeText, ModelError, type TableOptions } from "@loopwire/core";
import { plainCause } from "../failure.ts";
import { warn } from "../schedule/warn.ts";
import { pointToExample } from "../shipped.ts";

export type FileFlags = Omit<TableOptions, "warn">;

/** Those of `withLogOptions`. */
export interface LogFlags extends FileFlags {
  readonly column?: readonly (readonly [name: string, header: string])[];
  readonly unit?: readonly (readonly [name: string, unit: string])[];
  readonly samplePeriod?: number;
  readonly dateOrder?: "dmy" | "mdy";
}

const PIECE = 2 ** 16;

/** A pipe or a device states no size, so the limit is also kept as the bytes come. */
export function readBytes(path: string): Uint8Array {
  let file: number | undefined;
  try {
    file = openSync(path, "r");
    const { size } = fstatSync(file);
    checkLimit("fileBytes", size);
    const pieces: Uint8Array[] = [];
    const space = Buffer.allocUnsafe(PIECE);
    for (let total = 0, length; (length = readSync(file, space)) > 0;) {
      checkLimit("fileBytes", (total += length));
      pieces.push(Buffer.from(space.subarray(0, length)));
    }
    return Buffer.concat(pieces);
  } catch (error) {
    if (error instanceof ModelError) throw error;
    throw new ModelError(`cannot be read: ${plainCause(error)}.${pointToExample(path)}`);
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

export const optionsFor = (path: string, { encoding, decimal, sheet }: FileFlags): TableOptions => ({
  encoding,
  decimal,
  sheet,
  warn: (doubt) => warn(path, [doubt]),
});

export const readText = (path: string, { encoding }: FileFlags = {}): string =>
  decodeText(readBytes(path), optionsFor(path, { encoding }));
