import { type Connection, type Port, type Shape, type Timekeeper, widen } from "@loopwire/core";
import { type DriveSpec, specOf } from "./settings.ts";

export type Connect = (spec: DriveSpec, timekeeper: Timekeeper, ended: AbortSignal) => Promise<Connection>;

const WITHOUT_TORQUE = "or a law that needs only the encoders, as in flows/robot-encoders.json.";

/** A drive that is outside the model. It reads angles, speeds and torques, and then writes voltages. It ignores its other inputs. */
export function realShape(
  { inputs, outputs }: { readonly inputs: readonly Port[]; readonly outputs: readonly Port[] },
  where: Pick<DriveSpec, "link" | "address" | "baud">,
  settings: Readonly<Record<string, unknown>>,
  connect?: Connect,
): Shape {
  const refusal =
    where.link === "rosbridge"
      ? `its torque is wired, but a rosbridge board measures no current. Use a serial drive with current sensors, ${WITHOUT_TORQUE}`
      : Number(settings.currentScale) === 0
        ? `its torque is wired, but it has no current sensor. Set currentScale if one is fitted, ${WITHOUT_TORQUE}`
        : undefined;
  return {
    inputs,
    outputs: outputs.map((port) => (port.name === "torque" ? { ...port, refusal } : port)),
    hasDevice: true,
    build(block) {
      const width = Math.max(
        block.math("voltage").length,
        settings.channels === undefined ? 1 : block.math("channels").length,
      );
      const spec = specOf(block, where, settings, width);
      if (!refusal)
        block.require("currentScale != 0", "currentScale must be a plain 0 for a board that measures no current.");
      block.sample("1 / rate");
      const device = { spec, connect: connect?.bind(undefined, spec) };
      const readings = block.attach(device, widen(block.math("voltage"), width), 3 * width);
      return new Map(["angle", "speed", "torque"].map((name, k) => [name, readings.slice(k * width, (k + 1) * width)]));
    },
  };
}
