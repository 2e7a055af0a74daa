import { defineBlock, positive } from "@loopwire/core";

/** y = the nearest multiple of `interval`. Halves round away from 0. */
export const quantizer = defineBlock({
  name: "quantizer",
  category: "nonlinear",
  keywords: ["quantiser", "quantization", "quantisation", "round", "ADC", "resolution"],
  symbol: "M1 17h5v-5h4V8h4V3h5",
  summary: "Rounds its input to a multiple of an interval.",
  params: { interval: positive(0.1, "interval") },
  equations: `
    input u
    output y = interval * round(u / interval)`,
});
