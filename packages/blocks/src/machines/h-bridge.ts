import { defineBlock, integer, ModelError, nonNegative, positive } from "@loopwire/core";
import { onlyFor } from "../drive/settings.ts";
import { armatureParams } from "./armature.ts";
import { fastDecayVoltage } from "./fast-decay.ts";
import { pwmFrequencyParam, wiringParam } from "./wiring.ts";

const INPUTS = {
  duty: { description: "from -1 to 1" },
  supply: { unit: "V", description: "in place of the setting", optional: true },
} as const;
const MOTOR_INPUTS = {
  speed: { unit: "rad/s", description: "of the motor", optional: true },
  torque: { unit: "N m", description: "of the motor", optional: true },
} as const;

/** voltage = duty (supply − drop): the mean over a PWM period, with the drop lost while the switches drive. See also fast-decay.ts. */
export const hBridge = defineBlock({
  name: "h-bridge",
  category: "machines",
  keywords: ["motor driver", "amplifier", "power stage", "L298N"],
  symbol: "M4 2v4l-3 3M4 10v8M16 2v8M16 18v-3l3-3M4 10h12",
  summary:
    "A motor driver, averaged over its PWM period: a signed duty in, the mean voltage out. " +
    "With the wiring enable-inputs it coasts in the off time, and needs the motor's speed, torque, R, L and k.",
  formula:
    "voltage = clamp(duty, -limit, limit) * max(supply - drop, 0), with the duty in steps of 1 / resolution\n" +
    "With enable-inputs, the off time adds -supply * sign(current) until the current is 0, and then k * speed",
  params: {
    supply: nonNegative(12, "supply voltage", "V"),
    limit: positive(1, "greatest duty, at most 1"),
    drop: nonNegative(0, "voltage lost in the switches while they drive", "V"),
    resolution: integer(0, "steps from a duty of 0 to 1, such as 255 for 8 bits, or 0 for no steps", 0, 2 ** 32),
    wiring: wiringParam,
    ...onlyFor(["enable-inputs"], { pwmFrequency: pwmFrequencyParam, ...armatureParams }, "wiring"),
  },
  inputs: ({ wiring }) =>
    ({ ...INPUTS, ...(wiring === "enable-inputs" && MOTOR_INPUTS) }) as typeof INPUTS & typeof MOTOR_INPUTS,
  outputs: { voltage: { unit: "V" } },
  build(block, { resolution, wiring }) {
    block.require("limit <= 1", 'the setting "limit" must not be above 1. Write 95% as 0.95.');
    // The last step within the limit. The margin is for a product such as 0.29 * 100, which falls just short of 29.
    block.define("last", `floor(limit * ${resolution} + 1e-6)`);
    const stepped = `clamp(round(duty * ${resolution}), -last, last) / ${resolution}`;
    block.define("signedDuty", resolution > 0 ? stepped : "clamp(duty, -limit, limit)");
    block.define("onVoltage", "max(supply - drop, 0)");
    if (wiring !== "enable-inputs") return { voltage: "signedDuty * onVoltage" };
    if (!block.isWired("speed") || !block.isWired("torque"))
      throw new ModelError(
        'with enable-inputs its voltage depends on the motor. Wire the motor\'s "speed" and "torque" to it.',
      );
    return { voltage: fastDecayVoltage(block) };
  },
});
