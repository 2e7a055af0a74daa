// As much of XML as a workbook uses, in one pass. No entity that a document declares is ever expanded.
import { damaged } from "./zip.ts";

export interface Tag {
  /** Without its namespace. That of a closing tag starts with "/". An empty element comes as both. */
  readonly name: string;
  readonly attributes: ReadonlyMap<string, string>;
  /** What stands between it and the next tag. */
  readonly text: string;
}

const ENTITIES = new Map(Object.entries({ lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" }));
const NAME = /\/?[^\s<>/]+/y;
const ATTRIBUTE = /\s+([^\s=<>/]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/y;
const TAG_END = /\s*(\/?)>/y;
const NONE = new Map<string, string>();

function unescape(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(/&(?:#(x[\da-f]{1,6}|\d{1,7})|([a-z]{2,4}));/gi, (whole, code?: string, name?: string) => {
    if (code === undefined) return ENTITIES.get(name!) ?? whole;
    return Number(`0${code}`) <= 0x10ffff ? String.fromCodePoint(Number(`0${code}`)) : whole;
  });
}

const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

export function* tagsIn(xml: string): Generator<Tag> {
  let at = 0;
  function take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = at;
    const found = pattern.exec(xml);
    if (found) at = pattern.lastIndex;
    return found;
  }
  function takeUntil(mark: string): string {
    const [start, end] = [at, xml.indexOf(mark, at)];
    if (end < 0) throw damaged();
    at = end + mark.length;
    return xml.slice(start, end);
  }
  function takeText(): string {
    for (let text = ""; ;) {
      const next = xml.indexOf("<", at);
      text += unescape(xml.slice(at, (at = next < 0 ? xml.length : next)));
      if (xml[at + 1] !== "!" && xml[at + 1] !== "?") return text;
      if (xml.startsWith("<![CDATA[", at)) text += takeUntil("]]>").slice("<![CDATA[".length);
      else takeUntil(xml.startsWith("<!--", at) ? "-->" : ">");
    }
  }

  for (takeText(); at++ < xml.length;) {
    const written = take(NAME)?.[0];
    let attributes = NONE;
    for (let pair; (pair = take(ATTRIBUTE));) {
      if (attributes === NONE) attributes = new Map();
      attributes.set(localName(pair[1]!), unescape(pair[2] ?? pair[3]!));
    }
    const end = take(TAG_END);
    if (!written || !end) throw damaged();
    const name = written[0] === "/" ? `/${localName(written.slice(1))}` : localName(written);
    const text = takeText();
    yield { name, attributes, text: end[1] ? "" : text };
    if (end[1]) yield { name: `/${name}`, attributes: NONE, text: "" };
  }
}
