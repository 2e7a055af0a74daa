import { execFile } from "node:child_process";
import { existsSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { ROOT } from "./cli.ts";
import { findProgram } from "./programs.ts";

/** On Windows the command is a batch file, which only a shell runs, and the script lies beside it. */
function npmScript() {
  const command = findProgram("npm");
  const beside = join(dirname(command), "node_modules/npm/bin/npm-cli.js");
  return existsSync(beside) ? beside : realpathSync(command);
}

/** Without what pnpm tells the scripts that it runs, which npm would take for its own settings. */
const userEnv = () =>
  Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(?!config_(registry|cache|userconfig|.*proxy)$)|NODE_PATH$)/.test(name),
    ),
  );

/** Runs a program to its end, and fails with its output unless it succeeds. */
export const run = (cwd: string, program: string, ...args: string[]) =>
  promisify(execFile)(program, args, { cwd, env: userEnv(), maxBuffer: 2 ** 26 }).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`);
  });

export const node = (cwd: string, ...args: string[]) => run(cwd, process.execPath, ...args);

export const npm = (cwd: string, ...args: string[]) => node(cwd, npmScript(), "--no-audit", "--no-fund", ...args);

/** Packs the package as it is built, into a folder. */
export async function pack(folder: string) {
  const { stdout } = await npm(ROOT, "pack", "--ignore-scripts", "--json", "--pack-destination", folder);
  const [{ filename, files, size }] = Object.values(JSON.parse(stdout));
  return { filename, size, files: files.map(({ path }) => path) };
}
