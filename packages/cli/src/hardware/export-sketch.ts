import { basename, resolve } from "node:path";
import { ModelError, quote, readable } from "@loopwire/core";
import type { FlowModel } from "@loopwire/flow";
import { parseDriveUrl, sketchOf } from "@loopwire/hardware";
import type { ExportFlags } from "../export-command.ts";
import { about, blame } from "../failure.ts";
import { writeExport } from "../output/exported-files.ts";
import { shellWord } from "../output/shell-words.ts";

/** What the Arduino IDE takes for the name of a sketch. */
const SKETCH_NAME = /^\w[\w.-]{0,62}(?<!\.)$/;

/** `export --target arduino`. */
export function exportSketch(path: string, { diagram, run }: FlowModel, { out, drive, solver }: ExportFlags): void {
  const name = basename(resolve(out));
  if (!SKETCH_NAME.test(name))
    throw blame(
      "--out",
      new ModelError(
        `a sketch is named after its folder, and ${quote(name)} may have only letters, digits, _, - and dots.`,
      ),
    );
  const url = drive === undefined ? undefined : about("--drive", () => parseDriveUrl(drive));
  const sketch = about(path, () => sketchOf(diagram, name, solver ?? run.solver, url));
  for (const warning of sketch.warnings) console.error(`${path}: warning: ${warning}`);
  writeExport(out, sketch.files);
  console.error(`The sketch steps at ${readable(sketch.rate)} Hz. Open it in the Arduino IDE and upload it, or:
  arduino-cli compile --fqbn arduino:avr:uno --upload --port PORT ${shellWord(out)}
For a Nano the board is arduino:avr:nano or, with the old bootloader, arduino:avr:nano:cpu=atmega328old.
Then run the flow with the same flags, and with onboard:PORT as its drive.`);
}
