// What a motor would have logged.
import type { Problem, Values } from "../fit/problem.ts";
import type { Vector } from "../fit/vectors.ts";
import type { WorkMeter } from "../progress.ts";
import { type Between, rampsOf } from "../ramps.ts";
import type { MotorLog } from "./prepare-log.ts";
import { emptyResponse, type Excitation, type Motor, respond } from "./response.ts";

/** Whether a speed is that of its instant, or the mean since the row before, as a difference of counts is. */
export type SpeedKind = "instant" | "mean";

export const elapsedOf = ({ t }: MotorLog): Vector => (t[0] === 0 ? t : t.map((time) => time - t[0]!));

/** One reading of a log, as a problem that lacks only its unknowns. */
export function modelOf(log: MotorLog, between: Between, kind: SpeedKind, meter: WorkMeter): Omit<Problem, "unknowns"> {
  const { signals, perturbVoltage } = log;
  const t = elapsedOf(log);
  const excitationBy = (voltage: Vector): Excitation => {
    const { starts, slopes } = rampsOf(t, voltage, between);
    return { t, voltage: starts, slopes };
  };
  // The signals that were not logged go to the same place each time.
  const spare = emptyResponse(t.length);
  const placeFor = (name: keyof typeof spare): Vector =>
    signals.some((signal) => signal.name === name) ? new Float64Array(t.length) : spare[name];

  const run = (values: Values, excitation: Excitation): Vector[] => {
    const into = { angle: placeFor("angle"), speed: placeFor("speed"), current: placeFor("current") };
    const { angle, speed, current } = respond(values as Motor, excitation, into);
    meter.count(t.length);
    return signals.map(({ name, measured }): Vector => {
      if (name === "angle") return angle;
      if (name !== "speed") return name === "current" ? current : scaled(current, values.k!);
      if (kind === "instant") return speed;
      for (let i = 1; i < t.length; i++) speed[i] = (angle[i]! - angle[i - 1]!) / (t[i]! - t[i - 1]!);
      // A first difference has no row before it. Giving it the second row's residual leaves no jump in correlated noise.
      speed[0] = measured[0]! - (measured[1]! - speed[1]!);
      return speed;
    });
  };
  const logged = excitationBy(log.voltage);
  return {
    signals,
    predict: (values) => run(values, logged),
    perturbed: perturbVoltage && ((values, seed) => run(values, excitationBy(perturbVoltage(seed)))),
  };
}

function scaled(series: Vector, factor: number): Vector {
  const result = new Float64Array(series.length);
  for (let i = 0; i < result.length; i++) result[i] = factor * series[i]!;
  return result;
}
