import { defineRecorder } from "./recorder.ts";

/** Logs its inputs as columns, and plots them. */
export const scope = defineRecorder(
  {
    name: "scope",
    keywords: ["oscilloscope", "chart", "graph", "log", "record", "To Workspace", "CSV"],
    symbol: "M1 2h18v16H1zM3 14C6 0 8 6 10 9s4 0 7 0",
    summary: "Logs its inputs as columns, and plots them against time.",
  },
  true,
);
