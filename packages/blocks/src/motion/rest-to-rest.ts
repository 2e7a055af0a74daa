// What the motion profiles share. Slowing down mirrors speeding up, so each gives only its first half.
import { type Builder, type Formula, positive, real } from "@loopwire/core";
import { timeSince } from "../time-since.ts";

export const moveParams = {
  distance: real(1, "distance, of either sign, unless a target is wired"),
  maxSpeed: positive(1, "greatest speed"),
  maxAcceleration: positive(2, "greatest acceleration"),
  start: real(0, "time before which it stays at rest", "s"),
  initial: real(0, "first position"),
};

export const moveInputs = {
  target: { description: "where to go; a change during a move waits for that move to end", optional: true },
} as const;

export const moveOutputs = {
  position: {},
  speed: {},
  acceleration: {},
  moving: { description: "1 during a move, and 0 at rest" },
} as const;

export interface Profile {
  /** From the move's `length`, defines its `peak` speed and the `rise` time that it takes to reach it. */
  plan(): void;
  /** Defines the distance `covered`, the speed `pace` and the acceleration `push`, at `tau` seconds from rest. */
  shape(): void;
}

/**
 * The move under way left `origin` for `goal` at the time `began`. It keeps the limits that it began with, so that
 * tuning one cannot make the position jump.
 */
function defineMove(block: Builder, limits: readonly string[]): void {
  if (!block.isWired("target")) block.define("target", "initial + distance");
  block.state("origin", "initial");
  block.state("goal", "target");
  block.state("began", "max(start, t)");
  block.define("distance", "goal - origin");
  for (const limit of limits) {
    block.define(`${limit}Wanted`, limit);
    block.state(`${limit}Used`, limit);
    block.define(limit, `${limit}Used`);
  }
}

/** A move is planned afresh until it starts, and whenever the last one has ended away from the target. */
function followTarget(block: Builder, limits: readonly string[]): void {
  block.define("isNext", "elapsed >= duration && target != goal");
  block.settle("origin", "isNext ? goal : origin");
  const plan = (state: string, value: string): void =>
    block.settle(state, `isNext || elapsed < 0 ? ${value} : ${state}`);
  plan("goal", "target");
  plan("began", "max(start, t)");
  for (const limit of limits) plan(`${limit}Used`, `${limit}Wanted`);
}

/** `limits` names the settings that shape a move. The profile may read `elapsed`, and `isLate` for the second half. */
export function buildMove(
  block: Builder,
  limits: readonly string[],
  profile: Profile,
): Record<keyof typeof moveOutputs, Formula> {
  defineMove(block, limits);
  block.define("length", "abs(distance)");
  profile.plan();
  // Speeding up and slowing down, at half the peak on average, together cost one rise time.
  block.define("duration", "peak > 0 ? length / peak + rise : 0");
  block.define("elapsed", timeSince("began"));
  block.define("isLate", "2 * elapsed >= duration");
  block.define("tau", "max(isLate ? duration - elapsed : elapsed, 0)");
  profile.shape();
  followTarget(block, limits);
  return {
    position: "isLate ? goal - sign(distance) * covered : origin + sign(distance) * covered",
    speed: "sign(distance) * pace",
    acceleration: "sign(distance) * (isLate ? -push : push)",
    moving: "elapsed >= 0 && elapsed < duration",
  };
}
