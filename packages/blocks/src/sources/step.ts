import { defineBlock, real } from "@loopwire/core";

/** Jumps from `before` to `after` at `time`. At that instant it is already `after`. */
export const step = defineBlock({
  name: "step",
  category: "sources",
  keywords: ["Heaviside", "setpoint", "jump"],
  symbol: "M1 16h8V4h10",
  summary: "Jumps from one value to another at a given time.",
  params: {
    after: real(1, "value from the jump on"),
    before: real(0, "value before the jump"),
    time: real(1, "time of the jump", "s"),
  },
  equations: `output y = t >= time ? after : before`,
});
