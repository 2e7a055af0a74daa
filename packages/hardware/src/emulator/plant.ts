import { constant, type DriveSpec } from "@loopwire/blocks";
import { type AnyBlock, compile, partOf, type Quantity, Simulation } from "@loopwire/core";
import { robotDrive } from "@loopwire/robot";
import { findDrive } from "../find-drive.ts";
import { isolated, specOf } from "../spec-of.ts";
import { Winding } from "./bridge.ts";
import type { Plant } from "./virtual-board.ts";

export const REFERENCE_ROBOT: AnyBlock = robotDrive({ supply: 24 });

/** The simulation of a model's drive, with the supply, encoders, directions and channels that its settings give. */
export function plantOf(model: AnyBlock, name?: string): { plant: Plant; spec: DriveSpec } {
  const spec = specOf(model, { drive: "serial", address: "virtual", currentScale: 1, rate: 50 }, name);
  const { motors } = spec;
  const { settings } = findDrive(model, name).part;
  const shown = new Map(["R", "L"].map((name) => [name, partOf(constant({ value: settings[name] as Quantity }))]));
  const { part, widths } = isolated(model, name, { drive: "simulated" }, shown);
  const compiled = compile(part, "auto", widths);
  const simulation = new Simulation(compiled, { rtol: 1e-6, atol: 1e-8 });
  const [angle, speed, torque, R, L] = [0, 1, 2, 3, 4];
  const starts = compiled.system.outputs.map((_, k, all) => all.slice(0, k).reduce((sum, { width }) => sum + width, 0));
  let [time, row] = [0, simulation.observe(0)];
  const output = (k: number, motor: number): number =>
    row[starts[k]! + Math.min(motor, compiled.system.outputs[k]!.width - 1)]!;
  const byChannel = (valueOf: (i: number) => number): number[] =>
    [0, 1]
      .map((channel) => motors.findIndex((motor) => motor.channel === channel))
      .map((i) => (i < 0 ? 0 : valueOf(i)));
  const windings = motors.map(() => new Winding());
  const lastSpeeds = motors.map((_, i) => output(speed, i));
  const plant: Plant = {
    advance(duties, seconds, intervals) {
      const voltages = motors.map(({ channel, supply, direction, k }, i) => {
        if (!intervals) return direction * supply * duties[channel]!;
        // The speed is extrapolated to the middle of the step.
        const emf = direction * k * (1.5 * output(speed, i) - 0.5 * lastSpeeds[i]!);
        lastSpeeds[i] = output(speed, i);
        const circuit = { supply, emf, R: output(R, i), L: output(L, i) };
        return (direction * windings[i]!.advance(intervals[channel]!, circuit)) / seconds;
      });
      simulation.feed(time, voltages);
      simulation.expect((time += seconds));
      row = simulation.observe(time);
      return {
        counts: byChannel((i) => output(angle, i) / motors[i]!.radiansPerCount),
        amps: byChannel((i) => (motors[i]!.direction * output(torque, i)) / motors[i]!.k),
      };
    },
  };
  return { plant, spec };
}
