import { armature, armatureParams, defineDrive, drivePorts } from "@loopwire/blocks";
import { bodyParams } from "./body.ts";
import { chassis, chassisParams, disturbancePort } from "./chassis.ts";

/** Settings that pass the enclosing block's own on, under the same names. */
const passedOn = (params: object): Record<string, string> =>
  Object.fromEntries(Object.keys(params).map((name) => [name, name]));

const { inputs, outputs } = drivePorts(2);

/** Two armatures on a chassis: all that a real robot would replace. */
export const robotDrive = defineDrive({
  name: "robot-drive",
  category: "robot",
  keywords: ["differential drive", "mobile robot", "plant", "hardware", "Arduino"],
  symbol: "M2 4v12M18 4v12M2 10h3M15 10h3M5 10a5 5 0 1 0 10 0a5 5 0 1 0-10 0",
  summary:
    "A simulated robot: two motors on a chassis. Vectors are (right, left). Its setting drive puts a real robot in its place.",
  formula:
    "L der(torque) = k voltage - R torque - k^2 speed\nH der(speed) = torque - C speed + disturbance\nder(angle) = speed",
  params: { ...armatureParams, ...chassisParams },
  inputs: { ...inputs, disturbance: disturbancePort },
  outputs,
  compose({ voltage, initialSpeed, disturbance }, add) {
    const body = add("chassis", chassis(passedOn(bodyParams)), { initialSpeed, disturbance });
    const { torque } = add("armature", armature(passedOn(armatureParams)), { voltage, speed: body.speed });
    body.torque(torque);
    return { angle: body.angle, speed: body.speed, torque };
  },
});
