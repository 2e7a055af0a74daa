import type { Builder } from "@loopwire/core";

export function requireOrderedLimits(block: Builder): void {
  block.require("lower <= upper", "the lower limit must not be above the upper one.");
}
