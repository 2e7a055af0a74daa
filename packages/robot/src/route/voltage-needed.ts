import type { Builder } from "@loopwire/core";
import { defineDynamics } from "../body.ts";
import { type Route, samplesOf } from "./plan.ts";

/** The highest voltage that the route takes, u = (R v + L v') / k + k q2 with v = H q2' + C q2, for the block's own settings. */
export function voltageNeeded(block: Builder, route: Route): { volts: number; t: number; line: number } {
  block.define("unitTurn", "[1, 0]");
  defineDynamics(block, "unitTurn");
  const [r = 1, b = 0, h1 = 0, h2 = 0, c = 0, R = 0, L = 0, k = 1] = ["r", "b", "h1", "h2", "c", "R", "L", "k"].map(
    (name) => block.atStart(name),
  );
  let peak = { volts: 0, t: 0, line: 0 };
  let last = { t: -1, speeds: [0, 0], torques: [0, 0] };
  for (const { t, speed, omega, line } of samplesOf(route, 8)) {
    const [right, left, elapsed] = [(speed + b * omega) / r, (speed - b * omega) / r, t - last.t];
    if (elapsed < 1e-3) continue;
    const speeds = [right, left];
    const rates = speeds.map((now, i) => (now - last.speeds[i]!) / elapsed);
    const torques = [left, -right].map((other, i) => h1 * rates[i]! + h2 * rates[1 - i]! + c * (right - left) * other);
    const volts = Math.max(
      ...torques.map((v, i) => Math.abs((R * v + (L * (v - last.torques[i]!)) / elapsed) / k + k * speeds[i]!)),
    );
    if (volts > peak.volts) peak = { volts, t, line };
    last = { t, speeds, torques };
  }
  return peak;
}
