import { type Builder, positive, real } from "@loopwire/core";
import { timeSince } from "./time-since.ts";

export const periodicParams = {
  period: positive(1, "period", "s"),
  start: real(0, "time at which the first period begins", "s"),
  low: real(0, "lowest value, and the value before the start"),
  high: real(1, "highest value"),
};

/** A wave that goes from `low` to `high` as `shape` goes from 0 to 1. That is a formula of `phase`, the share of the period gone by. */
export function wave(block: Builder, shape: string): { readonly y: string } {
  block.define("cycles", `${timeSince("start")} / period`);
  block.define("phase", "cycles - floor(cycles)");
  block.define("share", `cycles < 0 ? 0 : ${shape}`);
  return { y: "low * (1 - share) + high * share" };
}
