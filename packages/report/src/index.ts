export { Report } from "./report.ts";
export type { PlotSpec, ReportSpec, RobotSpec, SeriesSpec } from "./spec.ts";
