import { type Builder, defineBlock, positive, real } from "@loopwire/core";
import { requireOrderedLimits } from "../ordered-limits.ts";
import { defineFirstTick, type Timing, timingOf, timingParams } from "../sampled/timing.ts";

/** The settings whose change would make the output jump. Each has a state, `kpUsed` and so on, that trails it. */
const GAINS = ["kp", "b", "kd", "c", "N"] as const;

/** The proportional and derivative terms, with the gains of this suffix. */
const action = (of: "" | "Used"): string =>
  `kp${of} * (b${of} * setpoint - measurement) + kd${of} * (c${of} * setpointSlope - measurementSlope)`;

function trailGains(block: Builder, timing: Timing): void {
  for (const gain of GAINS) {
    block.state(`${gain}Used`, gain);
    timing.remember(`${gain}Used`, gain);
    // A smooth change is followed as it happens, which leaves only the jumps to be remembered.
    if (!timing.isSampled && !block.isZero(block.rate(gain))) block.der(`${gain}Used`, block.rate(gain));
  }
}

/**
 * Defines the input's slope through N s / (s + N), from rest. If sampled, s is a backward difference.
 * The filtered input trails by slope / N, so when N changes it is moved to where the slope stays the same.
 */
function defineSlope(block: Builder, timing: Timing, input: string, isIdle: string): void {
  const [state, slope] = [`${input}Filtered`, `${input}Slope`];
  const gap = `(${input} - ${state})`;
  block.state(state, input);
  if (timing.isSampled) {
    block.define(slope, `NUsed / (1 + NUsed * sampleTime) * (isFirstTick ? 0 : ${gap})`);
    block.next(state, `${input} - ${slope} / N`);
  } else {
    // A filter that is not in use just follows its input, so that it does not limit the solver's step.
    block.define(slope, `${isIdle} ? 0 : NUsed * ${gap}`);
    block.der(state, slope);
    block.settle(state, `${isIdle} ? ${input} : ${state} + (1 - NUsed / N) * ${gap}`);
  }
}

/** Defines the output `out`, given `automatic`. It is the manual one up to and including the instant of the return. */
function defineMode(block: Builder, timing: Timing, limited: (value: string) => string): void {
  if (!block.isWired("manual")) {
    block.define("isHeld", "0");
    block.define("out", "automatic");
    return;
  }
  block.state("wasManual", "manual > 0");
  timing.remember("wasManual", "manual > 0");
  block.define("isHeld", "manual > 0 || wasManual");
  block.state("kept", "initial");
  const byHand = block.isWired("manualValue") ? "manual > 0 ? manualValue : kept" : "wasManual ? kept : automatic";
  block.define("out", `isHeld ? ${limited(`(${byHand})`)} : automatic`);
  timing.remember("kept", "out");
}

/**
 * v = kp (b r − y) + I + kd N s / (s + N) (c r − y) + feedforward, u = v within its limits, and
 * I' = ki (r − y) + (u − v) / trackingTime. In manual mode I is whatever makes v = u. When a gain changes, I takes up the
 * difference, so v does not move. With ki = 0, I is a bias that only those two things alter.
 */
export const processPid = defineBlock({
  name: "process-pid",
  category: "control",
  keywords: ["PID controller", "2DOF", "anti-windup", "bumpless transfer", "PI"],
  symbol: "PID+",
  summary:
    "A PID controller for a real plant: setpoint weights, a filtered derivative, limits with anti-windup, and a manual " +
    "mode. Neither a return from manual nor a change of gain makes its output jump.",
  formula:
    "v = kp * (b * setpoint - measurement) + integral + kd * slope + feedforward\n" +
    "slope = N s / (s + N) * (c * setpoint - measurement)\n" +
    "u = clamp(manual > 0 ? manualValue : v, lower, upper)\n" +
    "der(integral) = ki * (setpoint - measurement) + (u - v) / trackingTime",
  params: {
    kp: real(1, "proportional gain"),
    ki: real(1, "integral gain", "1/s"),
    kd: real(0, "derivative gain", "s"),
    N: positive(100, "bandwidth of the derivative's filter", "rad/s"),
    b: real(1, "weight of the setpoint in the proportional term"),
    c: real(0, "weight of the setpoint in the derivative term"),
    lower: real(undefined, "lower limit"),
    upper: real(undefined, "upper limit"),
    trackingTime: positive(undefined, "time constant of the anti-windup, or else the longer of kp / ki and 1 / N", "s"),
    initial: real(0, "first value of the integral, and the output that is held if it starts in manual mode"),
    ...timingParams,
  },
  inputs: {
    setpoint: {},
    measurement: {},
    feedforward: { description: "added before the limits", optional: true },
    manual: { description: "manual mode while above 0", optional: true },
    manualValue: {
      description: "the output in manual mode; without it, the output stays where it was",
      optional: true,
    },
    applied: { description: "what the actuator really does, for the anti-windup in place of u", optional: true },
  },
  outputs: { u: {} },
  build(block, { lower, upper, trackingTime }) {
    const timing = timingOf(block);
    if (lower !== undefined && upper !== undefined) requireOrderedLimits(block);
    const limited = (value: string): string => {
      const floored = lower === undefined ? value : `max(${value}, lower)`;
      return upper === undefined ? floored : `min(${floored}, upper)`;
    };

    if (timing.isSampled) defineFirstTick(block);
    trailGains(block, timing);
    defineSlope(block, timing, "setpoint", "kdUsed * cUsed == 0");
    defineSlope(block, timing, "measurement", "kdUsed == 0");
    block.state("integral", "initial");
    block.define("action", action(""));
    block.define("shifted", `integral + (${action("Used")} - action)`);
    block.define("v", "action + shifted + feedforward");
    block.define("automatic", limited("v"));
    defineMode(block, timing, limited);
    block.define("tracked", "isHeld ? out - action - feedforward : shifted");

    block.define("pull", `ki == 0 ? 0 : ${trackingTime === undefined ? "min(abs(ki / kp), N)" : "1 / trackingTime"}`);
    block.define("excess", `isHeld ? 0 : v - ${block.isWired("applied") ? "applied" : "automatic"}`);
    block.define("growth", "ki * (setpoint - measurement)");
    if (timing.isSampled) {
      // To take back more than the whole excess in a tick would overshoot, and at twice as much diverge.
      block.next("integral", "tracked + (manual > 0 ? 0 : sampleTime * growth) - min(sampleTime * pull, 1) * excess");
    } else {
      block.define("drift", block.rate("action"));
      block.der("integral", "isHeld ? 0 : growth - pull * excess - drift");
      block.settle("integral", "tracked");
    }
    return { u: timing.output("u", "out") };
  },
});
