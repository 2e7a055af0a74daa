// How much of an Uno's RAM a sketch needs, in bytes.
import type { Controller } from "@loopwire/codegen";

const RAM = 2048;

/**
 * An estimate, from the frames that avr-gcc gives the examples: those of the sketch and its interrupts, a report, the solver's
 * stages, and the locals of the controller's largest function. A rehearsal measures the truth.
 */
export function stackBytesOf({ files, channels, system }: Controller): number {
  const functions = files.get("controller.c")!.split(/^\}$/m);
  const locals = Math.max(...functions.map((text) => text.match(/^ +const real /gm)?.length ?? 0));
  return 300 + 4 * channels.length + 16 * system.rates.length + 3 * locals;
}

/** What is left for the controller's structs, at most. The linker has the last word, but does not say it plainly. */
export const roomOf = (controller: Controller): number =>
  RAM - stackBytesOf(controller) - 350 - 105 * controller.drives[0]!.voltage.length - 4 * controller.channels.length;
