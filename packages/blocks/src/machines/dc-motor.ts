import { equations, nonNegative, positive, real } from "@loopwire/core";
import { defineDrive } from "../drive/define-drive.ts";
import { armature, armatureParams } from "./armature.ts";
import { drivePorts } from "../drive/ports.ts";

const rotor = equations({
  text: `
    input torque
    input load
    input initialSpeed
    state theta = 0
    state omega = initialSpeed
    der(theta) = omega
    der(omega) = (torque - friction * omega - load) / J
    output angle = theta
    output speed = omega`,
});

const { inputs, outputs } = drivePorts();

/** An armature that turns a rotor: J speed' = torque − friction speed − load. */
export const dcMotor = defineDrive({
  name: "dc-motor",
  category: "machines",
  keywords: ["servo", "actuator", "DC machine", "plant", "hardware", "Arduino"],
  symbol: "M1 10a9 9 0 1 0 18 0a9 9 0 1 0-18 0M6 14V6l4 5 4-5v8",
  summary: "A DC motor with its rotor and load. Its setting drive puts a real motor in its place.",
  formula:
    "L * der(current) = voltage - R * current - k * speed\ntorque = k * current\n" +
    "J * der(speed) = torque - friction * speed - load\nder(angle) = speed",
  params: {
    ...armatureParams,
    J: positive(0.02, "inertia of the rotor and its load", "kg m²"),
    friction: nonNegative(0, "viscous friction", "N m s/rad"),
    load: real(0, "torque against the motor", "N m"),
  },
  inputs: { ...inputs, load: { unit: "N m", description: "in place of the setting", optional: true } },
  outputs,
  compose({ voltage, load, initialSpeed }, add) {
    const shaft = add("rotor", rotor, { load, initialSpeed });
    const { torque } = add("armature", armature({ R: "R", L: "L", k: "k" }), { voltage, speed: shaft.speed });
    shaft.torque(torque);
    return { angle: shaft.angle, speed: shaft.speed, torque };
  },
});
