import type { DisplayData } from "./display-recorder.ts";
import { pack, unpack } from "./packed-json.ts";
import type { ReportSpec } from "./spec.ts";
import type { SpectrumRows } from "./spectrum-recorder.ts";
import type { Track } from "./view/track.ts";

/** What a report's file hands to its script. */
export interface PageData {
  readonly spec: ReportSpec;
  readonly failure?: string;
  /** How many rows the run logged, which is more than `times` holds if they were thinned. */
  readonly rows: number;
  readonly bucketRows: number;
  readonly times: Float64Array;
  readonly columns: readonly (readonly [channel: number, values: Float64Array])[];
  /** One for each of `spec.robots`. */
  readonly tracks: readonly Track[];
  readonly displays: readonly DisplayData[];
  readonly spectra: readonly SpectrumRows[];
}

/** The id of the element that holds the data. */
export const DATA_ID = "report-data";

export const encodePageData: (data: PageData) => string = pack;
export const decodePageData: (json: string) => PageData = unpack;
