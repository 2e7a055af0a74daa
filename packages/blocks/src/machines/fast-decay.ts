import type { Builder } from "@loopwire/core";

/**
 * The mean voltage of a bridge that opens all its switches in the off time, so that the current returns to the supply
 * through the diodes. It needs the names signedDuty, onVoltage, supply, speed, torque, R, L, k and pwmFrequency.
 *
 * With D the duty, U the supply, and the back-EMF e and the current i taken in the direction of the duty:
 * - while i > 0 throughout the period (continuous conduction), the mean is (2 D − 1) U;
 * - while i < 0, the diodes conduct the other way, and it is U;
 * - between those, each pulse of current starts from 0 and dies away (discontinuous conduction). The mean current of such
 *   pulses has a closed form, and i approaches it at the rate R / L + 2 pwmFrequency.
 *
 * At a steady speed the mean current is exact.
 */
export function fastDecayVoltage(block: Builder): string {
  block.define("periodsPerTau", "L / R * pwmFrequency");
  // Each direction has its own expression, since a factor of ±1 would be linearized as a relay.
  const voltageOf = (way: string, sign: "" | "-"): string => {
    const define = (name: string, formula: string): string => (block.define(way + name, formula), way + name);
    const duty = define("Duty", `${sign}signedDuty`);
    const emf = define("Emf", `${sign}k * speed`);
    // The voltages across R and L while the current rises, and while it falls.
    const rise = define("Rise", `max(onVoltage - ${emf}, 0)`);
    const fall = define("Fall", `max(supply + ${emf}, 1e-9)`);
    const peak = define("Peak", `${rise} * (1 - exp(-abs(${duty}) / periodsPerTau))`);
    const fallShare = define("FallShare", `periodsPerTau * log(1 + ${peak} / ${fall})`);
    const mean = define("Mean", `(${duty} * ${rise} - ${fallShare} * ${fall}) / R`);
    const pulsed = `${emf} + R * ${mean} + 2 * L * pwmFrequency * (${mean} - (${sign}torque / k))`;
    const [on, off] = [`${duty} * onVoltage`, `(1 - ${duty}) * supply`];
    return `${sign}clamp(${pulsed}, ${on} - ${off}, ${on} + ${off})`;
  };
  return `signedDuty < 0 ? ${voltageOf("backward", "-")} : ${voltageOf("forward", "")}`;
}
