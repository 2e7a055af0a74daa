// What a cell that lists jobs names: "Mix|Age", "1;2", "3FS", or GanttProject's "1-FS=P0D".
import { quote } from "@loopwire/core";

export const isBlank = (cell: string): boolean => /^([-–—]{0,3}|n\/?a|none)$/i.test(cell);

/** Each type of link, as MS Project abbreviates it in English, German, French, Spanish, Portuguese, Italian and Russian. */
const TYPES = {
  "finish-to-start": "FS EA FD FC TI FI ОН",
  "start-to-start": "SS AA DD CC II НН",
  "finish-to-finish": "FF EE TT ОО",
  "start-to-finish": "SF AE DF CF IT IF НО",
};
const TYPE_OF = new Map(Object.entries(TYPES).flatMap(([type, codes]) => codes.split(" ").map((code) => [code, type])));
const TYPED = new RegExp(
  String.raw`^(.+?)(?:-|: ?| ?\(?)(${[...TYPE_OF.keys()].join("|")}) ?(?:[=>]P|(?=[-+\d]))?([-+]? ?\d[^)]*)?\)?$`,
  "i",
);
/** "3+2d". With a minus it needs a unit, since "1-3" may be a range. */
const LAGGED = /^(.+?) ?(\+ ?\d.*|- ?[\d.,]+ ?[\p{L}%]+)$/u;
const LONGEST_LINK = 300;
/** A name may have this many commas in it, and still be found in a list that is separated by commas. */
const MOST_COMMAS = 8;

export interface Link {
  /** A job's name or ID. */
  readonly key: string;
  /** Why the scheduler cannot keep it. */
  readonly fault?: string;
}

/** Why a link of this type and lag cannot be planned, if it cannot. */
export function faultOfLink(written: string, code = "FS", lag = ""): string | undefined {
  const type = TYPE_OF.get(code.toUpperCase()) ?? code.toLowerCase().replaceAll(" ", "-");
  const hasLag = /[1-9]/.test(lag);
  if (type === "finish-to-start" && !hasLag) return undefined;
  const what = `a ${type} link${hasLag ? ` with a ${lag.includes("-") ? "lead" : "lag"}` : ""}`;
  const advice =
    type === "finish-to-start" && !lag.includes("-") ? " For a lag, add a job that needs no resource." : "";
  return `${quote(written)} cannot be planned: it is ${what}, and only finish-to-start links with no lag are supported.${advice}`;
}

const split = (text: string, separator: RegExp): string[] =>
  text
    .split(separator)
    .map((part) => part.trim())
    .filter(Boolean);

/**
 * The links in a cell, separated by "|". Commas, semicolons and spaces do too, where the whole names no job.
 * `isJob` tells whether a key is a job's name or ID.
 */
export function linksIn(cell: string, isJob: (key: string) => boolean): Link[] {
  function linkOf(written: string): Link | undefined {
    if (isJob(written)) return { key: written };
    if (written.length > LONGEST_LINK) return undefined;
    const [, key = "", code, lag] = TYPED.exec(written) ?? [];
    if (code && (isJob(key) || /^\d+$/.test(key))) return { key, fault: faultOfLink(written, code, lag) };
    const [, base = "", offset] = LAGGED.exec(written) ?? [];
    return offset && isJob(base) ? { key: base, fault: faultOfLink(written, undefined, offset) } : undefined;
  }

  function listIn(text: string): Link[] {
    if (isJob(text)) return [{ key: text }];
    // The separators are kept, at the odd places, so that a name with a comma in it can be put together again.
    const parts = text.split(/([,;\n，、；])/);
    const found: (Link | string)[] = [];
    for (let first = 0; first < parts.length; first += 2) {
      const joined = (last: number): string =>
        parts
          .slice(first, last + 1)
          .join("")
          .trim();
      let last = first;
      while (!linkOf(joined(last)) && last < Math.min(parts.length, first + 2 * MOST_COMMAS)) last += 2;
      const link = linkOf(joined(last));
      const words = link ? [] : split(joined(first), /\s+(?:and\s|&)?|&/);
      if (link) [found[found.length], first] = [link, last];
      else if (words.every(isJob)) for (const key of words) found.push({ key });
      else found.push(joined(first));
    }
    if (found.every((link) => typeof link === "string")) return found.length > 0 ? [{ key: text }] : [];
    return found.map((link) => (typeof link === "string" ? { key: link } : link));
  }

  if (isJob(cell)) return [{ key: cell }];
  return isBlank(cell) ? [] : split(cell, /\|/).flatMap(listIn);
}
