import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";

let folder: string | undefined;

/** The path of a file that lasts until the benchmarks end. */
export function scratchFile(name: string): string {
  if (!folder) {
    folder = mkdtempSync(join(tmpdir(), "loopwire-bench-"));
    process.on("exit", () => rmSync(folder!, { recursive: true }));
  }
  return join(folder, name);
}

/** A baseline could not be built or run. */
export class Missing extends Error {}

/** The numbers on the last line that a program prints. `packages` are Debian's. */
export function numbersFrom(program: string, args: readonly string[], packages: string): number[] {
  const { status, stdout, stderr } = spawnSync(program, args, { encoding: "utf8", input: "" });
  if (status !== 0) throw new Missing(`${program} has failed. On Debian, apt install ${packages}.\n${stderr ?? ""}`);
  return stdout.trim().split("\n").at(-1)!.split(" ").map(Number);
}

/** Builds a C baseline at -O2, and returns a function that runs it. */
export function built(source: string, packages: string, ...libraries: string[]): (...args: string[]) => number[] {
  const program = scratchFile(basename(source, ".c"));
  numbersFrom("cc", ["-O2", source, ...libraries, "-lm", "-o", program], packages);
  return (...args) => numbersFrom(program, args, packages);
}
