import { ModelError, quote } from "../errors.ts";
import { placeIn } from "./text.ts";

/** A mistake names its line and column. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // Each engine words its own message, and not every one has a position.
    const [at, cause] = mistakeIn(text);
    throw new ModelError(`this is not valid JSON: ${cause}.`, placeIn(text, at));
  }
}

const SPACE = /[ \t\r\n]*/y;
const LITERAL = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
// eslint-disable-next-line no-control-regex
const PLAIN_TEXT = /[^"\\\0-\x1f]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

function mistakeIn(text: string): [at: number, cause: string] {
  let at = 0;
  function skip(pattern: RegExp): boolean {
    pattern.lastIndex = at;
    const isThere = pattern.test(text);
    if (isThere) at = pattern.lastIndex;
    return isThere;
  }
  function accept(mark: string | undefined): boolean {
    skip(SPACE);
    return mark !== undefined && text[at] === mark && Boolean(++at);
  }
  function acceptRestOfText(): boolean {
    while (skip(PLAIN_TEXT) && skip(ESCAPE));
    return text[at] === '"' && Boolean(++at);
  }
  function expected(what: string): [number, string] {
    const found = /\s/.test(text[at] ?? "") && text[at]! > "\x7f" ? "a no-break space" : quote(text[at] ?? "");
    return [at, `expected ${what}, but ${at < text.length ? `found ${found}` : "the text ends"}`];
  }

  const closers: string[] = [];
  for (;;) {
    if (closers.at(-1) === "}") {
      if (!accept('"')) return expected("a name in straight double quotes");
      if (!acceptRestOfText()) return expected("a closing quote");
      if (!accept(":")) return expected('":"');
    }
    const closer = accept("{") ? "}" : accept("[") ? "]" : undefined;
    if (closer && !accept(closer)) {
      closers.push(closer);
      continue;
    }
    if (!closer && accept('"')) {
      if (!acceptRestOfText()) return expected("a closing quote");
    } else if (!closer && !skip(LITERAL)) return expected("a value");
    while (accept(closers.at(-1))) closers.pop();
    if (closers.length === 0) return expected("no more");
    if (!accept(",")) return expected(`"," or ${quote(closers.at(-1)!)}`);
  }
}
