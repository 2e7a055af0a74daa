// The lines that a board prints for the Arduino serial plotter: "name:value", separated by spaces, tabs or commas.
import { inSi } from "../units.ts";
import { stampAt, type StampedEntry } from "./cursor.ts";
import { isStamp } from "./stamps.ts";

interface Pair {
  readonly name: string;
  readonly value: string;
  readonly unit?: string;
}

interface Line {
  readonly pairs: readonly Pair[] | undefined;
  readonly text: string;
  readonly line: number;
  readonly stamp: string | undefined;
}

/** Arduino's `print` writes nan, inf and ovf for a float that it cannot show. They are refused where they are read. */
const VALUE = String.raw`[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?|-?(?:nan|inf|ovf)\b|true\b|false\b`;
/** A word after the value is its unit, unless it is the next name. */
const UNIT = String.raw`[\p{L}°%][\p{L}/²]{0,9}(?=$|[\t,;|]| +(?![ :=]))`;
const PAIR = new RegExp(String.raw`[\s,;|>]*([\p{L}_][^:=\t,;|]{0,60})[:=][ \t]*(${VALUE})(?![\d.:])`, "iuy");
/** A state such as "mode:RUN", which is no signal. */
const WORD_PAIR = /[\s,;|>]*[\p{L}_][\p{L}\d_]{0,60}[:=] ?[\p{L}_]{1,60}(?=$|[\s,;|])/uy;
const UNIT_HERE = new RegExp(String.raw` ?(${UNIT})`, "uy");
const END = /[\s,;|]*$/y;

/** "counts" alone may start a name, but "counts/s" is a unit. */
const isUnitWord = (word: string): boolean => inSi(word) !== undefined || word.endsWith("/s");

/** Undefined unless the line has only pairs. */
function pairsIn(text: string): Pair[] | undefined {
  const pairs: Pair[] = [];
  for (let at = 0; ;) {
    END.lastIndex = PAIR.lastIndex = at;
    if (END.test(text)) return pairs.length > 0 ? pairs : undefined;
    const [, name, value] = PAIR.exec(text) ?? [];
    if (name === undefined) {
      WORD_PAIR.lastIndex = at;
      if (!WORD_PAIR.test(text)) return undefined;
      at = WORD_PAIR.lastIndex;
      continue;
    }
    at = UNIT_HERE.lastIndex = PAIR.lastIndex;
    const word = UNIT_HERE.exec(text)?.[1];
    END.lastIndex = UNIT_HERE.lastIndex;
    // Otherwise the word starts a name of several words.
    const isUnit = word !== undefined && (text[UNIT_HERE.lastIndex] !== " " || END.test(text) || isUnitWord(word));
    if (isUnit) at = UNIT_HERE.lastIndex;
    pairs.push({ name: name.trim(), value: value!, unit: isUnit ? word : undefined });
  }
}

function* linesIn(pieces: Iterable<string>): Generator<Line> {
  let line = 1;
  for (const piece of pieces)
    for (let at = 0; at < piece.length; line++) {
      const [stamp, start] = stampAt(piece, at);
      const end = piece.indexOf("\n", start);
      const text = piece.slice(start, (at = end < 0 ? piece.length : end + 1)).trim();
      if (text) yield { pairs: pairsIn(text), text, line, stamp };
    }
}

/** The lines that are looked at for the names. */
const HEAD = 2000;
const ROW_WEIGHT = 5;

/** The signals of a log whose lines are mostly pairs. A name that is rare there, as in "Baud:9600", is none. */
export function plotterSignals(head: string): Pick<Pair, "name" | "unit">[] | undefined {
  const seen = new Map<string, { readonly unit?: string; count: number }>();
  let [lines, paired, numeric] = [0, 0, 0];
  for (const { pairs, text } of linesIn([head])) {
    if (++lines > HEAD) break;
    if (!pairs || isStamp(text.split(/[,;\t]/, 1)[0]!)) {
      // A row of a table outweighs several lines of settings above it.
      const numbers = text.match(/(^|[\s,;])"?[-+−]?[.,]?\d/g)?.length ?? 0;
      numeric += numbers > 1 && !/[:=]/.test(text) ? ROW_WEIGHT : Math.min(1, numbers);
      continue;
    }
    paired++;
    for (const { name, unit } of pairs) seen.set(name, { unit, count: (seen.get(name)?.count ?? 0) + 1 });
  }
  const most = Math.max(0, ...Array.from(seen.values(), ({ count }) => count));
  if (most <= numeric || paired === 0) return undefined;
  return [...seen].filter(({ 1: { count } }) => 2 * count >= most).map(([name, { unit }]) => ({ name, unit }));
}

/**
 * A row for each sample. A sample may take several lines, and ends before the line that repeats one of its names.
 * `skip` is told of each line after the first sample that has none of the signals.
 */
export function* plotterRows(
  pieces: Iterable<string>,
  signals: readonly Pick<Pair, "name" | "unit">[],
  skip: (line: number, text: string) => void,
): Generator<StampedEntry> {
  const columns = new Map(signals.map(({ name }, i) => [name, i]));
  let sample: (StampedEntry & { readonly row: string[] }) | undefined;
  for (const { pairs, text, line, stamp } of linesIn(pieces)) {
    const known = pairs?.filter(({ name }) => columns.has(name)) ?? [];
    if (sample && (known.length === 0 || known.length < pairs!.length)) skip(line, text);
    if (known.length === 0) continue;
    if (!sample || known.some(({ name }) => sample!.row[columns.get(name)!])) {
      if (sample) yield sample;
      sample = { row: signals.map(() => ""), line, stamp };
    }
    for (const { name, value, unit } of known) {
      const column = columns.get(name)!;
      if (sample.row[column]) sample = { ...sample, fault: `this line has two values named "${name}".` };
      // A value in another unit than the rest of its column is refused where it is read.
      sample.row[column] = unit && unit !== signals[column]!.unit ? `${value} ${unit}` : value;
    }
  }
  if (sample) yield sample;
}
