import { defineBlock, integer, text } from "@loopwire/core";
import { LABEL_FORMS, portLabel, recordInput } from "./labels.ts";

/** reading = u at the latest row, rounded to `digits` significant digits. It adds no column to the log. */
export const display = defineBlock({
  name: "display",
  category: "sinks",
  keywords: ["numeric display", "readout", "meter", "number", "value"],
  symbol: "123",
  summary: "Shows the latest value of a number or a vector. It adds no column to the log.",
  formula: "reading = u at the latest row, rounded",
  params: {
    signal: text("y", `name and unit: ${LABEL_FORMS}`),
    digits: integer(4, "significant digits", 1, 17),
  },
  inputs: ({ signal }) => ({ u: { label: portLabel(signal, "signal") } }),
  build(block, { signal, digits }) {
    recordInput(block, "u", signal, "signal", { view: "display", logged: false, digits });
    return {};
  },
});
