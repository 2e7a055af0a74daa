import type { DriveSpec } from "@loopwire/blocks";
import { type AnyBlock, compile, Simulation } from "@loopwire/core";
import { robotDrive } from "@loopwire/robot";
import { isolated, specOf } from "../spec-of.ts";
import type { Plant } from "./virtual-board.ts";

export const REFERENCE_ROBOT: AnyBlock = robotDrive({ supply: 24 });

/** The simulation of a model's drive, with the supply, encoders, directions and channels that its settings give. */
export function plantOf(model: AnyBlock, name?: string): { plant: Plant; spec: DriveSpec } {
  const spec = specOf(model, { drive: "serial", address: "virtual", currentScale: 1, rate: 50 }, name);
  const { motors } = spec;
  const { part, widths } = isolated(model, name, { drive: "simulated" });
  const simulation = new Simulation(compile(part, "auto", widths), { rtol: 1e-6, atol: 1e-8 });
  const byChannel = (valueOf: (i: number) => number): number[] =>
    [0, 1]
      .map((channel) => motors.findIndex((motor) => motor.channel === channel))
      .map((i) => (i < 0 ? 0 : valueOf(i)));
  let time = 0;
  const plant: Plant = {
    advance(duties, seconds) {
      simulation.feed(
        time,
        motors.map(({ channel, supply, direction }) => direction * supply * duties[channel]!),
      );
      simulation.expect((time += seconds));
      const row = simulation.observe(time);
      return {
        counts: byChannel((i) => row[i]! / motors[i]!.radiansPerCount),
        amps: byChannel((i) => (motors[i]!.direction * row[2 * motors.length + i]!) / motors[i]!.k),
      };
    },
  };
  return { plant, spec };
}
