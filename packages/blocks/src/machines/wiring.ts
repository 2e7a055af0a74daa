import { choice, positive } from "@loopwire/core";

/**
 * How an H-bridge is controlled, which decides what it does in the off time of the PWM:
 * - pwm-direction shorts the motor (slow decay);
 * - enable-inputs has the PWM on its enable pin, and so opens all its switches (fast decay);
 * - two-pwm has no enable pin. Both its inputs are high in the off time, which shorts the motor.
 *
 * The firmware knows them by their index.
 */
export const WIRINGS = ["pwm-direction", "enable-inputs", "two-pwm"] as const;
export type Wiring = (typeof WIRINGS)[number];

export const wiringParam = choice(
  WIRINGS,
  "wiring of the H-bridge: pwm-direction (MD10C, TB6612FNG); enable-inputs (L298N, L293D), which coasts in the off time; or two-pwm, for one with only IN1 and IN2 (DRV8833, DRV8871)",
);

export const pwmFrequencyParam = positive(490, "PWM frequency, which matters only with enable-inputs", "Hz");
