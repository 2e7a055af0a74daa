// The views, for a page other than the report. They need a browser.
export { ganttMarkup } from "../plan/gantt.ts";
export type { Plan } from "../plan/plan.ts";
export { Displays } from "./displays.ts";
export { button, html, svg } from "./dom.ts";
export { formatNumber } from "./format.ts";
export { LinkedPlots } from "./linked-plots.ts";
export type { PlotData } from "./plot.ts";
export { RobotView } from "./robot-view.ts";
export { Spectra } from "./spectra.ts";
export { VIEW_STYLES } from "./styles.ts";
export type { Track } from "./track.ts";
export { Floor } from "./floor.ts";
export { othersOf } from "./track.ts";
