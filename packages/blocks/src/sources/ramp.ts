import { defineBlock, real } from "@loopwire/core";

/** y = offset + slope (t − start), from `start` on. */
export const ramp = defineBlock({
  name: "ramp",
  category: "sources",
  keywords: ["slope"],
  symbol: "M1 16h6L19 3",
  summary: "Rises at a steady rate from a given time.",
  params: {
    slope: real(1, "slope", "1/s"),
    start: real(0, "time at which it starts", "s"),
    offset: real(0, "value until then"),
  },
  equations: `
    output y = offset + slope * max(t - start, 0)`,
});
