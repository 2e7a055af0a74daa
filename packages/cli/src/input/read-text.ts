import { isUtf8 } from "node:buffer";
import { readFileSync, statSync } from "node:fs";
import { ModelError, quote } from "@loopwire/core";
import { plainCause } from "../failure.ts";

const MAX_BYTES = 256 * 2 ** 20;

/** The one way in for every file that a user gives. */
export function readText(path: string, encoding?: string): string {
  let bytes: Uint8Array;
  try {
    if (statSync(path).size > MAX_BYTES) throw new Error(`it is larger than ${MAX_BYTES / 2 ** 20} MiB`);
    bytes = readFileSync(path);
  } catch (error) {
    throw new ModelError(`cannot be read: ${plainCause(error)}.`);
  }
  return decodeText(bytes, encoding);
}

export function decodeText(bytes: Uint8Array, encoding: string = detectEncoding(bytes)): string {
  try {
    // Streaming avoids a short cut in Node 20 that reads Windows-1252 as Latin-1, and so loses its dashes and quotes.
    const decoder = new TextDecoder(encoding, { fatal: true });
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch (error) {
    if (error instanceof RangeError) throw new ModelError(`unknown encoding ${quote(encoding)}.`);
    throw new ModelError(`is not ${encoding} text. Name its encoding with --encoding.`);
  }
}

function detectEncoding(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  // With no mark, UTF-16 shows by the zero half of each ASCII character.
  const zeros = [0, 0];
  bytes.subarray(0, 1000).forEach((byte, i) => (zeros[i % 2]! += Number(byte === 0)));
  if (zeros[0] !== zeros[1]) return zeros[1]! > zeros[0]! ? "utf-16le" : "utf-16be";
  if (isUtf8(bytes)) return "utf-8";

  // Cyrillic letters come in whole words, while accented Latin ones stand among ASCII letters.
  const latin1 = Buffer.from(bytes).toString("latin1");
  const mixed = latin1.match(/[a-z][\xc0-\xff]|[\xc0-\xff][a-z]/gi)?.length ?? 0;
  const runs = latin1.match(/[\xc0-\xff]{2}/g)?.length ?? 0;
  return runs > mixed ? "windows-1251" : "windows-1252";
}
