/** One line of a plot. `channel` is its position in each row of values. */
export interface SeriesSpec {
  readonly name: string;
  readonly channel: number;
}

/** Signals that share a unit, drawn against time. */
export interface PlotSpec {
  readonly title: string;
  /** Empty when not known. */
  readonly unit: string;
  readonly series: readonly SeriesSpec[];
}

/** A two-wheeled robot seen from above. */
export interface RobotSpec {
  readonly title: string;
  /** The channels of the middle of the axle in m, and the heading in rad, anticlockwise from the x axis. */
  readonly pose: readonly [x: number, y: number, theta: number];
  /** The channels of the poses of more robots, end to end. */
  readonly others?: readonly number[];
  /** The channels of where the path wants the robot at the same instant, in m. */
  readonly target?: readonly [x: number, y: number];
  /** Sizes in m, not channels. */
  readonly halfTrack: number;
  readonly wheelRadius: number;
}

/** Signals shown as numbers, at the latest row. */
export interface DisplaySpec {
  readonly title: string;
  /** The ids down to its block. */
  readonly path: readonly string[];
  readonly digits: number;
  readonly series: readonly (SeriesSpec & { readonly unit: string })[];
}

export interface SpectrumSettings {
  readonly scale: "linear" | "dB";
  readonly window: "hann" | "blackman-harris" | "rectangular";
  /** The most rows that it is taken from. */
  readonly rows: number;
}

/** Signals that share a unit, drawn against frequency. */
export interface SpectrumSpec extends PlotSpec, SpectrumSettings, Pick<DisplaySpec, "path"> {}

export interface InstrumentSpecs {
  readonly displays?: readonly DisplaySpec[];
  readonly spectra?: readonly SpectrumSpec[];
}

/** What a report shows. All of its text may be the user's. */
export interface ReportSpec extends InstrumentSpecs {
  readonly title: string;
  /** How the run was made, such as its solver and step. */
  readonly facts: readonly (readonly [name: string, value: string])[];
  readonly parameters: readonly (readonly [name: string, value: string])[];
  readonly plots: readonly PlotSpec[];
  readonly robots: readonly RobotSpec[];
}
