// What a column's header names.
import { ModelError, quote } from "../errors.ts";
import type { Row } from "./rows.ts";
import { likeness, tidy, withPlainSigns } from "./typeset.ts";

/** A unit is short, so only the end of a header is searched. */
const LONGEST_UNIT = 60;
const UNIT =
  /\(((?:[^()]|\([^()]*\))*)\)$|\[(?!\d+\])([^[\]]*)\]$|(?:, | in |\/ ?)([\p{L}°%][^\s,;()[\]]*(?: \p{L}+)?)$/u;
/** As scripts write it. Only a time is read so, since "i_a" and "T_s" are names. */
const TIME_WITH_UNIT = /^(t|[Tt]ime|TIME|[Dd]uration)[_ ]([mnuµμ]?s|sec|seconds|millis|min|minutes|h|hours|days)$/;

function split(header: string): [name: string, unit?: string] {
  const [, time, unit] = TIME_WITH_UNIT.exec(header) ?? [];
  if (time) return [time, unit];
  const cut = Math.max(0, header.length - LONGEST_UNIT);
  const end = header.slice(cut).replace("（", "(").replace("）", ")");
  const found = UNIT.exec(end);
  if (!found || cut + found.index === 0) return [header];
  return [header.slice(0, cut + found.index).trimEnd(), (found[1] ?? found[2] ?? found[3]!).trim() || undefined];
}

/** Units are written "t (s)", "t [s]", "t, s", "t/s" or "t in s". An index, as in "u[0]", is none. */
export const withoutUnit = (header: string): string => split(header)[0];
export const unitIn = (header: string): string | undefined => split(header)[1];

/** What is left of a header when its unit, its case and its spacing do not count. */
export const keyOf = (header: string): string =>
  withPlainSigns(tidy(withoutUnit(header)).normalize("NFKC"))
    .toLowerCase()
    .replace(/[\s_-]|[:*]$/g, "");

const nameIn = (header: string): string => likeness(withoutUnit(header));

/** From the strictest way to match a name to the loosest. The case of a lone letter is the last to be given up. */
const FORMS: readonly ((text: string) => string)[] = [
  String,
  nameIn,
  (text) => (nameIn(text).length === 1 ? nameIn(text) : keyOf(text)),
  keyOf,
];

/**
 * Gives each wanted signal a column of its own. Closer matches go first, so "T" is never mistaken for "t".
 * With the header's `line`, a name that fits two columns is refused.
 */
export function matchColumns(
  header: Row,
  wanted: readonly (readonly string[])[],
  line?: number,
): (number | undefined)[] {
  const columns: (number | undefined)[] = wanted.map(() => undefined);
  const taken = new Set<number>();
  for (const form of FORMS) {
    const byForm = new Map<string, number[]>();
    header.map(form).forEach((key, i) => (byForm.get(key) ?? byForm.set(key, []).get(key)!).push(i));
    wanted.forEach((names, signal) => {
      if (columns[signal] !== undefined) return;
      // A wanted name may be a quotient, such as "counts/pi", which is not the column "counts".
      const keys = names.map((name) => form(form === String || /[)\]]$/.test(name) ? name : `${name}()`));
      const [first, second] = keys.flatMap((key) => byForm.get(key) ?? []).filter((i) => !taken.has(i));
      if (second !== undefined && line) throw new ModelError(`several columns could be ${quote(names[0]!)}.`, { line });
      if (first !== undefined) taken.add((columns[signal] = first));
    });
  }
  return columns;
}
