// A file's text in pieces of whole lines, so that a long file is never in memory at once.
import { ModelError } from "../../errors.ts";
import { checkLimit } from "../../limits.ts";
import type { FileContent, TextOptions } from "../options.ts";
import { withLineFeeds } from "../rows.ts";
import { decodeText, utf16In } from "../text.ts";

/** Each call gives a file's bytes from its start, in chunks that are not reused. */
export type Chunks = () => Iterable<Uint8Array>;
export type LogContent = FileContent | Chunks;

/** In bytes. A file up to this size is decoded as a whole. */
export const CHUNK = 2 ** 20;
/** A quoted cell with a line break in it may span this many pieces. */
const MOST_JOINED = 4;
const [LINE_FEED, RETURN] = [10, 13];

export function chunksOf(content: Uint8Array | Chunks): Chunks {
  if (typeof content === "function") return content;
  checkLimit("fileBytes", content.length);
  return function* () {
    for (let at = 0; at < content.length; at += CHUNK) yield content.subarray(at, at + CHUNK);
  };
}

export function joined(chunks: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}

function utf16Of(start: Uint8Array, { encoding }: TextOptions): string | undefined {
  const marked = { "255,254": "utf-16le", "254,255": "utf-16be" }[start.subarray(0, 2).join()];
  if (marked || encoding === undefined) return marked ?? utf16In(start);
  if (/^utf-?16$/i.test(encoding)) return utf16In(start) ?? "utf-16le";
  return /^utf-16[lb]e$/i.test(encoding) ? encoding.toLowerCase() : undefined;
}

/** The index after the last line end of a chunk, or 0. A return at its very end may be half of a line end. */
function endOfLines(chunk: Uint8Array, utf16: string | undefined): number {
  const [size, low] = utf16 ? [2, utf16 === "utf-16be" ? 1 : 0] : [1, 0];
  for (let end = chunk.length - (chunk.length % size); end > 0; end -= size) {
    const code = utf16 && chunk[end - 1 - low] !== 0 ? 0 : chunk[end - size + low];
    if (code === LINE_FEED || (code === RETURN && end < chunk.length)) return end;
  }
  return 0;
}

function* decodedPieces(chunks: Chunks, options: TextOptions): Generator<string> {
  let pending: Uint8Array[] = [];
  let utf16: string | undefined;
  let isFirst = true;
  let isMarked = false;
  let lines = 0;
  function decode(bytes: Uint8Array): string {
    try {
      // The first piece has settled the encoding, as far as the header needs it.
      const encoding = utf16 ?? (isMarked ? "utf-8" : options.encoding);
      const text = withLineFeeds(decodeText(bytes, isFirst ? options : { encoding, warn: () => undefined }));
      isMarked ||= isFirst && bytes.subarray(0, 3).join() === "239,187,191";
      isFirst = false;
      for (let at = 0; (at = text.indexOf("\n", at) + 1) > 0;) lines++;
      return text;
    } catch (error) {
      if (!(error instanceof ModelError) || error.place.line === undefined) throw error;
      throw new ModelError(error.reason, { line: lines + error.place.line });
    }
  }
  for (const chunk of chunks()) {
    const last = pending.at(-1);
    if (!last) utf16 = utf16Of(chunk, options);
    const end = last ? endOfLines(last, utf16) : 0;
    if (end > 0) {
      yield decode(joined([...pending.slice(0, -1), last!.subarray(0, end)]));
      pending = [last!.subarray(end)];
    }
    pending.push(chunk);
  }
  yield decode(joined(pending));
}

function hasOpenQuote(text: string): boolean {
  let isOpen = false;
  for (let at = 0; (at = text.indexOf('"', at) + 1) > 0;) isOpen = !isOpen;
  return isOpen;
}

/** The lines end in line feeds, and no piece ends inside a quoted cell. There is at least one piece. */
export function* piecesOf(content: LogContent, options: TextOptions): Generator<string> {
  if (typeof content === "string") return yield withLineFeeds(decodeText(content));
  let [text, count] = ["", 0];
  for (const piece of decodedPieces(chunksOf(content), options)) {
    text += piece;
    if (++count < MOST_JOINED && hasOpenQuote(text)) continue;
    yield text;
    [text, count] = ["", 0];
  }
  if (count > 0) yield text;
}
