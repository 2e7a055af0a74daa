import { defineBlock, real } from "@loopwire/core";

/** y = control > threshold ? high : low. */
export const toggle = defineBlock({
  name: "switch",
  category: "routing",
  keywords: ["if else", "toggle", "conditional"],
  symbol: "M1 4h5M1 16h5M6 5l8 5h5",
  summary: "Passes one of two inputs, as a third is above a threshold or not.",
  params: { threshold: real(0, "threshold") },
  equations: `
    input high      # passed while control is above the threshold
    input control
    input low
    output y = control > threshold ? high : low`,
});
