import type { PortOptions } from "@loopwire/core";

type DriveInputs = { readonly voltage: PortOptions; readonly initialSpeed: PortOptions & { optional: true } };
type DriveOutputs = Readonly<Record<"angle" | "speed" | "torque", PortOptions>>;

/** The ports that every drive has, so that one can be swapped for another. */
export const drivePorts = (width?: number): { inputs: DriveInputs; outputs: DriveOutputs } => ({
  inputs: {
    voltage: { unit: "V", width },
    initialSpeed: { unit: "rad/s", width, description: "speed at the start", optional: true },
  },
  outputs: {
    angle: { unit: "rad", width },
    speed: { unit: "rad/s", width },
    torque: { unit: "N m", width, description: "the torque that the winding makes" },
  },
});
