/** Times are in any one unit, from the start of the plan. */
export interface Job {
  readonly name: string;
  /** It may be fractional, or 0 for a milestone. */
  readonly duration: number;
  /** How much of each resource it holds while it runs. */
  readonly needs?: Readonly<Record<string, number>>;
  /** The jobs that must end before it starts. */
  readonly after?: readonly string[];
  readonly earliest?: number;
  /** For its end. */
  readonly deadline?: number;
  /** The row of the file that it came from, for messages. */
  readonly row?: number;
}

export interface Problem {
  /** How much there is of each. */
  readonly resources: Readonly<Record<string, number>>;
  readonly jobs: readonly Job[];
}

/** A stretch of time for which a job runs. A job of no duration has one, of no length. */
export interface Segment {
  readonly job: string;
  readonly start: number;
  readonly end: number;
}

export interface LateJob {
  readonly job: string;
  readonly deadline: number;
  readonly end: number;
  /** Its first possible end, with no limit on resources. Left out unless that is late too. */
  readonly soonest?: number;
}

export interface Schedule {
  readonly makespan: number;
  /** Proved: no schedule that meets the deadlines is shorter. */
  readonly lowerBound: number;
  /** Whether it meets every deadline, and is proved to be the shortest that does. */
  readonly optimal: boolean;
  /** In order of their starts. */
  readonly segments: readonly Segment[];
  /** The jobs that end after their deadlines. */
  readonly late: readonly LateJob[];
  /** Left out unless it is proved that no schedule meets every deadline. */
  readonly infeasible?: true;
}

export interface ScheduleOptions {
  /** Whether a job may be interrupted. */
  readonly preemptive?: boolean;
  /** The most schedules to generate, without interruptions. Each forward or backward pass counts as one. */
  readonly schedules?: number;
  /** The longest to search, in s. With neither budget, the search ends after 50,000 schedules or 10 s. */
  readonly time?: number;
  /** The default is 1. */
  readonly seed?: number;
}

/** What one more of a resource would do. */
export interface Advice {
  readonly resource: string;
  /** The share of its capacity, over the whole schedule, that is in use. */
  readonly load: number;
  /**
   * By how much the best schedule found is shorter with one more. Left out if that was not tried.
   * It is negative where the plan gets longer, to miss its deadlines by less.
   */
  readonly saving?: number;
  /** By how much that schedule misses the deadlines in all. Left out if none is missed as things are. */
  readonly lateness?: number;
  /** Whether both schedules are optimal, so that the saving is exact. */
  readonly isProved: boolean;
  readonly isBottleneck: boolean;
}
