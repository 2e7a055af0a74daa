import { defineBlock } from "@loopwire/core";

/** y = −1, 0 or 1. */
export const sign = defineBlock({
  name: "sign",
  category: "nonlinear",
  keywords: ["signum", "sgn"],
  symbol: "±",
  summary: "1 for a positive input, −1 for a negative one, and 0 for 0.",
  equations: `
    input u
    output y = sign(u)`,
});
