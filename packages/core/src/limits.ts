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

  textLength: limit(20_000_000, "characters in a text of equations"),
  expressionLength: limit(1_000_000, "characters in a line or an expression"),
  arguments: limit(10_000, "arguments of a function"),
  expressionDepth: limit(200, "levels of nesting in an expression"),
  parameterChain: limit(400, "parameters that are defined through each other"),

  nesting: limit(100, "levels of subsystems and groups"),
  blocks: limit(100_000, "blocks in a model, with its subsystems opened"),
  graph: limit(1_000_000, "numbers and operations in a model"),
  states: limit(150_000, "states and held samples in a model"),
  loopUnknowns: limit(300, "unknowns in one algebraic loop"),
  jacobianEntries: limit(30_000_000, "entries in the Jacobian of a stiff model, or in its LU factors"),
  width: limit(100_000, "elements in a signal"),
  ports: limit(1000, "ports of a mux, a demux, a sum, a product or a switch"),
  taps: limit(1000, "past samples in a moving average or a delay line"),
  waypoints: limit(2000, "waypoints in a path"),

  rows: limit(1e9, "rows in a run"),
  /** With more, a double no longer tells one instant well from the next. */
  ticks: limit(1e13, "steps, or ticks of one clock, in a run"),
  delayedSteps: limit(2_000_000, "steps that are kept in transport delays"),
  analyzedStates: limit(500, "states in a model that is analyzed"),
  sweepRuns: limit(1_000_000, "runs in a sweep"),

  jobs: limit(50_000, "jobs in a plan"),
  resources: limit(1000, "resources in a plan"),
  needs: limit(5_000_000, "jobs times resources"),
  precedences: limit(1_000_000, "precedences in a plan"),

  messageRate: limit(10_000, "messages a second into a node, or out of a model"),
  waitingMessages: limit(1000, "messages that wait at a run node"),
  unansweredProblems: limit(10, "unanswered problems in a row at a scheduler node"),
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
