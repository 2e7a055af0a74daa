// Builds and runs exported C.
import { execFile } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { programOf } from "@loopwire/codegen";
import { expect, onTestFinished } from "vitest";
import { parseCsv } from "./cli.ts";
import { describeWith } from "./programs.ts";
import { expectNear, rows } from "./run.ts";

export const STRICT = ["-std=c99", "-pedantic", "-Wall", "-Wextra", "-Werror", "-Wshadow", "-Wdouble-promotion"];
export const SANITIZED = ["-fsanitize=address,undefined,float-cast-overflow", "-fno-sanitize-recover=all"];

export const describeWithC = (name: string, tests: () => void) => describeWith(["cc", "nm"], "gcc", name, tests);

/** It resolves whatever the exit status. */
export const execute = (program: string, args: string[], cwd: string) =>
  promisify(execFile)(program, args, { cwd, maxBuffer: 1e9 }).then(
    (result) => ({ ...result, code: 0 }),
    (error) => error,
  );

/** A folder with these files, that lasts for one test. */
export function folderOf(files: Iterable<readonly [string, string]>) {
  const folder = mkdtempSync(join(tmpdir(), "loopwire-c-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, text] of files) writeFileSync(join(folder, name), text);
  return folder;
}

export async function buildAndRun(files: Iterable<readonly [string, string]>, flags = SANITIZED) {
  const all = [...files];
  const folder = folderOf(all);
  const sources = all.map(([name]) => name).filter((name) => name.endsWith(".c"));
  const built = await execute("cc", [...STRICT, ...flags, ...sources, "-lm", "-o", "program"], folder);
  expect([built.code, built.stderr]).toEqual([0, ""]);
  return execute(join(folder, "program"), [], folder);
}

/** The rows that a model's exported program prints. */
export async function rowsInC(block, options, flags?) {
  const { code, stdout, stderr } = await buildAndRun(programOf(block, { name: "model", ...options }).files, flags);
  expect([code, stderr]).toEqual([0, ""]);
  return parseCsv(stdout);
}

export function expectSameRows(found, wanted, tolerance: number) {
  expect(Object.keys(found[0])).toEqual(Object.keys(wanted[0]));
  const column = (table, name) => table.map((row) => row[name]);
  for (const name of Object.keys(wanted[0])) {
    const [a, b] = [column(found, name), column(wanted, name)];
    const isNear =
      a.length === b.length && b.every((x, i) => Math.abs(a[i] - x) <= tolerance * Math.max(1, Math.abs(x)));
    if (!isNear) expectNear(a, b, tolerance, name);
  }
}

export async function expectAgreement(block, { name = "model", title = name, ...options }, flags?) {
  const fixed = { solver: "rk4", ...options };
  const [found, wanted] = await Promise.all([rowsInC(block, { ...fixed, name, title }, flags), rows(block, fixed)]);
  expectSameRows(found, wanted, 1e-9);
  return found;
}
