import type { Quantity } from "../fit/estimate.ts";
import type { Motor } from "./response.ts";

export const MOTOR_UNITS = {
  R: "Ω",
  L: "H",
  k: "N m/A",
  J: "kg m²",
  friction: "N m s/rad",
  load: "N m",
  delay: "s",
} as const;

export const SIGNAL_UNITS = { angle: "rad", speed: "rad/s", current: "A", torque: "N m" } as const;

const quantity = (name: string, unit: string, valueOf: (motor: Motor) => number): Quantity => ({
  name,
  unit,
  valueOf: (values) => valueOf(values as Motor),
});

// speed / voltage = gain / (1 + lag s + swing s²).
const stiffness = ({ R, k, friction }: Motor): number => k * k + R * friction;
export const lag = (m: Motor): number => (m.R * m.J + m.L * m.friction) / stiffness(m);
const swing = (m: Motor): number => (m.L * m.J) / stiffness(m);
/** NaN for a motor that rings. */
const slow = (m: Motor): number => lag(m) / 2 + Math.sqrt(lag(m) ** 2 / 4 - swing(m));

export const GAIN = quantity("gain", "rad/s/V", (m) => m.k / stiffness(m));

export const TIME_CONSTANTS = [
  quantity("slow time constant", "s", slow),
  quantity("fast time constant", "s", (m) => swing(m) / slow(m)),
];

/** The same two poles, for when they are complex or too close to part. */
export const RESONANCE = [
  quantity("natural frequency", "rad/s", (m) => swing(m) ** -0.5),
  quantity("damping ratio", "", (m) => lag(m) / (2 * Math.sqrt(swing(m)))),
];

/** What a current or a torque alone, or one known value, may settle. Each is named by its parameters. */
export const RATIOS = [
  quantity("L / R", "s", ({ L, R }) => L / R),
  quantity("R / k", "", ({ R, k }) => R / k),
  quantity("R * J", "", ({ R, J }) => R * J),
  quantity("k^2 / J", "", ({ k, J }) => (k * k) / J),
  quantity("k / J", "", ({ k, J }) => k / J),
  quantity("J / friction", "s", ({ J, friction }) => J / friction),
];
