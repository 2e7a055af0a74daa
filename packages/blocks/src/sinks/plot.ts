import { defineRecorder } from "./recorder.ts";

/** Plots its inputs, as a scope does, but adds no column to the log. */
export const plot = defineRecorder("plot", "Plots its inputs against time, but adds no column to the log.", false);
