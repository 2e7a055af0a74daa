import type { Change } from "@loopwire/flow";

/** Git Bash and MSYS2 are POSIX shells on Windows. */
const IS_WINDOWS_SHELL = process.platform === "win32" && !process.env.MSYSTEM;

/** What some shell obeys even between double quotes. */
const UNSAFE_IN_QUOTES = /["“”„$`]|!(?!=)|%.*%|\\(\\|$)/;

const forPosix = (word: string): string => `'${word.replace(/['‘’‚‛]/g, `'"$&"'`)}'`;

/** Exact in cmd.exe, by the C runtime's rules, and harmless in PowerShell. Where no spelling is both, it is PowerShell's. */
function forWindows(word: string): string {
  if (/[“”„`]/.test(word)) return `'${word.replace(/['‘’‚‛]/g, "$&$&").replace(/[&|<>%]/g, "?")}'`;
  const escaped = word.replace(/\\+(?=["%$]|$)/g, "$&$&").replaceAll('"', '""');
  // No variable's name has a quote in it.
  return `"${escaped.replace(/[%$]/g, '"$&"')}"`;
}

/** A word as it must be typed. Double quotes suit every shell, unless the word has a sign that one of them obeys even there. */
export function shellWord(word: string, isWindowsShell = IS_WINDOWS_SHELL): string {
  if (/^[\p{L}\d_./+][\p{L}\d_./=+-]*$/u.test(word)) return word;
  if (!UNSAFE_IN_QUOTES.test(word)) return `"${word}"`;
  return isWindowsShell ? forWindows(word) : forPosix(word);
}

/** The flag that gives `run` this value. */
export const setFlag = ([name, value]: Change): string => `--set ${shellWord(`${name}=${value}`)}`;
