import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { BAD_INPUT, Failure, plainCause } from "../failure.ts";

/** This code runs from dist/. */
export const PACKAGE_ROOT = fileURLToPath(new URL("..", import.meta.url));

/** The editor opens on the first tab. The robot's others stay beside it. */
const FIRST = ["robot.json", "robot-open-loop.json", "robot-smooth-law.json"];

function examples(): unknown[] {
  const folder = join(PACKAGE_ROOT, "flows");
  const names = new Set([
    ...FIRST,
    ...readdirSync(folder)
      .filter((name) => name.endsWith(".json"))
      .sort(),
  ]);
  return [...names].flatMap((name) => JSON.parse(readFileSync(join(folder, name), "utf8")) as unknown[]);
}

/** Gives a new folder the example flows, and returns the flow file's path. A file that is there is never touched. */
export function seedUserDir(folder: string): string {
  const path = join(folder, "flows.json");
  try {
    mkdirSync(folder, { recursive: true });
    writeFileSync(path, JSON.stringify(examples(), undefined, 4), { flag: "wx" });
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (code !== "EEXIST" || syscall !== "open")
      throw new Failure(`${folder}: cannot hold the flows: ${plainCause(error)}.`, BAD_INPUT);
  }
  return path;
}
