export type { DisplayData } from "./display-recorder.ts";
export { findingsPage } from "./findings-page.ts";
export { Instruments } from "./instruments.ts";
export { type ChannelSpec, instrumentsOf, plotsOf, robotsOf } from "./layout.ts";
export { MinMaxThinner } from "./min-max-thinner.ts";
export { pack, unpack } from "./packed-json.ts";
export { ganttMarkup } from "./plan/gantt.ts";
export { planCsv } from "./plan/plan-csv.ts";
export { planPage } from "./plan/plan-page.ts";
export {
  adviceTable,
  bottleneckText,
  lateTexts,
  makespanText,
  qualityText,
  segmentTable,
  type TextTable,
} from "./plan/plan-text.ts";
export type { Plan } from "./plan/plan.ts";
export { amount, edgesOf } from "./plan/times.ts";
export { Report } from "./report.ts";
export type { PlotSpec, ReportSpec, RobotSpec, SeriesSpec } from "./spec.ts";
export { describePeaks } from "./spectrum-peaks.ts";
export type { SpectrumRows } from "./spectrum-recorder.ts";
export { type Column, csvHeader, csvRow, loggedColumns } from "./table.ts";
