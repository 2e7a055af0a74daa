import { ModelError } from "@loopwire/core";

/** A mistake in a row of a file, worded as those that `instanceOf` finds. */
export function refuse(row: number, reason: string): never {
  throw new ModelError(`row ${row}: ${reason}`);
}
