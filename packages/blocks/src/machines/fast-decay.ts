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
  block.define("way", "signedDuty < 0 ? -1 : 1");
  block.define("onShare", "way * signedDuty");
  block.define("emf", "way * k * speed");
  // The voltages across R and L while the current rises, and while it falls.
  block.define("rise", "max(onVoltage - emf, 0)");
  block.define("fall", "max(supply + emf, 1e-9)");
  block.define("periodsPerTau", "L / R * pwmFrequency");
  block.define("fallShare", "periodsPerTau * log(1 + rise / fall * (1 - exp(-onShare / periodsPerTau)))");
  block.define("pulseCurrent", "(onShare * rise - fallShare * fall) / R");
  block.define("discontinuous", "emf + R * pulseCurrent + 2 * L * pwmFrequency * (pulseCurrent - way * torque / k)");
  block.define("offVoltage", "(1 - onShare) * supply");
  return "way * clamp(discontinuous, onShare * onVoltage - offVoltage, onShare * onVoltage + offVoltage)";
}
