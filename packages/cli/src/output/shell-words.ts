import type { Change } from "@loopwire/flow";

/** Double quotes suit every shell, unless the word has a sign that one of them obeys even there. */
export function shellWord(word: string): string {
  if (/^[\p{L}\d_./+-][\p{L}\d_./=+-]*$/u.test(word)) return word;
  return /["“”„$`\\!%]/.test(word) ? `'${word.replace(/['‘’‚‛]/g, `'"$&"'`)}'` : `"${word}"`;
}

/** The flag that gives `run` this value. */
export const setFlag = ([name, value]: Change): string => `--set ${shellWord(`${name}=${value}`)}`;
