import type { ReportSpec } from "./spec.ts";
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
}

/** The id of the element that holds the data. */
export const DATA_ID = "report-data";

const BYTES = Float64Array.BYTES_PER_ELEMENT;

/** JSON, with arrays of numbers in base64: exact, and half the size of their digits. */
export function encodePageData(data: PageData): string {
  return JSON.stringify(data, (_, value: unknown) =>
    value instanceof Float64Array ? { float64: toBase64(value) } : value,
  );
}

export function decodePageData(json: string): PageData {
  return JSON.parse(json, (_, value: unknown) =>
    typeof value === "object" && value !== null && "float64" in value ? fromBase64(String(value.float64)) : value,
  ) as PageData;
}

function toBase64(numbers: Float64Array): string {
  const view = new DataView(new ArrayBuffer(numbers.length * BYTES));
  numbers.forEach((number, i) => view.setFloat64(i * BYTES, number));
  let binary = "";
  for (const byte of new Uint8Array(view.buffer)) binary += String.fromCharCode(byte);
  return btoa(binary);
}

function fromBase64(text: string): Float64Array {
  const binary = atob(text);
  const view = new DataView(new ArrayBuffer(binary.length));
  for (let i = 0; i < binary.length; i++) view.setUint8(i, binary.charCodeAt(i));
  return new Float64Array(binary.length / BYTES).map((_, i) => view.getFloat64(i * BYTES));
}
