// What a real drive puts between a diagram and its motors.
import { defineBlock, ModelError, nonNegative, positive } from "@loopwire/core";
import { hBridge } from "../machines/h-bridge.ts";
import { samplingParams } from "./settings.ts";

const { rate, supply, countsPerTurn, gearRatio } = samplingParams;
/** Of the duty, from 0 to 1, as on both kinds of board. */
export const PWM_STEPS = 255;
const MOST_DELAY = 100;

/** The voltage at each tick, within its limit and rounded to a step of the PWM. */
export const command = defineBlock({
  name: "drive-command",
  params: { rate, supply, limit: positive(12, "voltage limit") },
  equations: `
    sample 1 / rate
    input voltage
    last = floor(min(limit / supply, 1) * ${PWM_STEPS} + 1e-6)
    output y = clamp(round(voltage / supply * ${PWM_STEPS}), -last, last) * supply / ${PWM_STEPS}`,
});

/** A signal that changes only at ticks, made late: by a later clock for the part of a period, and by a queue for the whole ones. */
export const lateness = defineBlock({
  name: "drive-delay",
  params: { rate, delay: nonNegative(0, "delay") },
  inputs: { u: {} },
  outputs: { y: {} },
  build(block) {
    const whole = Math.floor(block.fixed("delay * rate") + 1e-9);
    if (whole > MOST_DELAY) throw new ModelError(`the delay must be at most ${MOST_DELAY} periods.`);
    block.sample("1 / rate", `delay * rate - ${whole} < 1e-9 ? 0 : delay - ${whole} / rate`);
    block.define("u0", "u");
    for (let k = 1; k <= whole; k++) {
      block.state(`u${k}`, "0");
      block.next(`u${k}`, `u${k - 1}`);
    }
    // Analysis is of the drive once its first command has come through.
    if (block.averaging) return { y: block.hold("y", `u${whole}`) };
    return { y: block.hold("y", `t < delay * (1 - 1e-9) ? 0 : u${whole}`) };
  },
});

export const duty = defineBlock({
  name: "drive-duty",
  params: { supply },
  equations: `
    input voltage
    output y = voltage / supply`,
});

/** With the settings of the drive that it stands in. A bridge that brakes needs no block: its mean voltage is the command. */
export const coastingBridge = (): ReturnType<typeof hBridge> =>
  hBridge({ wiring: "enable-inputs", supply: "supply", pwmFrequency: "pwmFrequency", R: "R", L: "L", k: "k" });

/** Whole counts at each tick, and the speed as their difference. */
export const sensors = defineBlock({
  name: "drive-sensors",
  params: { rate, countsPerTurn, gearRatio },
  equations: `
    sample 1 / rate
    input trueAngle
    input trueTorque
    count = 2 * pi / (countsPerTurn * gearRatio)
    counted = count * round(trueAngle / count)
    state last = 0
    next(last) = counted
    output angle = counted
    output speed = (counted - last) * rate
    output torque = trueTorque`,
});
