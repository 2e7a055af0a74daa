import { ModelError, type System } from "@loopwire/core";
import { argsOf } from "@loopwire/core/printing";
import { placeOf } from "./places.ts";

/** Throws for the first block that has no equations to print. */
export function refuseUnprintable(system: System): void {
  const [attached] = system.attachments;
  if (attached)
    throw new ModelError("a real drive cannot be exported. Make it simulated, or leave out --main.", attached.place);

  // A block's own function is called at its ticks alone, and its results are held.
  for (const [store, value] of system.atTick) {
    const [, atTick = value] = argsOf(value, "select");
    const [call] = argsOf(atTick, "result");
    if (call?.kind === "operation" && !call.primitive!.form)
      throw new ModelError(
        "it is a function in JavaScript, which cannot be exported. Write it as equations.",
        placeOf(system, store),
      );
  }
}
