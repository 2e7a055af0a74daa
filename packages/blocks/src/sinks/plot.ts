import { defineRecorder } from "./recorder.ts";

/** Plots its inputs, as a scope does, but adds no column to the log. */
export const plot = defineRecorder(
  {
    name: "plot",
    keywords: ["chart", "graph", "trend"],
    symbol: "M2 2v16h17M5 14l4-7 4 4 5-7",
    summary: "Plots its inputs against time, but adds no column to the log.",
  },
  false,
);
