import { type Builder, defineBlock, NOW, positive, real, scalar } from "@loopwire/core";

/** y = high for the first duty[k] of period k, and low for the rest. The duty is read as each period begins, as a timer's is. */
export const pwm = defineBlock({
  name: "pwm",
  category: "nonlinear",
  keywords: ["pulse-width modulation", "duty cycle", "chopper", "modulator"],
  symbol: "M1 16V4h2v12h4V4h3v12h3V4h5v12",
  summary: "Pulse-width modulation. It reads the duty as each period begins, and the solver stops at every edge.",
  formula: "y = t - k / frequency < duty[k] / frequency ? high : low",
  params: {
    frequency: scalar(positive(100, "frequency", "Hz")),
    high: real(1, "value while on"),
    low: real(0, "value while off"),
  },
  inputs: { duty: { description: "share of the period, kept from 0 to 1" } },
  outputs: { y: {} },
  build(block) {
    if (block.averaging) return { y: mean(block, block.averaging.period) };
    block.sample("1 / frequency");
    block.define("share", block.hold("share", "duty"));
    block.define("off", block.hold("off", "t + duty / frequency"));
    return { y: `share >= 1 || ${NOW} < off ? high : low` };
  },
});

/** The output's mean over a period. The duty is still held, unless the model's own samples are further apart. */
function mean(block: Builder, modelPeriod: number): string {
  const isHeld = block.fixed("1 / frequency") >= modelPeriod;
  if (isHeld) block.sample("1 / frequency");
  block.define("share", isHeld ? block.hold("share", "duty") : "duty");
  block.note(
    `is a PWM stage, and is linearized at its mean over a period${isHeld ? ", which is held for that period" : ""}.`,
  );
  return "low + (high - low) * clamp(share, 0, 1)";
}
