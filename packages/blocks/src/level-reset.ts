import type { Builder } from "@loopwire/core";

/**
 * A formula for a state that is held at `initial` while the input `reset` is above 0. The state settles only at instants,
 * and `initial` may move between them. A memory of the reset makes no loop through it.
 */
export function followWhileReset(block: Builder, state: string): string {
  block.state("isHeld", "reset > 0");
  block.settle("isHeld", "reset > 0");
  return `isHeld ? initial : ${state}`;
}
