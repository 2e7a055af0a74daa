// Text as it comes when pasted from a paper, a web page or a word processor.

/** Soft hyphens, zero-width spaces and marks of direction. The joiners stay, since Persian and Indic names need them. */
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g;
const MINUS = /[−–‒‐‑﹣]/g;
/** The full-width ASCII of East Asian keyboards, and the italic letters of equation editors. */
const STYLED = /[\uff01-\uff5eℎ\u{1d400}-\u{1d7ff}]/gu;
const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";

export const SUPERSCRIPT_NUMBER = "[⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+";
export const TIMES = "×·⋅∗∙✕";
export const isAscii = (text: string): boolean => !/[\x80-\uffff]/.test(text);

/** What looks the same becomes the same: accents are composed, and what cannot be seen goes. */
export const visible = (text: string): string => (isAscii(text) ? text : text.replace(INVISIBLE, "").normalize());

/** A name or a cell, with ordinary spaces in it and none round it. */
export const tidy = (text: string): string =>
  (isAscii(text) ? text : visible(text).replace(/[\u00a0\u2000-\u200a\u202f]/g, " ")).trim();

export const withPlainSigns = (text: string): string =>
  isAscii(text) ? text : text.replace(STYLED, (styled) => styled.normalize("NFKC")).replace(MINUS, "-");

export const fromSuperscript = (text: string): string =>
  text.replace(/./g, (raised) => "0123456789+-"[SUPERSCRIPTS.indexOf(raised)] ?? raised);

/** The micro sign of keyboards, and the Greek letter. */
const MU = /[\u00b5\u03bc]/g;

/** One form for the names that no one can tell apart. */
export const likeness = (name: string): string => tidy(name).replace(MU, "\u03bc");

/** Writes every mu of a text as its first is written. */
export function withOneMu(text: string): string {
  const first = text[text.search(MU)];
  return first ? text.replace(MU, first) : text;
}

/** A name as `known` spells it. It stays as it is if it is there, or if none or several look like it. */
export function spelledAs(name: string, known: Iterable<string>): string {
  const wanted = likeness(name);
  const [alike, other] = new Set([...known].filter((each) => likeness(each) === wanted));
  return alike === undefined || other !== undefined ? name : alike;
}
