// The one way from a user's bytes to text.
import { ModelError, quote } from "../errors.ts";
import { checkLimit } from "../limits.ts";
import { judgeCodePage } from "./code-page.ts";
import { whyNotText } from "./file-kind.ts";
import type { FileContent, TextOptions } from "./options.ts";

export const LINE_END = /\r\n?|\n/;

/** The line and the column of a character, from 1. */
export function placeIn(text: string, index: number): { line: number; column: number } {
  let [line, start] = [1, 0];
  for (let i = 0; i < index; i++) {
    if (text[i] !== "\n" && (text[i] !== "\r" || text[i + 1] === "\n")) continue;
    line++;
    start = i + 1;
  }
  return { line, column: index - start + 1 };
}

/** The text of a file, with its own line ends, and without the marks that programs put before and after it. */
export function decodeText(content: FileContent, options: TextOptions = {}): string {
  if (typeof content === "string") return withoutPadding(content);
  checkLimit("fileBytes", content.length);
  const refusal = whyNotText(content);
  if (refusal) throw new ModelError(refusal);
  const text = decodeMarked(content) ?? decodeNamed(content, options) ?? decodeUnnamed(content, options);
  return checkedForText(text);
}

/** A byte-order mark comes first. Old programs end a file with Ctrl-Z, and loggers fill its last block with zeros. */
function withoutPadding(text: string): string {
  let end = text.length;
  for (let i = end - 1; i >= 0 && "\0\x1a\r\n".includes(text[i]!); i--) if (!"\r\n".includes(text[i]!)) end = i;
  return text.slice(0, end).replace(/^\ufeff+/, "");
}

function checkedForText(padded: string): string {
  const text = withoutPadding(padded);
  // eslint-disable-next-line no-control-regex
  const at = text.search(/[\0-\x08]/);
  if (at < 0) return text;
  const { line } = placeIn(text, at);
  throw new ModelError(`this is not text, or is damaged: it has the control code ${text.charCodeAt(at)}.`, { line });
}

/** What is not valid in the encoding becomes U+FFFD or, if `fatal`, makes the whole undefined. */
function decodeAs(encoding: string, bytes: Uint8Array, fatal = true): string | undefined {
  let decoder;
  try {
    decoder = new TextDecoder(encoding, { fatal });
  } catch {
    throw new ModelError(`unknown encoding ${quote(encoding)}. Name one such as utf-8, utf-16le or windows-1250.`);
  }
  try {
    // Streaming avoids a short cut in Node 20 that reads Windows-1252 as Latin-1, and so loses its dashes and quotes.
    return decoder.encoding === "utf-8"
      ? decoder.decode(bytes)
      : decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

function decodeWhole(encoding: string, bytes: Uint8Array, advice: string): string {
  const text = decodeAs(encoding, bytes);
  if (text !== undefined) return text;
  const damaged = decodeAs(encoding, bytes, false)!;
  const { line } = placeIn(damaged, damaged.indexOf("\ufffd"));
  throw new ModelError(`this is not ${encoding} text. ${advice}`, { line });
}

function decodeMarked(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 3));
  const marks = { "utf-8": "\xef\xbb\xbf", "utf-16le": "\xff\xfe", "utf-16be": "\xfe\xff" };
  const [encoding] = Object.entries(marks).find(([, mark]) => start.startsWith(mark)) ?? [];
  return encoding && decodeWhole(encoding, bytes, "The file starts as that, so it is damaged, or was joined from two.");
}

function decodeNamed(bytes: Uint8Array, { encoding, warn }: TextOptions): string | undefined {
  if (encoding === undefined) return undefined;
  const name = /^utf-?16$/i.test(encoding) ? (utf16In(bytes) ?? "utf-16le") : encoding;
  const text = decodeWhole(name, bytes, "Name its encoding with --encoding.");
  // One flag serves all of a command's files, and other encodings are seldom valid UTF-8 by chance.
  if (!/^utf/i.test(name) && (decodeAs("utf-8", bytes) ?? text) !== text)
    warn?.(`it is read as ${name}, as --encoding says, but looks like UTF-8.`);
  return text;
}

/** In any script a table or a model has ASCII signs side by side, and in UTF-16 half of each is zero. */
export function utf16In(bytes: Uint8Array): string | undefined {
  const head = bytes.subarray(0, 2 ** 16);
  if (!head.includes(0)) return undefined;
  const [little, big] = ["utf-16le", "utf-16be"].map(
    (order) => decodeAs(order, head, false)!.match(/[\t\n\r -@](?=[\t\n\r -~])|[A-~](?=[\t\n\r -@])/g)?.length ?? 0,
  ) as [number, number];
  return little === big ? undefined : little > big ? "utf-16le" : "utf-16be";
}

function decodeUnnamed(bytes: Uint8Array, { warn }: TextOptions): string {
  const advice = "Name its encoding with --encoding";
  const utf16 = utf16In(bytes);
  if (utf16) return decodeWhole(utf16, bytes, `${advice}.`);
  const utf8 = decodeAs("utf-8", bytes);
  if (utf8 !== undefined) return utf8;

  const [western, cyrillic] = [decodeAs("windows-1252", bytes, false)!, decodeAs("windows-1251", bytes, false)!];
  checkedForText(western);
  if (isMostlyUtf8(bytes)) decodeWhole("utf-8", bytes, "The rest of the file is. Mend this line, or give --encoding.");
  const { isCyrillic, doubt } = judgeCodePage(western, cyrillic);
  if (doubt) {
    const readings = [
      `${quote(western.slice(...doubt))} in windows-1252`,
      `${quote(cyrillic.slice(...doubt))} in windows-1251`,
    ];
    const [likelier, other] = isCyrillic ? readings.reverse() : readings;
    const { line } = placeIn(western, doubt[0]);
    if (!warn) throw new ModelError(`this could be ${likelier}, or ${other}. ${advice}.`, { line });
    warn(`line ${line} is read as ${likelier}, but could be ${other}, or in another encoding. ${advice}.`);
  }
  return isCyrillic ? cyrillic : western;
}

function isMostlyUtf8(bytes: Uint8Array): boolean {
  const text = decodeAs("utf-8", bytes, false)!;
  let [sound, broken] = [0, 0];
  for (let i = 0; i < text.length; i++) {
    if (text[i] === "\ufffd") broken++;
    else if (text[i]! > "\x7f") sound++;
  }
  return sound > broken;
}
