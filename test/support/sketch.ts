import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { sketchOf } from "@loopwire/hardware";
import { flashOf } from "../../packages/hardware/src/emulator/index.ts";
import { ROOT } from "./cli.ts";
import { describeWith } from "./programs.ts";

export const describeWithArduino = (name: string, tests: () => void) =>
  describeWith(["arduino-builder"], "gcc-avr avr-libc arduino-core-avr arduino-builder", name, tests);

export const buildSketch = (hex: string, ...sketch: string[]) =>
  execFileSync(process.execPath, ["scripts/build-firmware.js", hex, ...sketch], { cwd: ROOT, stdio: "pipe" });

/** The built sketch of a diagram. `edit` may change the text of its files. */
export function flashFor(diagram, edit = (name: string, text: string) => text) {
  const folder = mkdtempSync(join(tmpdir(), "loopwire-"));
  try {
    mkdirSync(join(folder, "test"));
    for (const [name, text] of sketchOf(diagram, "test").files)
      writeFileSync(join(folder, "test", name), edit(name, text));
    buildSketch(join(folder, "test.hex"), join(folder, "test/test.ino"));
    return flashOf(readFileSync(join(folder, "test.hex"), "utf8"));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
