// Every command in the manual and the help must mean the same in cmd.exe, in PowerShell and in a POSIX shell.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { readProjectFile, ROOT } from "@test/cli";
import { describeWith } from "@test/programs";
import { signForPowerShell, splitAsCmd, splitAsCRuntime, splitAsPosix } from "@test/shells";
import fc from "fast-check";
import { expect, it } from "vitest";
import { program } from "../packages/cli/src/commands/program.ts";
import { shellWord } from "../packages/cli/src/output/shell-words.ts";

const PAGES = ["README.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)].filter((path) =>
  path.endsWith(".md"),
);

/** A command, a flag with its value, or a command after a variable's assignment. */
const TYPED = /^((loopwire|npx|npm|node|git|avrdude|arduino-cli|--[a-z-]+) |[A-Z][A-Z_\d]+=\S+ [a-z])/;

function commandsOn(page: string): string[] {
  const text = readProjectFile(page);
  const fenced = [...text.matchAll(/^```(?:sh|bash|shell)\n([^]*?)^```/gm)].flatMap(([, code]) => code.split("\n"));
  const shown = [...text.matchAll(/^```text\n([^]*?)^```/gm)].flatMap(([, code]) => code.split("\n"));
  const inline = [...text.replace(/^```[^]*?^```/gm, "").matchAll(/`([^`\n]+)`/g)].map(([, code]) => code);
  // A table writes a flag's choices as a\|b, which nobody types.
  const typed = [...shown, ...inline]
    .map((line) => line.trim())
    .filter((line) => TYPED.test(line) && !/\\\|/.test(line));
  return [...fenced.filter(Boolean), ...typed];
}

/** The examples in the flags' help: what is quoted, and each other word with a sign inside it. */
function examplesInHelp(): string[] {
  const loopwire = program("");
  const texts = [loopwire, ...loopwire.commands].flatMap(({ options }) => options.map((flag) => flag.description));
  const words = texts.flatMap((text) => text.match(/"[^"]*"|(?<!\S)'[^']*'|[^\s"]*[^\s"(][,(^<>&|*][^\s"]+/g) ?? []);
  return [...new Set(words)].map((word) => `loopwire ${word}`);
}

function faultsOf(lines: readonly string[]): string[] {
  const posix = splitAsPosix(lines);
  return lines.flatMap((line, i) => {
    try {
      if (/^\w+=/.test(line)) throw new Error("only a POSIX shell sets a variable before a command");
      if (line.endsWith("\\")) throw new Error("only a POSIX shell continues a line after a backslash");
      const [inCmd, inSh] = [splitAsCmd(line), posix[i]].map((words) => JSON.stringify(words));
      if (inCmd !== inSh) throw new Error(`cmd.exe gives ${inCmd}, and sh ${inSh}`);
      const sign = signForPowerShell(line);
      if (sign) throw new Error(`PowerShell would obey ${sign}`);
      return [];
    } catch (error) {
      return [`${line}: ${error.message}`];
    }
  });
}

// The examples of Microsoft's page "Parsing C command-line arguments".
it.each([
  [String.raw`"a b c" d e`, ["a b c", "d", "e"]],
  [String.raw`"ab\"c" "\\" d`, ['ab"c', "\\", "d"]],
  [String.raw`a\\\b d"e f"g h`, [String.raw`a\\\b`, "de fg", "h"]],
  [String.raw`a\\\"b c d`, [String.raw`a\"b`, "c", "d"]],
  [String.raw`a\\\\"b c" d e`, [String.raw`a\\b c`, "d", "e"]],
])("the C runtime splits %s", (line, words) => expect(splitAsCRuntime(line)).toEqual(words));

describeWith(["sh"], "sh", "the same in every shell", () => {
  it("is not said of a line that only some shells take", () => {
    const lines = [
      "loopwire run a.eq --set 'k = 2'",
      "loopwire run a.eq --set k=t^2",
      'loopwire run a.eq --set "k=t%2+t%3"',
      "loopwire run a.eq --drive realistic?a=1&true",
      "loopwire run a.eq --set k=t<file",
      "loopwire run a.eq \\",
      "loopwire run a.eq # a comment",
      "loopwire run ~/a.eq",
      "loopwire run *",
      'loopwire run "$PWD/a.eq"',
      "loopwire identify a.csv --fit a,b",
      "SEED=2 npm test",
    ];
    expect(faultsOf(lines)).toHaveLength(lines.length);
    expect(faultsOf(['loopwire run a.eq --set "k = t^2 < 1 && t % 2"'])).toEqual([]);
  });

  it("are the commands of the manual", () => {
    const lines = PAGES.flatMap(commandsOn);
    expect(lines.length).toBeGreaterThan(100);
    expect(faultsOf(lines)).toEqual([]);
  });

  it("are the examples in the help", () => {
    expect(examplesInHelp().length).toBeGreaterThan(5);
    expect(faultsOf(examplesInHelp())).toEqual([]);
  });

  it("is a word that the command prints, wherever one spelling can be", () => {
    const words = ["C:\\my sketches\\speed", "C:\\speed", "Motor 1.R=2", "k=t^2<1&&t%2!=0", "-a.b=1", "a,b"];
    for (const isWindows of [false, true]) {
      const line = `loopwire ${words.map((word) => shellWord(word, isWindows)).join(" ")}`;
      expect([faultsOf([line]), splitAsCmd(line).slice(1)]).toEqual([[], words]);
    }
  });

  it("any other word is spelled for the shell of the system", () => {
    const word = (signs: string) => fc.string({ unit: fc.constantFrom(...signs), maxLength: 8 });
    const signs = `ab \\"'%$!^&|<>(),;*~#`;
    const words = fc.sample(word(signs), 2000);
    expect(words.filter((each) => String(splitAsCmd(shellWord(each, true))) !== each)).toEqual([]);
    const others = fc.sample(word(`${signs}\`“’`), 200);
    expect(splitAsPosix([others.map((each) => shellWord(each, false)).join(" ")])).toEqual([others]);
  });
});
