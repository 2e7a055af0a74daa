import { ModelError, type Place } from "./errors.ts";

interface Limit {
  readonly most: number;
  /** What is counted, in the words of a refusal and of docs/limits.md. */
  readonly of: string;
}

const limit = (most: number, of: string): Limit => ({ most, of });

/** How large each thing that a user gives may be. */
export const LIMITS = {
  fileBytes: limit(256 * 2 ** 20, "bytes in a file"),

  expressionDepth: limit(200, "levels of nesting in an expression"),
  parameterChain: limit(400, "parameters that are defined through each other"),

  nesting: limit(100, "levels of subsystems"),
  width: limit(100_000, "elements in a signal"),
  ports: limit(1000, "inputs or outputs of a block"),
  taps: limit(1000, "past samples in a filter or a delay line"),
  waypoints: limit(2000, "waypoints in a path"),

  analyzedStates: limit(500, "states in a model that is analyzed"),
  sweepRuns: limit(1_000_000, "runs in a sweep"),
} as const;

export type LimitName = keyof typeof LIMITS;

/** 100000 as "100,000". Not by `toLocaleString`, whose first call takes 20 ms. */
export const grouped = (whole: number): string => String(whole).replace(/\B(?=(\d{3})+$)/g, ",");

/** The reason for a refusal: "past the limit of 100,000 elements in a signal." */
export const pastLimit = (name: LimitName): string =>
  `past the limit of ${grouped(LIMITS[name].most)} ${LIMITS[name].of}.`;

export function checkLimit(name: LimitName, amount: number, place?: Place): void {
  if (amount > LIMITS[name].most) throw new ModelError(pastLimit(name), place);
}
