import { closest, distance } from "fastest-levenshtein";

/** Where a mistake is. Every field is optional, since a model may be a bare file of equations. */
export interface Place {
  /** The ids of the enclosing subsystems, then of the block. */
  readonly path?: readonly string[];
  /** The names that the user sees, in the same order. */
  readonly labels?: readonly string[];
  readonly setting?: string;
  /** A parameter of a diagram or of an equations block. */
  readonly parameter?: string;
  /** Both count from 1. */
  readonly line?: number;
  readonly column?: number;
}

/** What a terminal would obey: controls other than tabs and line feeds, and changes of writing direction. */
const OBEYED = /[^\t\n -~\u00a0-\u2027\u202f-\u2065\u206a-\uffff]/g;

/** The text with those spelt out. JSON stays JSON, with the same meaning. */
export const printable = (text: string): string =>
  text.replace(OBEYED, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`);

const LONGEST_QUOTE = 300;

/** The ends of a text that is too long for a message. */
const abridged = (text: string): string =>
  text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE / 2)}…${text.slice(-LONGEST_QUOTE / 2)}` : text;

export const quote = (name: string): string => printable(JSON.stringify(abridged(name)));

/** Any value from outside, for a message. */
export function shown(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (typeof value !== "object") return String(value);
  try {
    return abridged(JSON.stringify(value));
  } catch {
    return "nested too deep to show";
  }
}

/** A block's name as messages show it: `"Left wheel / Motor"`. Empty for the model itself. */
export const describeBlock = ({ labels = [] }: Place): string => (labels.length ? quote(labels.join(" / ")) : "");

function locate(reason: string, place: Place): string {
  const where = [
    describeBlock(place),
    place.setting !== undefined && `setting ${quote(place.setting)}`,
    place.parameter !== undefined && `parameter ${quote(place.parameter)}`,
    place.line !== undefined && `line ${place.line}`,
    place.column !== undefined && `column ${place.column}`,
  ].filter(Boolean);
  return printable(where.length ? `${where.join(", ")}: ${reason}` : reason);
}

/** Bad input: the model, a setting or an option is wrong. */
export class ModelError extends Error {
  override readonly name = "ModelError";

  constructor(
    readonly reason: string,
    readonly place: Place = {},
  ) {
    super(locate(reason, place));
  }
}

/** A run that could not go on. What it emitted before `time` is valid. */
export class RunError extends Error {
  override readonly name = "RunError";

  constructor(
    readonly reason: string,
    readonly time: number,
    readonly place: Place = {},
  ) {
    super(locate(reason, place));
  }
}

/** Runs `work`, and completes the place of a mistake that does not yet know its block. */
export function within<T>(place: Place, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ModelError) || error.place.path) throw error;
    throw new ModelError(error.reason, { ...place, ...error.place });
  }
}

/** `unknown name "sped". Did you mean "speed"?` */
export function unknown(kind: string, name: string, known: Iterable<string>): string {
  const names = [...new Set(known)];
  const reason = `unknown ${kind} ${quote(name)}.`;
  if (names.length === 0 || name.length > LONGEST_QUOTE) return reason;
  const nearest = names.find((other) => other.toLowerCase() === name.toLowerCase()) ?? closest(name, names);
  const isNear =
    distance(name.toLowerCase(), nearest.toLowerCase()) <= Math.min(Math.ceil(name.length / 2), name.length - 1);
  return isNear
    ? `${reason} Did you mean ${quote(nearest)}?`
    : names.length <= 8
      ? `${reason} Known: ${names.map(quote).join(", ")}.`
      : `${reason} The nearest is ${quote(nearest)}.`;
}

export const count = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? "" : "s"}`;

/** A number for a message, without the noise in its last digits. */
export const readable = (value: number): string => String(Number(value.toPrecision(12)));
