// The robot's geometry and rigid-body dynamics, for the plant and for the laws that model it. Vectors are (right, left).
import { type Builder, nonNegative, positive, real, scalar } from "@loopwire/core";

export const geometryParams = {
  r: scalar(positive(0.075, "wheel radius", "m")),
  b: scalar(positive(0.2, "half track", "m")),
};

export const bodyParams = {
  ...geometryParams,
  d: scalar(real(0.05, "distance from the axle forward to the centre of mass", "m")),
  mc: scalar(positive(12, "mass of the body", "kg")),
  mw: scalar(nonNegative(0.5, "mass of a wheel and its rotor", "kg")),
  Ic: scalar(nonNegative(0.35, "inertia of the body about its centre of mass", "kg m²")),
  Iw: scalar(nonNegative(0.006, "inertia of a wheel and its rotor about the axle", "kg m²")),
  Im: scalar(nonNegative(0.0008, "inertia of a wheel and its rotor about the vertical", "kg m²")),
};

/** Defines H = [h1 h2; h2 h1], and `coriolis` = C q2 for the wheel speeds named `speed`. */
export function defineDynamics(block: Builder, speed: string): void {
  block.define("m", "mc + 2 * mw");
  block.define("I", "mc * d^2 + 2 * mw * b^2 + Ic + 2 * Im");
  block.define("g", "r^2 / (4 * b^2)");
  block.define("h1", "g * (m * b^2 + I) + Iw");
  block.define("h2", "g * (m * b^2 - I)");
  // c = r² mc d ω / (2 b), where ω = r (wR − wL) / (2 b)
  block.define("c", `g * r * mc * d * (${speed}[0] - ${speed}[1])`);
  block.define("coriolis", `c * [${speed}[1], -${speed}[0]]`);
}

/** Defines the forward speed and the rate of turn, under these names, for a formula of the wheel speeds. */
export function defineMotion(block: Builder, speeds: string, forward: string, turn: string): void {
  block.define("wheels", speeds);
  block.define(forward, "r / 2 * (wheels[0] + wheels[1])");
  block.define(turn, "r / (2 * b) * (wheels[0] - wheels[1])");
}

/** The wheel speeds for formulas of the forward speed and the rate of turn. */
export const wheelSpeedsOf = (forward: string, turn: string): string => `(${forward} + [b, -b] * (${turn})) / r`;
