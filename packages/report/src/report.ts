import { htmlDocument } from "./document.ts";
import { Instruments } from "./instruments.ts";
import { MinMaxThinner } from "./min-max-thinner.ts";
import { RobotRecorder } from "./robot-recorder.ts";
import type { ReportSpec } from "./spec.ts";

/** Numbers kept for all the plots together: 3.2 MB in the file. */
const PLOT_NUMBERS = 300_000;
const MAX_BUCKETS = 8192;
const MIN_BUCKETS = 16;

/** Poses kept for all the robots together: 0.5 MB in the file. */
const POSES = 8192;
const MIN_POSES = 256;

/** Collects the rows of a run in bounded memory, and writes them as one HTML file that works offline. */
export class Report {
  readonly #spec: ReportSpec;
  readonly #channels: readonly number[];
  readonly #traces: MinMaxThinner;
  readonly #robots: readonly RobotRecorder[];
  readonly #instruments: Instruments;
  #rows = 0;

  constructor(spec: ReportSpec) {
    this.#spec = spec;
    this.#channels = [...new Set(spec.plots.flatMap((plot) => plot.series.map((series) => series.channel)))];
    const buckets = Math.floor(PLOT_NUMBERS / (2 * (1 + this.#channels.length)));
    this.#traces = new MinMaxThinner(this.#channels, Math.max(MIN_BUCKETS, Math.min(MAX_BUCKETS, buckets)));
    const poses = Math.max(MIN_POSES, Math.floor(POSES / spec.robots.length));
    this.#robots = spec.robots.map((robot) => new RobotRecorder(robot, poses));
    this.#instruments = new Instruments(spec);
  }

  /** Takes the next row. `t` must rise. `values` is copied, so the caller may reuse it. */
  add(t: number, values: ArrayLike<number>): void {
    this.#rows++;
    this.#traces.add(t, values);
    for (const robot of this.#robots) robot.add(t, values);
    this.#instruments.add(t, values);
  }

  /** The file, for the rows so far. `script` is page/main.ts, bundled. `failure` says why the run stopped early. */
  html(script: string, failure?: string): string {
    const { times, columns, bucketRows } = this.#traces.result();
    return htmlDocument(
      {
        spec: this.#spec,
        failure,
        rows: this.#rows,
        bucketRows,
        times,
        columns: this.#channels.map((channel, i) => [channel, columns[i]!]),
        tracks: this.#robots.map((robot) => robot.result()),
        displays: this.#instruments.displays(),
        spectra: this.#instruments.spectra(),
      },
      script,
    );
  }
}
