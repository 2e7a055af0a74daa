// How three shells turn a typed line into a program's arguments.
import { spawnSync } from "node:child_process";
import { scratch } from "./cli.ts";

/** What cmd.exe passes on as the command line. It throws where cmd.exe would do more than start one program. */
function afterCmd(line: string): string {
  // At the prompt, a name that no variable has is left as it is. None has a quote.
  const variable = /%[^%"]+%/.exec(line);
  if (variable) throw new Error(`cmd.exe would take ${variable[0]} for a variable`);
  let [passed, isQuoted] = ["", false];
  for (let i = 0; i < line.length; i++) {
    if (line[i] === '"') isQuoted = !isQuoted;
    else if (!isQuoted && "&|<>".includes(line[i])) throw new Error(`cmd.exe would obey ${line[i]}`);
    else if (!isQuoted && line[i] === "^" && ++i === line.length) throw new Error("cmd.exe would read another line");
    passed += line[i];
  }
  return passed;
}

/** Microsoft's C runtime: 2n backslashes before a quote give n, one more makes the quote literal, and so does "" inside quotes. */
export function splitAsCRuntime(line: string): string[] {
  const words: string[] = [];
  let word: string | undefined;
  let isQuoted = false;
  for (let i = 0; i < line.length; i++) {
    if (!isQuoted && " \t".includes(line[i])) {
      if (word !== undefined) words.push(word);
      word = undefined;
      continue;
    }
    word ??= "";
    const slashes = /^\\*(?=")/.exec(line.slice(i))?.[0].length;
    if (slashes === undefined) {
      word += line[i];
      continue;
    }
    word += "\\".repeat(slashes >> 1);
    i += slashes;
    if (slashes % 2 === 1 || (isQuoted && line[i + 1] === '"' && ++i)) word += '"';
    else isQuoted = !isQuoted;
  }
  return word === undefined ? words : [...words, word];
}

export const splitAsCmd = (line: string): string[] => splitAsCRuntime(afterCmd(line));

/** By a real sh, in a folder with one file, so that a bare * shows. A line that it cannot parse has no words. */
export function splitAsPosix(lines: readonly string[]): string[][] {
  const script = `for line do (eval "set -- $line" && printf '%s\\0' "$@"); printf '\\1'; done`;
  const { stdout } = spawnSync("sh", ["-c", script, "sh", ...lines], {
    cwd: scratch({ file: "" }).folder,
    encoding: "utf8",
  });
  return stdout
    .split("\x01")
    .slice(0, -1)
    .map((words) => words.split("\0").slice(0, -1));
}

/** The first sign that PowerShell would obey. npm gives it a script as the command, so a bare comma makes an array there. */
export function signForPowerShell(line: string): string | undefined {
  const outside = line.replace(/"[^"]*"/g, '""');
  return (/[$`“”„]/.exec(line) ?? /[,;(){}'‘’&|<>]|(?<=^|\s)[@#]|(?<=\s"")\S/.exec(outside))?.[0];
}
