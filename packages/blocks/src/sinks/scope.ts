import { defineRecorder } from "./recorder.ts";

/** Logs its inputs as columns, and plots them. */
export const scope = defineRecorder("scope", "Logs its inputs as columns, and plots them against time.", true);
