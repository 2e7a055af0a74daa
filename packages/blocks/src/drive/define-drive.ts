import {
  type Add,
  type BlockFactory,
  type Block,
  type Compose,
  defineBlock,
  type Definition,
  factoryOf,
  type Params,
  type Ports,
  type SettingsOf,
  type Wire,
} from "@loopwire/core";
import type { armatureParams } from "../machines/armature.ts";
import type { drivePorts } from "./ports.ts";
import { realShape } from "./real.ts";
import { coastingBridge, command, duty, lateness, sensors } from "./realistic.ts";
import { driveParams, type Link, LINKS, onlyFor, SIMULATIONS } from "./settings.ts";

type DrivePorts = ReturnType<typeof drivePorts>;
type Outputs = keyof DrivePorts["outputs"];

interface Plant<P extends Params, I extends Ports> extends Pick<
  Definition,
  "name" | "category" | "keywords" | "symbol" | "summary" | "formula"
> {
  /** Of the simulation. `k` also turns a real drive's current into a torque. */
  readonly params: P;
  readonly inputs: I;
  readonly outputs: DrivePorts["outputs"];
  readonly compose: NoInfer<Compose<keyof I & string, Outputs>>;
}

/** A simulated plant, which its setting `drive` makes realistic, or replaces by real motors. */
export function defineDrive<
  P extends Params & Readonly<Record<keyof typeof armatureParams, Params[string]>>,
  const I extends DrivePorts["inputs"] & Ports,
>(
  plant: Plant<P, I>,
): BlockFactory<
  Partial<SettingsOf<P & typeof driveParams>>,
  Block<"voltage", Exclude<keyof I & string, "voltage">, Outputs, keyof (P & typeof driveParams) & string>
> {
  const { drive, address, ...others } = driveParams;
  const params = { drive, address, ...onlyFor(SIMULATIONS, plant.params), k: plant.params.k, ...others };
  const compose = plant.compose as Compose<string, Outputs>;
  const definitionOf = (body: typeof compose): Definition =>
    defineBlock<Params, Ports, DrivePorts["outputs"]>({ ...plant, params, compose: body }).definition;

  const realistic = (limit: string, isCoasting: boolean): Definition =>
    definitionOf((inputs: Readonly<Record<string, Wire>>, add: Add) => {
      const held = add("command", command({ rate: "rate", supply: "supply", limit }), { voltage: inputs.voltage });
      const voltage = add("delay", lateness({ rate: "rate", delay: "delay" }), { u: held });
      const bridge = isCoasting
        ? add("bridge", coastingBridge(), { duty: add("duty", duty({ supply: "supply" }), { voltage }) })
        : undefined;
      const { angle, speed, torque } = compose({ ...inputs, voltage: bridge ?? voltage }, add);
      bridge?.speed(speed);
      bridge?.torque(torque);
      const measuring = sensors({ rate: "rate", countsPerTurn: "countsPerTurn", gearRatio: "gearRatio" });
      const measured = add("sensors", measuring, { trueAngle: angle, trueTorque: torque });
      return { angle: measured.angle, speed: measured.speed, torque: measured.torque };
    });

  const ideal = definitionOf(compose);
  const shapeOf: Definition["shapeOf"] = (settings) => {
    if (settings.drive === "realistic") {
      const limit = settings.voltageLimit === undefined ? "supply" : "voltageLimit";
      return realistic(limit, settings.wiring === "enable-inputs").shapeOf(settings);
    }
    const shape = ideal.shapeOf(settings);
    if (!LINKS.includes(settings.drive as Link)) return shape;
    return realShape(
      shape,
      { link: settings.drive as Link, address: settings.address as string, baud: settings.baud as number },
      settings,
    );
  };
  return factoryOf({ ...ideal, shapeOf }) as never;
}

/** Whether the kind of block is one that `defineDrive` made. */
export const isDrive = (definition: Definition | undefined): boolean =>
  definition?.params.drive?.choices?.includes("realistic") === true;
