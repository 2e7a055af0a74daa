import { printable } from "@loopwire/core";

/** Of one kind of remark, the terminal gets this many at most. */
const MAX_SHOWN = 10;

export const firstFew = (texts: readonly string[]): readonly string[] =>
  texts.length > MAX_SHOWN + 1
    ? [...texts.slice(0, MAX_SHOWN), `There are ${texts.length - MAX_SHOWN} more like these.`]
    : texts;

export function warn(path: string, texts: readonly string[]): void {
  for (const text of firstFew(texts)) console.error(`${path}: warning: ${printable(text)}`);
}
