import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { BAD_INPUT, Failure, plainCause } from "../failure.ts";
import { EXAMPLES_FOLDER } from "../shipped.ts";

/** The editor opens on the first tab. The robot's others stay beside it. */
const FIRST = ["robot.json", "robot-open-loop.json", "robot-smooth-law.json"];

function examples(): unknown[] {
  const names = new Set([
    ...FIRST,
    ...readdirSync(EXAMPLES_FOLDER)
      .filter((name) => name.endsWith(".json"))
      .sort(),
  ]);
  return [...names].flatMap((name) => JSON.parse(readFileSync(join(EXAMPLES_FOLDER, name), "utf8")) as unknown[]);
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
