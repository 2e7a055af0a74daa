export { findingsPage } from "./findings-page.ts";
export { type ChannelSpec, plotsOf, robotsOf } from "./layout.ts";
export { MinMaxThinner } from "./min-max-thinner.ts";
export { Report } from "./report.ts";
export type { PlotSpec, ReportSpec, RobotSpec, SeriesSpec } from "./spec.ts";
export { type Column, csvHeader, csvRow, loggedColumns } from "./table.ts";
